# Each $comment is the reason that a user is given for the maximum.
$schema: https://json-schema.org/draft/2020-12/schema
type: object
additionalProperties: false
required: [max_length, max_circulant_length, shards]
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
