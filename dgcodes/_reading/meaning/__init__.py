"""Step 4: the codes that rows and claims can stand for. One is taken, and several are refused.

`grouping` gathers rows into matrices, `assembly` gathers matrices into codes, and `codes` reads
each. What else the file says is then held against the code: by `refusals` and `sizes` where it
binds, and by `cautions` where it earns only a warning.
"""
