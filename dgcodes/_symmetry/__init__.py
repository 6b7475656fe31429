"""Code graphs, canonical forms, groups and equivalence."""
