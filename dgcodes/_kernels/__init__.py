"""The hot loops, compiled by numba. Nothing here imports the layers above.

Every integer is an int64, because numba turns a mix of signed and unsigned into floats.
A word of GF(4)^n is a pair of bit masks (x, z) that stands for x + wz, so the symbols
0, 1, w, w^2 are the two-bit numbers x + 2z.
"""
