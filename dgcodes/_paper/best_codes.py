"""The best circulants, examined by the routines for any code."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from dgcodes._base.budget import current_budget, limits
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.outcomes import BestCirculants, CirculantClass
from dgcodes._circulants.sampling import Sample, confirm
from dgcodes._code import Code


class _Listed(NamedTuple):
    """One line of circulant.csv: a class, and the search that found it."""

    search: BestCirculants
    found: CirculantClass


def circulant_code(kind: str, first_row: str) -> Code:
    """Return the code of a first row in the family "circulant" or "bordered"."""
    return Code.circulant(first_row, bordered=kind == "bordered")


def confirmed_distances(searches: Sequence[BestCirculants]) -> list[int]:
    """Return the distance of each length's generator, and fail if it is not the search's.

    It is computed on a disguised copy. The general routine would find a circulant's shift, and
    argue from it as the search does.
    """
    for search in searches:
        confirm(search.n, Sample(search.d, search.kind, search.first_row))
    return [search.d for search in searches]


def _confirmed_line(listed: _Listed) -> bytes:
    """List the words of a class, which confirms its distance too, and write its line."""
    search, found = listed
    with limits(threads=1):  # the classes already keep every thread busy
        weights = circulant_code(found.kind, found.first_row).weight_distribution()
    d = min(weight for weight in range(1, search.n + 1) if weights[weight])
    if d != search.d:
        raise MismatchError(
            f"n = {search.n}: the search gives {found.first_row} d = {search.d}, but it has {d}"
        )
    distribution = " ".join(map(str, weights))
    self_dual = int(found.self_dual)
    cells = [search.n, found.kind, found.first_row, d, found.aut_order, self_dual, distribution]
    return (",".join(map(str, cells)) + "\n").encode()


def circulant_rows(
    searches: Sequence[BestCirculants], progress: Callable[[float], None]
) -> Iterator[bytes]:
    """Yield circulant.csv's line for each stored class. `progress` gets the share done."""
    classes = [_Listed(search, found) for search in searches for found in search.classes or []]
    all_words = sum(2**listed.search.n for listed in classes)
    words_done = 0
    lines = current_budget().map(_confirmed_line, classes, parallel=True)
    for listed, line in zip(classes, lines, strict=True):
        words_done += 2**listed.search.n
        progress(words_done / all_words)
        yield line
