"""Each statement of the paper's text, recomputed.

workflow/resources/claims.yaml lists the statements with the paper's values, and names a check
for each. A check is a function from `Evidence` to a `Finding`, and never sees the paper's value.
The checks follow the paper's order: `introduction`, `representation`, `example`,
`classification`, `circulant_families` and `best_circulants`.

Some checks also hold the library or the classification against the paper's definition. So a check
that fails shows a fault in the paper or in our code, and does not say which.
"""
