"""Copy the small files of long runs into results/published/, and back out of it.

A recorded file has the same name in both places. Here a `name` is that relative path, such as
circulants/n30/best.json, and a `root` is either results/ or results/published/.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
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
    """A key that sorts 9-of-64 before 10-of-64."""
    return [int(digits) for digits in re.findall(r"\d+", name.as_posix())]


def _summary(root: Path, run: LongRun, directory: Path) -> Path | None:
    """Return the name of a length's summary, if `root` has it."""
    if run.summary is not None and (root / directory / run.summary).exists():
        return directory / run.summary
    return None


def _pieces(root: Path, run: LongRun, directory: Path) -> list[Path]:
    """Return the names of a length's pieces in `root`, each after those it was made from."""
    names = []
    for pattern in run.pieces:
        found = [path.relative_to(root) for path in (root / directory).glob(pattern)]
        names += sorted(found, key=_numbers_in)
    return names


def _worth_keeping(root: Path) -> Iterator[tuple[LongRun, Path]]:
    """Yield, for each length of each long run, its summary or else its pieces.

    Copies are made in this order, since Snakemake remakes a file that is older than its input.
    """
    for run in LONG_RUNS.values():
        for directory in run.directories:
            summary = _summary(root, run, directory)
            names = [summary] if summary else _pieces(root, run, directory)
            for name in names:
                yield run, name


def _is_replaced(root: Path, run: LongRun, name: Path) -> bool:
    """Tell whether a file is a piece of a length whose summary `root` already has."""
    summary = _summary(root, run, name.parent)
    return summary is not None and name != summary


def recorded(published: Path, search: str) -> dict[Path, Any]:
    """Load a search's summaries, or its pieces if it has none, by length and then by shard.

    The pieces need not be all of them: the certificates show that.
    """
    run = LONG_RUNS[search]
    names = []
    for directory in run.directories:
        if run.summary is None:
            names += _pieces(published, run, directory)
        elif summary := _summary(published, run, directory):
            names.append(summary)
    return {name: store.load(published / name) for name in names}


def record(results: Path) -> str:
    """Record each finished shard. This is safe while a run goes on, and can itself be stopped."""
    published = results / "published"
    _refuse_mixed_cuts(results)
    ledger = Ledger.read(published)
    here = environment()
    new_files = [
        (run, name) for run, name in _worth_keeping(results) if _is_new(results, run, name)
    ]
    for run, name in new_files:
        store.load(results / name)  # refuses a damaged or stale file
        # The entry comes first, since a file that has been copied is not looked at again.
        ledger.add(name, here, _usage(results, run, name, ledger))
        ledger.write(published)
        copy(results / name, published / name)
    # This comes last, since a summary's usage is added up from the entries of its pieces.
    _drop_replaced_pieces(published, ledger)
    return f"Recorded {len(new_files)} new files in {published}."


def _is_new(results: Path, run: LongRun, name: Path) -> bool:
    """Tell whether a file's job has ended, and the record lacks what it found."""
    published = results / "published"
    log = _log_of(results, name)
    if log.exists() and Usage.from_log(log) is None:
        return False
    if _is_replaced(published, run, name):
        return False
    if not (published / name).exists():
        return True
    return (published / name).read_bytes() != (results / name).read_bytes()


def _log_of(results: Path, name: Path) -> Path:
    """Return where the rule that makes a file keeps its log."""
    return results / "logs" / name.with_suffix(".log")


def _refuse_mixed_cuts(results: Path) -> None:
    """Refuse 0-of-2 beside 0-of-3: such shards overlap, and their sum would be wrong."""
    published = results / "published"
    totals: dict[Path, set[int]] = {}
    for _, name in [*_worth_keeping(results), *_worth_keeping(published)]:
        shard_name = name.stem.rpartition(".")[2]  # a circulant shard has its family in front
        if is_shard_name(shard_name):
            totals.setdefault(name.parent, set()).add(Shard.named(shard_name).total)
    for directory, seen in totals.items():
        if len(seen) > 1:
            raise InputError(
                f"{results / directory} and {published / directory} have shards of "
                f"{sorted(seen)}; keep those of one total, and delete the rest"
            )


def _usage(results: Path, run: LongRun, name: Path, ledger: Ledger) -> Usage:
    """Return what a piece cost, or for a summary what all the jobs of its length did."""
    if name.name != run.summary:
        return total_usage([Usage.from_log(_log_of(results, name))])
    jobs = []
    for stage in (name.parent.as_posix(), *run.other_stages):
        jobs += [Usage.from_log(log) for log in (results / "logs" / stage).glob("*.log")]
    for piece in _pieces(results / "published", run, name.parent):
        ran_elsewhere = not _log_of(results, piece).exists()
        if ran_elsewhere and piece in ledger.files:
            jobs.append(ledger.files[piece].usage)
    return total_usage(jobs)


def _drop_replaced_pieces(published: Path, ledger: Ledger) -> None:
    for run, name in list(_worth_keeping(published)):
        if name.name == run.summary:
            for piece in _pieces(published, run, name.parent):
                ledger.files.pop(piece, None)
                ledger.write(published)
                (published / piece).unlink()


def restore(results: Path) -> str:
    """Put the recorded shards where the workflow looks for them, unless it has its own."""
    published = results / "published"
    on_record = list(_worth_keeping(published))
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
    """Drop what Snakemake remembers of earlier jobs for these files, or it would repeat them.

    It remembers a job that was stopped, or that had other parameters, whichever copy of the file
    is there now. With no memory it judges a file by its age alone. The stamp still refuses a
    stale one.
    """
    if not names or not (results.parent / ".snakemake").is_dir():
        return
    # Snakemake knows a file by its path from the directory above results/.
    files = [str(Path(results.name, name)) for name in names]
    command = [sys.executable, "-m", "snakemake", "--cleanup-metadata", *files]
    # It fails, after doing the rest, for a file of which it remembers nothing.
    subprocess.run(command, cwd=results.parent, capture_output=True, check=False)
