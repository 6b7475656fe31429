"""Codes as binary spaces: duals, maps, digraphs and notation, on plain integers."""
