"""Every class of codes, by three methods. docs/algorithms/classification.md gives the arguments.

Each method is a module of plain Python that allocates arrays and drives some kernels.

- By lengthening, for (n, 2^n) codes with n <= 8: `lengthening` and `streaming` drive
  `lengthening_kernels`, which uses `parent_kernels` and `score_kernels`.
- By distance, at any rate: `search` is the library's interface to `by_distance`. That drives
  `growth_kernels`, which uses the `syndrome`, `far`, `stabilizer`, `key` and `step` kernels.
- From digraphs, as in the paper: `by_digraphs` drives `digraph_kernels`.

The first and last store classes as `records`, and the second as `nodes`. `short_codes`, `duality`
and `unique` work on records, through the `packed`, `short`, `bulk` and `duality` kernels. `census`
counts records, and `counting` says what the counts must be.
"""
