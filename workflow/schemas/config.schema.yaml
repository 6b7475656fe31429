# Each $comment is the reason that a user is given for the maximum.
$schema: https://json-schema.org/draft/2020-12/schema
type: object
additionalProperties: false
properties:
  max_length:
    description: The longest length of Tables 1-4.
    type: integer
    minimum: 2
    maximum: 8
    $comment: >-
      length 9 is out of reach, with 2.57 x 10^12 classes and about a CPU-month of work,
      and the kernels hold a word in 16 bits
  max_circulant_length:
    description: The longest length of Table 5.
    type: integer
    minimum: 2
    maximum: 40
    $comment: longer circulants are out of reach, since each length doubles the work
  shards:
    description: The number of jobs for length 8.
    type: integer
    minimum: 1
    maximum: 4096
    $comment: more jobs would take longer to start than to run
  max_digraph_length:
    description: The longest length that the paper's own method classifies.
    type: integer
    minimum: 2
    maximum: 7
    $comment: there are 1.8 x 10^12 connected digraphs on 8 vertices
  max_optimal_length:
    description: The longest length whose optimal distance is proved.
    type: integer
    minimum: 2
    maximum: 18
    $comment: the empty search that length 19 needs is out of reach
  max_counted_length:
    description: The longest length whose optimal codes are counted.
    type: integer
    minimum: 2
    maximum: 13
    $comment: the (14, 2^14, 6) codes are out of reach
  max_sampled_length:
    description: The longest length of the sampled circulants.
    type: integer
    minimum: 2
    maximum: 64
    $comment: a first row is held in 64 bits
  max_cayley_length:
    description: The longest length of the sampled Cayley digraphs.
    type: integer
    minimum: 2
    maximum: 64
    $comment: a row of a digraph is held in 64 bits
  cayley_blocks:
    description: The fewest blocks of Cayley digraphs that each length gets.
    type: integer
    minimum: 1
    maximum: 4096
    $comment: more jobs would take too long to plan
