"""The best (n, 2^n) code that we know at each length, and a proved upper bound on its distance.

docs/algorithms/bounds.md gives the arguments. `choosing` and `confirming` give the codes,
`delsarte` and `upper` the bounds, and `derivation` the rule that carries either to another length.
`shipped` reads the published table, and computes nothing.
"""
