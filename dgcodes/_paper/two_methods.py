"""Hold the lengthening against the paper's own method, class by class."""

from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import Space, from_packed
from dgcodes._base.errors import MismatchError
from dgcodes._classification.records import CONNECTED
from dgcodes._paper.claims.small_digraphs import same_classes


def spaces_of(classes: NDArray[Any]) -> list[Space]:
    """Return the code of each `CLASS` record."""
    return [
        Space.span(n, (from_packed(row, n) for row in rows))
        for n, rows in zip(classes["n"].tolist(), classes["rows"].tolist(), strict=True)
    ]


def two_methods_report(digraphs: Sequence[Digraph], classes: NDArray[Any]) -> str:
    """Say that the digraphs' codes are exactly the lengthening's connected classes, or fail."""
    longest = max(map(len, digraphs))
    connected = classes[(classes["n"] <= longest) & (classes["flags"] & CONNECTED == CONNECTED)]
    if not same_classes(digraphs, spaces_of(connected)):
        raise MismatchError(f"the paper's method and the lengthening differ for n <= {longest}")
    return (
        "\n## The paper's own method\n\n"
        f"Canonizing every connected digraph on up to {longest} vertices with nauty gives "
        f"{len(digraphs)} classes. They are the same classes that the lengthening found.\n"
    )
