"""Searches through symmetric digraphs: all circulants, and samples of them and Cayley digraphs."""
