# What the paper says. `check` names a function in dgcodes/_paper/claims, and `paper` is the
# value to compare its result with: true where it is left out. A row with no check is cited.

# The objects that the paper defines. The checks see these, and nothing below them.
given:
  example:
    - "W0010ww"
    - "1000111"
    - "00w0WWw"
    - "0011WwW"
    - "1w01WW0"
    - "1111W11"
    - "001w1W1"
  example_swaps: [6, 7]
  length_13: [w101001110000, w111011111010]
  length_24: [w01101111111111010000110]

sections:
  Introduction:
    - says: Scaling and conjugation give 6 maps of a coordinate, which are all permutations of 1, w, w^2.
      check: symbol_maps
      paper: [6, true]
    - says: There are 6^n n! maps between codes of length n.
      check: number_of_maps
    - says: Aut(C) is the intersection of Aut(beta(C)) and Aut(beta(GF(4)^n)), and is also the group of the code graph.
      check: beta_groups
    - says: Self-dual codes are isodual, and isodual codes are formally self-dual.
      check: duality_chain
    - says: A half-rate code meets the Singleton bound, d <= floor(n/2) + 1.
      check: singleton_bound
    - says: A code on that bound is extremal, and a code one below it is near-extremal.
      check: extremal_labels
    - says: There are more than two million inequivalent codes of length 7.
      check: two_million

  Directed graph representation:
    - says: "Proposition 1: the transpose of Gamma + wI generates the dual."
      check: proposition_1
    - says: "Theorem 1: a code is equivalent to a digraph code unless all 2^n choices of columns are dependent."
      check: theorem_1
    - says: A digraph code is self-dual exactly when the graph is undirected.
      check: self_dual_when_undirected
    - says: A code with a zero column has no digraph form.
      check: zero_column

  Example 1:
    - says: The parameters of the code of C.
      check: example_parameters
      paper: (7, 2^7, 4)
    - says: (A | B), where C = A + wB.
      check: example_binary
      paper:
        - "1001000|1000011"
        - "1000111|0000000"
        - "0000110|0010111"
        - "0011101|0000111"
        - "1001110|0100110"
        - "1111111|0000100"
        - "0010111|0001010"
    - says: (A' | B'), after the columns 6 and 7 are swapped.
      check: example_swapped
      paper:
        - "1001011|1000000"
        - "1000100|0000011"
        - "0000111|0010110"
        - "0011111|0000101"
        - "1001110|0100110"
        - "1111100|0000111"
        - "0010110|0001011"
    - says: B' has full rank.
      check: example_rank
      paper: 7
    - says: (Gamma' | I), after the change of basis.
      check: example_reduced
      paper:
        - "1001011|1000000"
        - "0010101|0100000"
        - "1011100|0010000"
        - "1010010|0001000"
        - "0111000|0000100"
        - "1100011|0000010"
        - "0100111|0000001"
    - says: Gamma, with the diagonal cleared.
      check: example_adjacency
      paper:
        - "0001011"
        - "0010101"
        - "1001100"
        - "1010010"
        - "0111000"
        - "1100001"
        - "0100110"
    - says: The code of Gamma + wI has the same parameters, and is equivalent to that of C.
      check: example_equivalent
      paper: ["(7, 2^7, 4)", true]

  Classification:
    - says: Isomorphic digraphs give equivalent codes.
      check: isomorphic_digraphs
    - says: The numbers of connected digraphs on 2 to 7 vertices are those of OEIS A003085.
      check: connected_digraph_counts
      paper: [2, 13, 199, 9364, 1530843, 880471142]
    - says: Connected digraphs correspond to indecomposable codes.
      check: connected_is_indecomposable
    - says: A direct sum is an (n + n', 2^(n + n'), min(d, d')) code.
      check: direct_sum_parameters
    - says: The Euler transform of the indecomposable codes counts all codes.
      check: euler_totals
    - says: Canonical code graphs decide equivalence.
      check: code_graph_classifies
    - says: A sum of i rows of Gamma + wI has weight at least i.
      check: sums_of_rows
    - says: A digraph code has d = 1 exactly when some vertex has outdegree zero.
      check: outdegree_zero
    - says: >-
        Over Z4, 2 Gamma + I gives the same weight distribution. This is read as the sums of
        distinct rows, since their Z4-span is all of Z4^n.
      check: z4_weights
    - says: The number of formally self-dual (6, 2^6, 3) codes.
      check: formally_self_dual_6
      paper: 240
    - says: The number of formally self-dual (7, 2^7, 4) codes.
      check: formally_self_dual_7
      paper: 3

  Circulant codes:
    - says: There are 2^(n-1) circulant codes of length n.
      check: circulant_family_size
    - says: There are 2^(n-2) bordered circulant codes of length n.
      check: bordered_family_size
    - says: "Proposition 2: circulant and bordered circulant codes are isodual."
      check: proposition_2
    - says: "|Aut(C)| is divisible by n for a circulant code, and by n - 1 for a bordered one."
      check: group_divisibility
    - says: The best codes of lengths 11 and 13 are near-extremal and formally self-dual.
      check: near_extremal
    - says: The formally self-dual codes found at length 11.
      check: length_11
      paper: [21, "(11, 2^11, 5)"]
    - says: Their five weight enumerators, W_11,1 to W_11,5.
      check: length_11_enumerators
      paper:
        - 1 + 55y^5 + 242y^6 + 275y^7 + 495y^8 + 605y^9 + 286y^10 + 89y^11
        - 1 + 66y^5 + 198y^6 + 330y^7 + 495y^8 + 550y^9 + 330y^10 + 78y^11
        - 1 + 70y^5 + 182y^6 + 350y^7 + 495y^8 + 530y^9 + 346y^10 + 74y^11
        - 1 + 75y^5 + 162y^6 + 375y^7 + 495y^8 + 505y^9 + 366y^10 + 69y^11
        - 1 + 77y^5 + 154y^6 + 385y^7 + 495y^8 + 495y^9 + 374y^10 + 67y^11
    - says: Their group orders, for each enumerator.
      check: length_11_groups
      paper:
        - [10, 11, 11, 11, 110]
        - [11, 11, 11, 11]
        - [10, 10]
        - [10, 10, 10, 10, 10]
        - [11, 11, 11, 11, 11]
    - says: The formally self-dual codes found at length 13.
      check: length_13
      paper: [2, "(13, 2^13, 6)"]
    - says: They are the codes of w101001110000 and w111011111010.
      check: length_13_generators
    - says: The group orders of those two.
      check: length_13_groups
      paper: [13, 78]
    - says: Both have the weight enumerator W_13.
      check: length_13_enumerator
      paper: 1 + 247y^6 + 481y^7 + 936y^8 + 1625y^9 + 2197y^10 + 1755y^11 + 715y^12 + 235y^13
    - says: At several lengths, none of the best codes is self-dual.
      check: no_self_dual_at_some_lengths
    - says: The single best code of length 24 is that of w01101111111111010000110.
      check: length_24_generator
    - says: Its parameters, that it is isodual, and its group order.
      check: length_24
      paper: ["(24, 2^24, 9)", true, 72]
    - says: Its weight enumerator W_24.
      check: length_24_enumerator
      paper: >-
        1 + 1752y^9 + 8748y^10 + 26064y^11 + 81408y^12 + 232776y^13 + 573516y^14 + 1119264y^15 +
        1869777y^16 + 2676456y^17 + 3096804y^18 + 2959056y^19 + 2204568y^20 + 1255416y^21 +
        520740y^22 + 134208y^23 + 16662y^24
    - says: "Length 25: the isodual codes, their distance, and their different enumerators."
      check: length_25
      paper: [25, 9, 25]
    - says: "Length 26: the isodual codes, their distance, and their different enumerators."
      check: length_26
      paper: [1877, 9, 1865]
    - says: There are 2^ceil((n-1)/2) circulant undirected graph codes of length n.
      check: undirected_family_size
    - says: For p = 1 modulo 4, the quadratic residue code is self-dual.
      check: paley_codes
    - says: For p = 3 modulo 4, it is only isodual.
      check: paley_tournament_codes
    - says: The self-dual bordered quadratic residue codes.
      check: bordered_residues_self_dual
      paper: ["(6, 2^6, 4)", "(14, 2^14, 6)", "(30, 2^30, 12)"]
    - says: The isodual bordered quadratic residue codes.
      check: bordered_residues_isodual
      paper: ["(4, 2^4, 3)", "(8, 2^8, 4)", "(12, 2^12, 6)"]

  Cited from other work:
    - says: Optimal linear half-rate codes are classified to length 18 (Gulliver, Östergård and Senkevitch).
    - says: No formally self-dual code is extremal for n >= 8, or near-extremal for n = 16, 18 and n >= 20 (Han and Kim).
    - says: Some formally self-dual codes are better than the best self-dual ones (Han and Kim).
    - says: Near-extremal formally self-dual codes of lengths 11 and 13 were an open problem (Han and Kim).
    - says: Self-dual codes obey tighter bounds (Rains and Sloane).
    - says: Self-dual codes are quantum codes (Calderbank and others); additive codes also relate to binary codes and lattices.
    - says: Self-dual codes are undirected graphs up to local complementation, and are classified to length 12 (Danielsen and Parker).
    - says: Optimal parameters are known for n <= 12 (Blokhuis and Brouwer) and n <= 13, where a (13, 2^13, 6) code was open (Bierbrauer and others).
    - says: The best known self-dual codes of lengths 24, 25 and 26 have d = 8.
    - says: Circulant self-dual codes were searched before, by the authors and by Gulliver and Kim.
