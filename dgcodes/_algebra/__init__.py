"""Codes as binary spaces: words, duals, maps, graphs and notation, with no kernels."""
