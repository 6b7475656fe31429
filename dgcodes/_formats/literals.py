"""Gather the lines of a statement, and read the rows inside its brackets."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from dgcodes._algebra.notation import symbols
from dgcodes._base.errors import InputError
from dgcodes._formats.decoding import MAX_LINE
from dgcodes._formats.fields import Alphabet
from dgcodes._formats.lines import MAX_ROWS, Line, Lines
from dgcodes._formats.rows import MAX_ROW_TEXT, Row, parse_rows, unwrapped
from dgcodes._formats.titles import tokens

MAX_NESTING = 3

PROMPT = re.compile(r"^(?:gap>|sage:|>>>|>|(?:In |Out)\[\d+\]:)(?: |$)")
_WHERE = re.compile(r"where \w{1,20} ?:= ?Root\([^()]{0,40}\)\[1, ?1\];?")
# Sage's vectors. Tuples of two are left alone, since they may be edges or pairs of bits.
_TUPLE = r"\s*+\((?:[^(),\[\]]*+,){2,}+[^(),\[\]]*+\)\s*+"
_TUPLES = re.compile(rf"\[{_TUPLE}(?:,{_TUPLE})++,?\s*+\]")


class Statement(NamedTuple):
    """Some text, with the offset at which each of its lines starts and that line's number."""

    lines: Lines
    text: str
    offsets: list[int]
    numbers: list[int]
    start: int = 0

    def line_at(self, offset: int) -> int:
        return self.numbers[bisect_right(self.offsets, self.start + offset) - 1]

    def part(self, start: int, end: int | None = None) -> "Statement":
        return self._replace(text=self.text[start:end], start=self.start + start)

    def pieces(self) -> Iterator["Statement"]:
        """Split outside brackets, at semicolons and between named lists."""
        depth = start = 0
        for mark in re.finditer(
            r"[\[\];]|(?<=\]),(?=\s*(?!dtype|order|shape)\w+ ?[:=] ?\[)|\Z", self.text
        ):
            depth += (mark[0] == "[") - (mark[0] == "]")
            if mark[0] in (";", ",", "") and not depth:
                if text := self.text[start : mark.start()].strip():
                    start = self.text.index(text[0], start)
                    yield self.part(start, start + len(text))
                start = mark.end()


def continued(lines: Lines, line: Line) -> str:
    """Join a line to those that GAP broke from it with a backslash."""
    parts, size = [line.text], 0
    while parts[-1].endswith("\\") and not parts[-1].endswith("\\\\") and size < MAX_LINE:
        if (following := next(lines, None)) is None:
            break
        parts[-1:] = parts[-1][:-1], " " * following.raw.startswith(" ") + following.text
        size += len(following.text) + 1
    return "".join(parts)


def gather(lines: Lines, line: Line, text: str) -> Statement:
    """Join lines until the brackets close."""
    parts, offsets, numbers = [_WHERE.sub("", text)], [0], [number := line.number]
    depth = others = 0
    while True:
        for bracket in re.findall(r"[\[\]]", parts[-1]):
            depth += 1 if bracket == "[" else -1
            if not 0 <= depth <= MAX_NESTING:
                nested = f"brackets nest deeper than the limit of {MAX_NESTING}"
                raise lines.error(numbers[-1], nested if depth > 0 else "this ] has no [")
        others += sum(map(parts[-1].count, "(<")) - sum(map(parts[-1].count, ")>"))
        if not depth and others <= 0 and parts[-1].strip()[-1:] not in ("=", "!", "", "*"):
            if "array(" in text and re.match(r"% ?\d", line.comment):
                parts[-1] += line.comment  # Python's remainder, and no comment
            return Statement(lines, "\n".join(parts), offsets, numbers)
        if (following := next(lines, None)) is None:
            if not "".join(parts).strip():
                return Statement(lines, "", offsets, numbers)
            raise lines.error(number, "the bracket or statement here is never closed")
        line = following
        offsets.append(offsets[-1] + len(parts[-1]) + 1)
        numbers.append(line.number)
        indent = " " * line.raw.startswith("    ")
        parts.append(indent + PROMPT.sub("", continued(lines, line)).removeprefix("... "))
        if offsets[-1] + len(parts[-1]) > MAX_LINE or line.number - number > 64 * MAX_ROWS:
            raise lines.error(number, "this statement is longer than the limit")


def tuples_as_lists(literal: Statement) -> Statement:
    """Write a list of tuples, which is a matrix, as a list of lists."""
    if not _TUPLES.fullmatch(literal.text):
        return literal
    return literal._replace(text=literal.text.replace("(", "[").replace(")", "]"))


def _rows(text: str, number: int, sizes: list[int], alphabet: Alphabet) -> list[Row]:
    """Read one innermost list: a row, MATLAB's rows, Pauli strings, or a matrix of given sizes."""
    text = re.sub("[ \n]+", " ", unwrapped(text)).strip()
    if sizes:
        entries, n = symbols(alphabet.spelled(re.sub(r"^[FK]\w? ?\|", "", text))), max(sizes[-1], 1)
        if len(entries) % n or (sizes[1:] and len(entries) != sizes[0] * n):
            size = " by ".join(map(str, sizes))
            raise InputError(f"{len(entries)} entries do not fill a matrix of size {size}")
        if len(entries) > n * MAX_ROWS:
            raise InputError(f"a matrix may have up to {MAX_ROWS} rows")
        return [Row(number, entries[at : at + n]) for at in range(0, len(entries), n)]
    parts = [part for part in text.split(";") if part.strip()]
    if len(parts) < 2 or any(len(tokens(part)) < 2 for part in parts):
        parts = text.split(",") if len(text) > MAX_ROW_TEXT and "X" in text else [text]
    if len(parts) > MAX_ROWS:
        raise InputError(f"a matrix may have up to {MAX_ROWS} rows")
    if re.fullmatch(r"-[-|+ ]+", text):
        return []
    return [row for part in parts for row in parse_rows(number, part, alphabet)]


def literal_rows(
    literal: Statement, sizes: list[int], alphabet: Alphabet, reverse: bool
) -> list[list[Row]]:
    """Return the rows of each matrix in a nest of brackets."""
    text, depth = literal.text, 0
    nesting = text[: len(text) - len(text.lstrip("[ \t\n"))].count("[")
    flat = text.count("[") == 1
    matrices: list[list[Row]] = [] if nesting > 1 else [[]]
    for part in re.finditer(r"\[([^\[\]]*)\]|[^\s,;]", text):
        with literal.lines.at(number := literal.line_at(part.start())):
            if part[0] in ("[", "]"):
                depth += 1 if part[0] == "[" else -1
                matrices += [[]] if part[0] == "[" and depth == nesting - 1 else []
            elif part[1] is None or depth != nesting - 1:
                raise InputError("each row needs brackets of its own, and nothing between them")
            else:
                rows = _rows(part[1], number, sizes if flat else [], alphabet)
                matrices[-1] += (
                    r._replace(symbols=r.symbols[:: -1 if reverse else 1]) for r in rows
                )
                if len(matrices[-1]) > MAX_ROWS:
                    raise InputError(f"a matrix may have up to {MAX_ROWS} rows")
    return matrices
