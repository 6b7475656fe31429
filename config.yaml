# Override a value for one run with, for example: snakemake tables --config max_length=5

# Tables 1-4 cover the lengths from 2 to this one. The paper stops at 7, and the limit is 8.
max_length: 7

# Table 5 covers the lengths from 2 to this one. The paper stops at 26, and the limit is 40.
max_circulant_length: 26

# The number of jobs for length 8. The other heavy stages follow it: length 7 gets one for
# every 32, and each circulant family gets this many at length 38 and half for each length less.
# No output depends on it.
shards: 64
