"""Join what the shards of a search left into one result for each length.

A job for a band of lengths writes a list, with one entry for each length.
"""

from collections.abc import Iterable
from typing import Any, TypedDict

from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._classification.census import Census, by_length
from dgcodes._runs.store import checksum

Json = dict[str, Any]


class ShardSummary(TypedDict):
    """A shard of the circulant search, with a digest in place of its surviving first rows."""

    tested: int
    d: int
    survivors: int
    sha256: str


class CirculantEntry(TypedDict):
    """One length of the circulant search, as best.json holds it."""

    best: Json  # a `BestCirculants`
    floor: int  # the shards kept only first rows with at least this distance
    shards: dict[str, ShardSummary]  # by a name such as bordered.0-of-2


def joined(files: Iterable[list[Any]]) -> list[Any]:
    """Put the entries of several files into one list."""
    return [entry for entries in files for entry in entries]


def shard_summary(survivors: Json) -> ShardSummary:
    """Describe the `Survivors` of a circulant shard without their rows."""
    return ShardSummary(
        tested=survivors["tested"],
        d=survivors["d"],
        survivors=len(survivors["rows"]),
        sha256=checksum(survivors["rows"])[:16],
    )


def censuses(entries: Iterable[Json], longest: int) -> dict[int, Census]:
    """Add up the counts of each length, up to the longest."""
    parts = [Census.from_json(entry) for entry in entries]
    return by_length(part for part in parts if part.n <= longest)


def summed_census(entries: Iterable[Json]) -> Census:
    """Add up counts that all have one length."""
    (census,) = by_length(Census.from_json(entry) for entry in entries).values()
    return census


def entries_up_to(entries: Iterable[CirculantEntry], longest: int) -> list[CirculantEntry]:
    """Drop the lengths that were searched only because they share a band with shorter ones."""
    return [entry for entry in entries if entry["best"]["n"] <= longest]


def circulants(entries: Iterable[CirculantEntry], longest: int) -> list[BestCirculants]:
    """Return the best circulants of each length, up to the longest."""
    return [BestCirculants.from_json(entry["best"]) for entry in entries_up_to(entries, longest)]


def _blocks_by_length(blocks: Iterable[Json]) -> dict[int, list[Json]]:
    grouped: dict[int, list[Json]] = {}
    for block in blocks:
        grouped.setdefault(block["n"], []).append(block)
    return grouped


def _first_best(blocks: list[Json]) -> Json:
    """Of blocks in order that tie, take the first, so that more blocks only better a code."""
    return max(blocks, key=lambda block: block["d"])


def best_samples(blocks: Iterable[Json]) -> dict[int, Json]:
    """Keep each length's best sampled circulant, with the tries of all its blocks."""
    best = {}
    for n, own_blocks in _blocks_by_length(blocks).items():
        # A block's `tries` is where it ends in each family's list, and the blocks leave no gap.
        tries = max(block["tries"] for block in own_blocks)
        best[n] = _first_best(own_blocks) | {"tries": tries}
    return best


def best_cayley(blocks: Iterable[Json]) -> dict[int, Json]:
    """Keep each length's best Cayley digraph, with the tries of all its blocks."""
    best = {}
    for n, own_blocks in _blocks_by_length(blocks).items():
        # Here a block's `tries` are its own.
        tries = sum(block["tries"] for block in own_blocks)
        best[n] = _first_best(own_blocks) | {"tries": tries}
    return best
