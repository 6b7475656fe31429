"""Copy the small files of long runs into results/published/, and back out of it.

A recorded file has the same name in both places. Here a `name` is that relative path, such as
circulants/n30/best.json, and a `root` is either results/ or results/published/.
"""

import re
import subprocess
import sys
from pathlib import Path
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._base.files import atomic
from dgcodes._runs import guard, store
from dgcodes._runs.long_runs import LONG_RUNS, LongRun
from dgcodes._runs.names import Shard, is_shard_name
from dgcodes._runs.provenance import Ledger, environment
from dgcodes._runs.usage import Usage, total_usage


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with atomic(target) as stream:
        stream.write(source.read_bytes())


def _numbers_in(name: Path) -> list[int]:
    """A key that sorts by length and then by shard, with 9-of-64 before 10-of-64."""
    return [int(digits) for digits in re.findall(r"\d+", name.as_posix())]


def _is_finished(root: Path, run: LongRun, directory: Path) -> bool:
    """Tell whether a length has the summary that makes its parts needless."""
    return run.summary is not None and (root / directory / run.summary).exists()


def _parts(root: Path, run: LongRun, directory: Path) -> list[Path]:
    names = []
    for pattern in run.parts:
        found = [path.relative_to(root) for path in (root / directory).glob(pattern)]
        names += sorted(found, key=_numbers_in)
    return names


def _names(root: Path, run: LongRun) -> list[Path]:
    """List the files that a run can continue from, each after those that it was made from.

    Copies are made in this order, since Snakemake remakes a file that is older than its input.
    """
    directories = [
        path.relative_to(root) for pattern in run.directories for path in root.glob(pattern)
    ]
    names = []
    for directory in sorted(directories, key=_numbers_in):
        if run.summary is not None and _is_finished(root, run, directory):
            names.append(directory / run.summary)
        else:
            names += _parts(root, run, directory)
    return names


def _all_names(root: Path) -> list[tuple[LongRun, Path]]:
    return [(run, name) for run in LONG_RUNS.values() for name in _names(root, run)]


def _is_replaced(root: Path, run: LongRun, name: Path) -> bool:
    """Tell whether a file is a part of a length that `root` already has the summary of."""
    return name.name != run.summary and _is_finished(root, run, name.parent)


def recorded(published: Path, search: str) -> dict[Path, Any]:
    """Load a search's finished files, by name, in the order of the workflow."""
    run = LONG_RUNS[search]
    names = _names(published, run)
    if run.summary is not None:
        names = [name for name in names if name.name == run.summary]
    return {name: store.load(published / name) for name in names}


def record(results: Path) -> str:
    """Record each finished shard. This is safe while a run goes on."""
    published = results / "published"
    _refuse_mixed_cuts(results)
    ledger = Ledger.read(published)
    this_run = environment()
    count = 0
    for run, name in _all_names(results):
        store.load(results / name)  # refuses a damaged or stale file
        if _is_replaced(published, run, name) or _same_bytes(results / name, published / name):
            continue
        copy(results / name, published / name)
        if name.name == run.summary:
            usage = _usage_of_length(results, run, name.parent, ledger)
            _drop_parts(published, run, name.parent, ledger)
        else:
            usage = total_usage([Usage.from_log(_log_of(results, name))])
        ledger.add(name, this_run, usage)
        ledger.write(published)
        count += 1
    return f"Recorded {count} new files in {published}."


def _same_bytes(source: Path, target: Path) -> bool:
    return target.exists() and target.read_bytes() == source.read_bytes()


def _log_of(results: Path, name: Path) -> Path:
    """Return where the rule that makes a file keeps its log."""
    return results / "logs" / name.with_suffix(".log")


def _refuse_mixed_cuts(results: Path) -> None:
    """Refuse 0-of-2 beside 0-of-3: such shards overlap, and their sum would be wrong."""
    totals: dict[Path, set[int]] = {}
    for _, name in _all_names(results) + _all_names(results / "published"):
        if is_shard_name(name.stem):
            totals.setdefault(name.parent, set()).add(Shard.named(name.stem).total)
    for directory, seen in totals.items():
        if len(seen) > 1:
            raise InputError(f"{directory} has shards of {sorted(seen)}; delete all but one kind")


def _usage_of_length(results: Path, run: LongRun, directory: Path, ledger: Ledger) -> Usage:
    """Add up the jobs of a finished length: those run here, and those recorded elsewhere."""
    jobs = []
    for stage in (directory.as_posix(), *run.other_stages):
        jobs += [Usage.from_log(log) for log in (results / "logs" / stage).glob("*.log")]
    for name in _parts(results / "published", run, directory):
        if name in ledger.files and not _log_of(results, name).exists():
            jobs.append(ledger.files[name].usage)
    return total_usage(jobs)


def _drop_parts(published: Path, run: LongRun, directory: Path, ledger: Ledger) -> None:
    for name in _parts(published, run, directory):
        ledger.files.pop(name, None)
        (published / name).unlink()


def restore(results: Path) -> str:
    """Put the recorded shards where the workflow looks for them, unless it has its own."""
    published = results / "published"
    on_record = _all_names(published)
    wanted = [
        name
        for run, name in on_record
        if not (results / name).exists() and not _is_replaced(results, run, name)
    ]
    for name in wanted:
        store.load(published / name)  # one bad file, and none is restored
    with guard.locked(results):
        for name in wanted:
            copy(published / name, results / name)
    _forget_jobs(results, [name for _, name in on_record if (results / name).exists()])
    return f"Restored {len(wanted)} files from {published}."


def _forget_jobs(results: Path, names: list[Path]) -> None:
    """Drop what Snakemake remembers of earlier jobs for these files, or it would repeat them."""
    if not names or not (results.parent / ".snakemake").is_dir():
        return
    files = [str(results.name / name) for name in names]
    command = [sys.executable, "-m", "snakemake", "--cleanup-metadata", *files]
    # It fails, after doing the rest, for a file of which it remembers nothing.
    subprocess.run(command, cwd=results.parent, capture_output=True, check=False)
