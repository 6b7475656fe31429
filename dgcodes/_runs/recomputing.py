"""Compute a little of each long run again, and hold it against the record."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from dgcodes._base.errors import MismatchError
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._circulants.sampling import Sample, confirm
from dgcodes._classification.streaming import stream_shard
from dgcodes._paper.two_methods import lengthening_digest
from dgcodes._runs.recording import recorded
from dgcodes._runs.summaries import best_samples, censuses, shard_numbers, shard_summary


def recompute_class_shard(paths: Sequence[Path], shards: Sequence[Any]) -> str:
    """Compute the smallest shard of length 8 again, and return its name."""
    recorded = {path: censuses([shard], 8)[8] for path, shard in zip(paths, shards, strict=True)}
    path = min(paths, key=lambda path: recorded[path].total())
    if stream_shard(8, *shard_numbers(path.stem))[0] != recorded[path]:
        raise MismatchError(f"{path} differs from the same shard computed afresh")
    return f"shard {path.stem} of length 8"


def recompute_circulant_shard(entries: Sequence[Any]) -> str:
    """Compute again the smallest shard with survivors of the longest length that has one."""
    shards = [
        (entry["best"]["n"], name, entry["floor"], summary)
        for entry in entries
        for name, summary in entry["shards"].items()
    ]

    def preference(shard: tuple[int, str, int, Any]) -> tuple[bool, int, int, str]:
        n, name, _, summary = shard
        return not summary["survivors"], -n, summary["tested"], name

    n, name, floor, summary = min(shards, key=preference)
    kind, _, shard = name.partition(".")
    if shard_summary(asdict(search_shard(n, kind, floor, *shard_numbers(shard)))) != summary:
        raise MismatchError(f"shard {name} of length {n} differs from the one computed afresh")
    return f"shard {name} of length {n}"


def recompute_digest(entry: Mapping[str, Any]) -> str:
    """Hold the classes that the paper's method gave against the lengthening's."""
    if lengthening_digest(entry["n"]) != entry["sha256"]:
        raise MismatchError(f"n = {entry['n']}: the recorded classes are not the lengthening's")
    return f"the digest of the classes of length {entry['n']}"


def confirm_samples(published: Path) -> list[str]:
    """Compute the distance of each sampled code, on a disguised copy."""
    samples = best_samples(recorded(published, "sampled"))
    for n, sample in samples.items():
        confirm(n, Sample(sample["d"], sample["kind"], sample["first_row"]))
    return [f"the sampled distances at lengths {min(samples)} to {max(samples)}"] if samples else []
