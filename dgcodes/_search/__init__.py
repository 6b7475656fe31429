"""The exhaustive searches: the classification of short codes, and the circulant families."""
