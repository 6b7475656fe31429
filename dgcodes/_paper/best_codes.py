"""The best circulants, examined by the routines for any code."""

from collections.abc import Callable, Iterator, Sequence

from dgcodes._base.budget import current_budget, limits
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.outcomes import BestCirculants, CirculantClass
from dgcodes._code import Code


def code_of(kind: str, first_row: str) -> Code:
    return Code.circulant(first_row, bordered=kind == "bordered")


def _confirm(best: BestCirculants, first_row: str, d: int | None) -> int:
    if d != best.d:
        raise MismatchError(
            f"n = {best.n}: the search gives {first_row} d = {best.d}, but it has {d}"
        )
    return best.d


def confirmed_distances(searches: Sequence[BestCirculants]) -> list[int]:
    """Return the distance of each length's generator, and fail if it is not the search's."""
    return [
        _confirm(b, b.first_row, code_of(b.kind, b.first_row).minimum_distance()) for b in searches
    ]


def _row(task: tuple[BestCirculants, CirculantClass]) -> bytes:
    best, (kind, first_row, order, self_dual) = task
    with limits(threads=1):
        weights = code_of(kind, first_row).weight_distribution()
    d = _confirm(best, first_row, next(i for i, count in enumerate(weights) if i and count))
    cells = best.n, kind, first_row, d, order, int(self_dual), " ".join(map(str, weights))
    return (",".join(map(str, cells)) + "\n").encode()


def circulant_rows(
    searches: Sequence[BestCirculants], progress: Callable[[float], None]
) -> Iterator[bytes]:
    """Yield the lines of circulant.csv."""
    tasks = [(best, found) for best in searches for found in best.classes or []]
    total, done = sum(2**best.n for best, _ in tasks), 0
    for (best, _), row in zip(tasks, current_budget().map(_row, tasks, parallel=True), strict=True):
        done += 2**best.n
        progress(done / total)
        yield row
