"""Minimum distances, light words and weight distributions.

docs/algorithms/distance.md and docs/algorithms/weights.md give the arguments, in the terms that
are used here. `minimum.py` and `weights.py` are the ways in.
"""
