"""The committed snapshot in results/published/. docs/large-runs.md describes the commands."""
