"""Each statement of the paper's text, recomputed.

workflow/resources/claims.yaml lists the statements with the paper's values, and names a check
for each. A check is a function from `Evidence` to a `Finding`, and never sees the paper's value.
The checks follow the paper's order: `introduction`, `representation`, `example`,
`classification`, `circulant_families` and `best_circulants`.
"""
