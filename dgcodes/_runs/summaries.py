"""The summaries that the long searches leave, and how they are read."""

from collections.abc import Iterable
from typing import Any

from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._classification.census import Census, by_length
from dgcodes._runs.store import checksum


def band_lengths(band: str) -> range:
    """Return the circulant lengths of a band such as 23-26 or 27."""
    return range(int(band.partition("-")[0]), int(band.rpartition("-")[2]) + 1)


def shard_numbers(name: str) -> tuple[int, int]:
    """Split a name such as 3-of-64."""
    index, _, count = name.partition("-of-")
    return int(index), int(count)


def shard_summary(survivors: dict[str, Any]) -> dict[str, Any]:
    """Describe a circulant shard without its rows."""
    rows = survivors["rows"]
    counts = {"tested": survivors["tested"], "d": survivors["d"], "survivors": len(rows)}
    return counts | {"sha256": checksum(rows)[:16]}


def censuses(files: Iterable[list[dict[str, Any]]], longest: int) -> dict[int, Census]:
    """Add up the contents of count files, to a length."""
    parts = (Census.from_json(part) for content in files for part in content)
    return by_length(part for part in parts if part.n <= longest)


def circulants(files: Iterable[list[dict[str, Any]]], longest: int) -> list[BestCirculants]:
    """Join the contents of the bands' result files, to a length."""
    found = (BestCirculants.from_json(entry["best"]) for content in files for entry in content)
    return [best for best in found if best.n <= longest]


def best_samples(shards: Iterable[dict[str, Any]]) -> dict[int, dict[str, Any]]:
    """Keep each length's first code of the highest distance, with the tries of all its shards."""
    best: dict[int, dict[str, Any]] = {}
    for shard in shards:
        earlier = best.get(shard["n"], shard)
        tries = max(earlier["tries"], shard["tries"])
        best[shard["n"]] = (shard if shard["d"] > earlier["d"] else earlier) | {"tries": tries}
    return best
