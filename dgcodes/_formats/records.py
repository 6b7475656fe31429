"""Moved to `_reading.records`."""

from dgcodes._reading.records import Batch, Record

__all__ = ["Batch", "Record"]
