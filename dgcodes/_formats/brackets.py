"""Matrices in brackets, as Magma, GAP, Sage and NumPy write them. Nothing is evaluated."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from dgcodes._algebra.notation import shown, symbols
from dgcodes._base.errors import InputError
from dgcodes._formats.lines import MAX_LINE, MAX_ROWS, Line, Source
from dgcodes._formats.rows import Event, Row, Start, parse_rows
from dgcodes._formats.titles import tokens

MAX_NESTING = 3

PROMPT = re.compile(r"^\s*(?:gap>|sage:|>>>|>) ")
_FIELD = re.compile(
    r"\b(?:GF|FiniteField|GaloisField) ?\( ?(\d{1,9}(?: ?[\^,] ?\d{1,9})?)[^()]{0,20}\)"
)
_ROOT_NAME = re.compile(r"\b\w{1,20}\.?<(\w{1,20})>|\b(\w{1,20}) ?:= ?Z\((?:4|2\^2)\)")
_WHERE = re.compile(r"where \w+ ?:= ?Root\([^()]{0,40}\)\[1, ?1\];?")
_CONSTRUCTOR = re.compile(
    r"(?i)(np\.|numpy\.)?array|(Immutable)?Matrix|[KR]?MatrixSpace|GeneratorMatCode|(Additive|Linear|Quantum)Code"
)
_ENDING = re.compile(r"(?:[\s,;)>]|dtype=[\w.]+|GF\([\d^]+\))*+")


def declared_field(text: str) -> bool:
    """Decide whether the text names GF(4), and refuse other fields but GF(2)."""
    sizes = {re.sub(r"\s", "", size).replace(",", "^") for size in _FIELD.findall(text)}
    if other := sizes - {"2", "2^1", "4", "2^2"}:
        raise InputError(f"this code is over GF({min(other)}), and only GF(4) is supported")
    return bool(sizes & {"4", "2^2"})


class Statements:
    """Reads bracketed text, and remembers what earlier statements declared."""

    def __init__(self, source: Source) -> None:
        self._source, self._root, self.over_gf4 = source, "w", False

    def _gather(self, line: Line) -> tuple[str, list[int], list[int]]:
        """Join lines until the brackets close. Also return each line's offset and number."""
        first, parts, offsets, numbers = line.number, [], [0], []
        depth = parentheses = 0
        while True:
            text = _WHERE.sub("", PROMPT.sub("", line.text))
            parts.append(text)
            numbers.append(line.number)
            offsets.append(offsets[-1] + len(text) + 1)
            for bracket in re.finditer(r"[\[\]]", text):
                depth += 1 if bracket[0] == "[" else -1
                if not 0 <= depth <= MAX_NESTING:
                    nested = f"brackets nest deeper than the limit of {MAX_NESTING}"
                    raise self._source.error(
                        line.number, nested if depth > 0 else "this ] has no ["
                    )
            parentheses += text.count("(") - text.count(")") + text.count("<") - text.count(">")
            if not depth and parentheses <= 0 and not text.rstrip().endswith(("=", "!")):
                return "\n".join(parts), offsets, numbers
            following = next((each for each in self._source if each.text), None)
            if following is None:
                raise self._source.error(first, "the bracket or statement here is never closed")
            if offsets[-1] + len(following.text) > MAX_LINE:
                message = f"this statement is longer than the limit of {MAX_LINE:,} characters"
                raise self._source.error(first, message)
            line = following

    def read(self, line: Line) -> Iterator[Event]:
        """Yield the matrices of the statements that start on this line."""
        text, offsets, numbers = self._gather(line)
        pieces = re.finditer(r"[^;]+" if ":=" in text else r"(?s).+", text)
        for piece in (piece for piece in pieces if piece[0].strip()):
            starts = [offset - piece.start() for offset in offsets]
            number = numbers[bisect_right(starts, 0) - 1]
            with self._source.at(number):
                named = declared_field(piece[0]) or "Z(" in piece[0]
            self.over_gf4 |= named
            if "Linear" in piece[0] or "GeneratorMatCode" in piece[0]:
                self._source.note("linear", number, "this names a linear code; see --linear")
            if "[" in piece[0]:
                yield from self._matrices(piece[0], starts, numbers)
            elif root := _ROOT_NAME.search(piece[0]):
                self._root = root[1] or root[2]
            elif not named:
                self._source.note("title", number, f"skipped {shown(piece[0].strip())}")

    def _shape(self, prefix: str, suffix: str) -> list[int] | None:
        """Check the text around the brackets; return the sizes that a constructor is given."""
        call = re.sub(r"^\s*[A-Za-z]\w*\s*:?=", "", _FIELD.sub("F", prefix)).strip()
        names = re.findall(r"(?<![\w.])([\w.]+)\s*[(<]", call)
        if call.strip("(") and (not names or not all(map(_CONSTRUCTOR.fullmatch, names))):
            raise InputError(f"cannot read {shown(call)}; give the generator matrix itself")
        if not _ENDING.fullmatch(suffix):
            raise InputError(f"cannot read {shown(suffix.strip())} after the matrix")
        return [int(size) for size in re.findall(r"\b[0-9]{1,9}\b", call)][-2:] if names else None

    def _rows(self, text: str, number: int, shape: list[int]) -> list[Row]:
        """Read one innermost list: a row, MATLAB's rows, or a whole matrix of a given shape."""
        if self._root != "w":
            text = re.sub(rf"\b{self._root}\b", "w", text)
        parts = [part for part in text.split(";") if part.strip()]
        text = text.replace("\n", " ").strip()
        if shape:
            entries, n = symbols(text), max(shape[-1], 1)
            if len(entries) % n or (len(shape) == 2 and len(entries) != shape[0] * n):
                size = " by ".join(map(str, shape))
                raise InputError(f"{len(entries)} entries do not fill a matrix of size {size}")
            if len(entries) > n * MAX_ROWS:
                raise InputError(f"a matrix may have up to {MAX_ROWS} rows")
            return [Row(number, entries[at : at + n]) for at in range(0, len(entries), n)]
        if len(parts) > 1 and all(len(tokens(part)) > 1 for part in parts) and "|" not in text:
            return [row for part in parts[: MAX_ROWS + 1] for row in parse_rows(number, part)]
        return [] if re.fullmatch(r"-[-|+ ]+", text) else parse_rows(number, text)

    def _matrices(self, text: str, starts: list[int], numbers: list[int]) -> Iterator[Event]:
        def line_at(offset: int) -> int:
            return numbers[bisect_right(starts, offset) - 1]

        first, last = text.index("["), text.rfind("]") + 1
        with self._source.at(line_at(first)):
            shape = self._shape(text[:first], text[last:])
        nesting = re.match(r"[\[\s]*", text[first:])[0].count("[")  # type: ignore[index]
        whole, flat = shape is not None or nesting > 1, nesting == 1 and text.count("[") == 1
        sizes: list[int | None] = [None, None, *(shape or [])]
        start = Start(line_at(first), None, sizes[-1], sizes[-2])
        yield from [start] if whole else []
        depth = 0
        for part in re.finditer(r"\[([^\[\]]*)\]|[^\s,;]", text[first:last]):
            number = line_at(first + part.start())
            with self._source.at(number):
                if part[0] in ("[", "]"):
                    depth += 1 if part[0] == "[" else -1
                    events: list[Event] = [Start(number)] if depth <= nesting - 2 else []
                elif part[1] is None or depth != nesting - 1:
                    raise InputError("each row needs brackets of its own, and nothing between them")
                else:
                    events = [*self._rows(part[1], number, shape if shape and flat else [])]
            yield from events
        yield from [Start(line_at(last - 1))] if whole else []
