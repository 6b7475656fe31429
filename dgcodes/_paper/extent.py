"""The lengths that the tables cover."""

# How far the paper's tables go. Longer lengths are marked as new.
PAPER_LENGTH = 7
PAPER_CIRCULANT_LENGTH = 26

# The lengths whose optimal codes are few enough to count.
COUNTED_LENGTHS = (*range(2, 9), 10, 12, 13)
