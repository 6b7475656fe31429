"""Compute a little of each long run again, and hold it against the record.

Each function takes results/published/, and either fails or lists in words what it computed.
"""

from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._circulants.cayley import cayley_shard, confirm_digraph6
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._circulants.sampling import Sample, confirm
from dgcodes._classification.streaming import stream_shard
from dgcodes._paper.two_methods import lengthening_digest
from dgcodes._runs.names import Shard, circulant_shard_named
from dgcodes._runs.recording import recorded
from dgcodes._runs.summaries import (
    ShardSummary,
    best_cayley,
    best_samples,
    joined,
    shard_summary,
    summed_census,
)


def recompute_class_shard(published: Path) -> list[str]:
    """Compute the smallest shard of length 8 again."""
    shards = recorded(published, "streaming")
    if not shards:
        return []
    on_record = {name: summed_census(entries) for name, entries in shards.items()}
    smallest = min(on_record, key=lambda name: on_record[name].total())
    shard = Shard.named(smallest.stem)
    fresh, _kept_codes = stream_shard(8, shard.number, shard.total)
    if fresh != on_record[smallest]:
        raise MismatchError(f"{published / smallest} differs from the same shard computed afresh")
    return [f"shard {smallest.stem} of length 8"]


class _CirculantShard(NamedTuple):
    n: int
    name: str  # such as bordered.0-of-2
    floor: int
    summary: ShardSummary

    def preference(self) -> tuple[bool, int, int, str]:
        """Rank first a shard that has rows to compare, then a long one, then a quick one."""
        is_empty = self.summary["survivors"] == 0
        return is_empty, -self.n, self.summary["tested"], self.name


def recompute_circulant_shard(published: Path) -> list[str]:
    """Compute one shard of the exhaustive circulant search again."""
    shards = [
        _CirculantShard(entry["best"]["n"], name, entry["floor"], summary)
        for entry in joined(recorded(published, "circulants").values())
        for name, summary in entry["shards"].items()
    ]
    if not shards:
        return []
    chosen = min(shards, key=_CirculantShard.preference)
    kind, shard = circulant_shard_named(chosen.name)
    fresh = search_shard(chosen.n, kind, chosen.floor, shard.number, shard.total)
    described = f"shard {chosen.name} of length {chosen.n}"
    if shard_summary(asdict(fresh)) != chosen.summary:
        raise MismatchError(f"{described} differs from the one computed afresh")
    return [described]


def recompute_digests(published: Path) -> list[str]:
    """Hold the classes that the paper's method gave against the lengthening's."""
    done = []
    for entry in joined(recorded(published, "digraphs").values()):
        n = entry["n"]
        if lengthening_digest(n) != entry["sha256"]:
            raise MismatchError(f"n = {n}: the recorded classes are not the lengthening's")
        done.append(f"the digest of the classes of length {n}")
    return done


def confirm_samples(published: Path) -> list[str]:
    """Compute the distance of each length's best sampled circulant, on a disguised copy."""
    samples = best_samples(recorded(published, "sampled").values())
    if not samples:
        return []
    for n, sample in samples.items():
        confirm(n, Sample(sample["d"], sample["kind"], sample["first_row"]))
    return [f"the sampled distances at lengths {min(samples)} to {max(samples)}"]


def confirm_cayley(published: Path) -> list[str]:
    """Compute the distance of each length's best Cayley digraph, on a disguised copy."""
    best = best_cayley(recorded(published, "cayley").values())
    if not best:
        return []
    for block in best.values():
        confirm_digraph6(block["digraph6"], block["d"])
    return [f"the distances of the Cayley digraphs at lengths {min(best)} to {max(best)}"]


def recompute_cayley_block(published: Path) -> list[str]:
    """Search the first block of the shortest length again."""
    blocks = recorded(published, "cayley")
    if not blocks:
        return []
    name = next(iter(blocks))
    n = blocks[name]["n"]
    if cayley_shard(n, int(name.stem)) != blocks[name]:
        raise MismatchError(f"{published / name} differs from the same block searched afresh")
    return [f"block {name.stem} of the Cayley digraphs of length {n}"]
