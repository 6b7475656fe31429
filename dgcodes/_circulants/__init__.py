"""The circulant and bordered circulant codes: searched in full, and sampled."""
