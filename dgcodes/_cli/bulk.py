"""Answer for a stream of short digraphs once a class, not once a line."""

from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from dgcodes._cli.sources import Located, singly
from dgcodes._reading.records import Batch

_Answer = TypeVar("_Answer")
# Loading the kernels repays its time after this many lines.
_FEW_LINES = 2_000
# More than the 18,807 classes of connected digraphs on 6 vertices, and still little memory.
_MOST_KEPT = 1 << 15


class ByClass(Generic[_Answer]):
    """A bounded memory of answers that depend only on the class."""

    def __init__(self) -> None:
        self._known: dict[bytes, _Answer] = {}

    def with_forms(self, name: str, batch: Batch) -> Iterator[Located]:
        """Yield a batch's codes, each with its canonical form once the stream has proved long."""
        lines_so_far = batch.line + len(batch.raws)
        if lines_so_far < _FEW_LINES:
            yield from singly(name, batch)
            return
        from dgcodes._classification.short_codes import digraph_rows, forms_of

        n = batch.masks.shape[1]
        forms = forms_of(digraph_rows(batch.masks, n))
        for located, form in zip(singly(name, batch), forms, strict=True):
            located.form = form.tobytes()
            yield located

    def get(self, located: Located, compute: Callable[[], _Answer]) -> _Answer:
        """Return the answer for a code, and compute it only if none is known for its form."""
        if located.form is None:
            return compute()
        if located.form not in self._known:
            if len(self._known) == _MOST_KEPT:
                self._known.clear()
            self._known[located.form] = compute()
        return self._known[located.form]
