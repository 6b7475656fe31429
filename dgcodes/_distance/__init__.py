"""Minimum distances, light words and weight distributions."""
