"""Copy the small summaries of long runs into results/published/, and back out of it."""

from pathlib import Path
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._base.files import atomic
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH
from dgcodes._runs import guard, store
from dgcodes._runs.provenance import environment, read_ledger, usage, write_ledger
from dgcodes._runs.summaries import band_lengths, shard_numbers


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with atomic(target) as stream:
        stream.write(source.read_bytes())


def length_8_shards(root: Path) -> list[Path]:
    return sorted(root.glob("shards/n8/*-of-*.json"), key=lambda p: shard_numbers(p.stem))


def circulant_directories(root: Path) -> list[Path]:
    """List the directories of the lengths past the paper's."""
    found = sorted(root.glob("circulants/n[0-9][0-9]"))
    return [path for path in found if band_lengths(path.name[1:])[0] > PAPER_CIRCULANT_LENGTH]


def _summaries(root: Path) -> list[Path]:
    """List what a run can continue from, each file after those that it depends on."""
    paths = length_8_shards(root)
    for directory in circulant_directories(root):
        finished = list(directory.glob("best.json"))
        paths += finished or [*directory.glob("probe.json"), *sorted(directory.glob("*-of-*.json"))]
    return [path.relative_to(root) for path in paths]


def _is_finished(name: Path, root: Path) -> bool:
    return name.name != "best.json" and (root / name).with_name("best.json").exists()


def _drop_parts(results: Path, best: Path, files: dict[str, Any]) -> float:
    """Delete a finished length's recorded parts; return the CPU time of those run elsewhere."""
    published, seconds = results / "published", 0.0
    for part in (published / best.parent).glob("*.json"):
        if (name := part.relative_to(published)) != best:
            earlier = files.pop(name.as_posix(), None)
            if earlier and not (results / "logs" / name.with_suffix(".log")).exists():
                seconds += earlier["cpu_seconds"]
            part.unlink()
    return seconds


def record(results: Path) -> str:
    """Record each finished shard. This is safe while a run goes on."""
    published = results / "published"
    ledger, run, count = read_ledger(published), environment(), 0
    shards = [*length_8_shards(results), *length_8_shards(published)]
    if len(counts := sorted({shard_numbers(path.stem)[1] for path in shards})) > 1:
        raise InputError(f"length 8 has shards of {counts}; delete all but one kind")
    for name in _summaries(results):
        source, target = results / name, published / name
        store.load(source)
        if _is_finished(name, published) or (
            target.exists() and target.read_bytes() == source.read_bytes()
        ):
            continue
        log = results / "logs" / name.with_suffix(".log")
        copy(source, target)
        if name.name == "best.json":
            spent = usage(log.parent.glob("*.log"))
            spent["cpu_seconds"] += _drop_parts(results, name, ledger["files"])
        else:
            spent = usage([log])
        if run not in ledger["runs"]:
            ledger["runs"].append(run)
        ledger["files"][name.as_posix()] = {"run": ledger["runs"].index(run), **spent}
        write_ledger(published, ledger)
        count += 1
    return f"Recorded {count} new files in {published}."


def restore(results: Path) -> str:
    """Put the recorded shards where the workflow looks for them, unless it has its own."""
    published = results / "published"
    names = [name for name in _summaries(published) if not (results / name).exists()]
    names = [name for name in names if not _is_finished(name, results)]
    for name in names:
        store.load(published / name)
    with guard.locked(results):
        for name in names:
            copy(published / name, results / name)
    return f"Restored {len(names)} files from {published}."
