"""How far the paper's tables go. Longer lengths are marked as new."""

PAPER_LENGTH = 7
PAPER_CIRCULANT_LENGTH = 26
