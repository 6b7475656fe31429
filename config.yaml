# Override a value for one run with, for example: snakemake tables --config max_length=5

# Tables 1-4 cover the lengths from 2 to this one. The paper stops at 7, and the limit is 8.
max_length: 7

# Table 5 covers the lengths from 2 to this one. The paper stops at 26, and the limit is 40.
max_circulant_length: 26

# The `digraphs` target runs the paper's own method to this length. The limit is 7.
max_digraph_length: 6

# The `optimal` target proves the highest distance to the first length, 18 at most, and counts
# the optimal codes to the second, 13 at most.
max_optimal_length: 18
max_counted_length: 12

# The `sampled` target covers the lengths from 37 to this one. The limit is 64.
max_sampled_length: 39

# The `cayley` target covers the lengths from 19 to this one. The limit is 64.
max_cayley_length: 19
# It tries at least this many blocks of digraphs at each length. A block is one job.
cayley_blocks: 1

# The number of jobs for length 8. The other heavy stages follow it: length 7 gets one for
# every 32, and each circulant family gets this many at length 38 and half for each length less.
# No output depends on it.
shards: 64
