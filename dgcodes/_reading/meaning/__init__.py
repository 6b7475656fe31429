"""Step 4: the codes that rows and claims can stand for. One is taken, and several are refused.

`grouping` gathers rows into matrices, `assembly` gathers matrices into codes, and `codes` reads
each. `agreement` then holds the code against all else that the file says of it.
"""
