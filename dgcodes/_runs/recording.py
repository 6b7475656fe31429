"""Copy the small summaries of long runs into results/published/, and back out of it."""

import re
import subprocess
import sys
from pathlib import Path
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._base.files import atomic
from dgcodes._runs import guard, store
from dgcodes._runs.long_runs import LONG_RUNS, LongRun, run_of
from dgcodes._runs.provenance import environment, read_ledger, usage, write_ledger
from dgcodes._runs.summaries import shard_numbers


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with atomic(target) as stream:
        stream.write(source.read_bytes())


def length_8_shards(root: Path) -> list[Path]:
    return sorted(root.glob("shards/n8/*-of-*.json"), key=lambda p: shard_numbers(p.stem))


def run_files(root: Path, run: LongRun) -> list[Path]:
    """List what a run can continue from, each file after those that it depends on."""
    paths: list[Path] = []
    for directory in sorted(path for pattern in run.directories for path in root.glob(pattern)):
        if run.summary and (directory / run.summary).exists():
            paths.append(directory / run.summary)
        else:
            paths += [path for part in run.parts for path in sorted(directory.glob(part))]
    return paths


def _summaries(root: Path) -> list[Path]:
    return [path.relative_to(root) for run in LONG_RUNS.values() for path in run_files(root, run)]


def _summary_of(name: Path) -> Path | None:
    run = run_of(name.as_posix())
    return name.with_name(run.summary) if run and run.summary else None


def _is_finished(name: Path, root: Path) -> bool:
    summary = _summary_of(name)
    return summary is not None and name != summary and (root / summary).exists()


def _check_one_cut(results: Path) -> None:
    """Refuse shards of one search that were cut in different ways."""
    cuts: dict[Path, set[int]] = {}
    for name in (*_summaries(results), *_summaries(results / "published")):
        if re.fullmatch(r"\d+-of-\d+", name.stem):
            cuts.setdefault(name.parent, set()).add(shard_numbers(name.stem)[1])
    for directory, counts in cuts.items():
        if len(counts) > 1:
            raise InputError(f"{directory} has shards of {sorted(counts)}; delete all but one kind")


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
    _check_one_cut(results)
    for name in _summaries(results):
        source, target = results / name, published / name
        store.load(source)
        if _is_finished(name, published) or (
            target.exists() and target.read_bytes() == source.read_bytes()
        ):
            continue
        log = results / "logs" / name.with_suffix(".log")
        copy(source, target)
        if name == _summary_of(name):
            # The paper's method has later stages, in directories such as classes/digraphs-7.
            later = (results / "logs").glob(f"*/{name.parts[0]}-{name.parts[1][1:]}/*.log")
            spent = usage([*log.parent.glob("*.log"), *later])
            spent["cpu_seconds"] += _drop_parts(results, name, ledger["files"])
        else:
            spent = usage([log])
        if run not in ledger["runs"]:
            ledger["runs"].append(run)
        ledger["files"][name.as_posix()] = {"run": ledger["runs"].index(run), **spent}
        write_ledger(published, ledger)
        count += 1
    return f"Recorded {count} new files in {published}."


def _forget_jobs(results: Path, names: list[Path]) -> None:
    """Drop what Snakemake remembers of earlier jobs for these files, or it would repeat them."""
    if names and (results.parent / ".snakemake").is_dir():
        files = [str(results.name / name) for name in names]
        command = [sys.executable, "-m", "snakemake", "--cleanup-metadata", *files]
        # It fails, after doing the rest, for a file of which it remembers nothing.
        subprocess.run(command, cwd=results.parent, capture_output=True, check=False)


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
    _forget_jobs(results, [name for name in _summaries(published) if (results / name).exists()])
    return f"Restored {len(names)} files from {published}."


def recorded(published: Path, search: str) -> list[Any]:
    """Return the contents of a search's finished files, in the order of the workflow."""
    run = LONG_RUNS[search]
    paths = [path for path in run_files(published, run) if run.summary in (None, path.name)]
    paths.sort(
        key=lambda path: list(map(int, re.findall(r"\d+", f"{path.parent.name} {path.name}")))
    )
    return list(map(store.load, paths))
