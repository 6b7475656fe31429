"""Hold back a script's events, since a later statement may add claims to a matrix or spoil it.

`C := LinearCode(G)` changes the code of G, and after `G := Transpose(G)` G must give no code. So a
name in the scope refers to a matrix only while that matrix is held here.
"""

from dgcodes._reading.events import Block, Event, Words
from dgcodes._reading.literal.calls import Scope
from dgcodes._reading.records import LineError, Notes

# These two keep the memory constant on a file of many codes.
_MOST_EVENTS = 256
_MOST_NAMES = 4096


class Holding:
    def __init__(self, scope: Scope, notes: Notes) -> None:
        self._matrices = scope.matrices
        self._notes = notes
        self._held: list[Event] = []

    def exchange(self, events: list[Event]) -> list[Event]:
        """Take a line's events, and return the oldest. Until a matrix has a name, return all."""
        self._held += events
        return self._release(keep=_MOST_EVENTS if self._matrices else 0)

    def release_all(self) -> list[Event]:
        return self._release(keep=0)

    def _release(self, keep: int) -> list[Event]:
        count = max(0, len(self._held) - keep)
        released = self._held[:count]
        del self._held[:count]
        for event in released:
            if isinstance(event, Block):
                self._close_names_of(event)
        while len(self._matrices) > _MOST_NAMES:
            oldest = next(iter(self._matrices))
            del self._matrices[oldest]
        return released

    def _close_names_of(self, block: Block) -> None:
        for name, matrix in self._matrices.items():
            if matrix is block:
                self._matrices[name] = None

    def spoil(self) -> None:
        """Drop all held rows, which a statement that is not understood may have changed.

        That statement's error follows, so nothing is dropped in silence.
        """
        for event in self._held:
            if isinstance(event, Block):
                message = "left this matrix out, since a later statement fails"
                self._notes.add("spoiled", event.line, message)
        self._held = [event for event in self._held if isinstance(event, Words | LineError)]
        for name in self._matrices:
            self._matrices[name] = None
