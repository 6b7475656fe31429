"""A page of Grassl's code tables: bounds and a construction, then a matrix, then notes."""

from collections.abc import Iterator

from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import Line, Lines
from dgcodes._reading.events import Boundary, Event, Words
from dgcodes._reading.facts import Claim, Size, nearest
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.rows import is_row, rows_in
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError

_TOP = regex(r"Bounds on |Construction of an? ")


def _heading(text: str, line: int) -> list[Claim]:
    """Return the claims of a page's first line, or none for any other line."""
    claims = claims_in(text, line, Voice.TITLE) if _TOP.match(text) else []
    return claims if nearest(claims, Size) else []


def starts_page(lines: Lines) -> bool:
    """Recognize a heading that more words follow, where a plain title has its rows."""
    texts = lines.texts_ahead()
    return bool(_heading(next(texts, ""), 0)) and not is_row(next(texts, "0"))


def page_events(lines: Lines) -> Iterator[Event]:
    """Yield the matrix under each page's caption. The construction names many other codes."""
    heading: list[Claim] = []
    is_in_matrix = False
    for line in (line for line in lines if line.text):
        try:
            said = _heading(line.text, line.number)
            # A page has one line of bounds, and may have one of construction under it.
            if said and (not heading or line.text.startswith("Bounds")):
                yield Boundary.END_OF_CODE
                if heading:
                    yield from (
                        LineError(heading[0].line, "this page has no matrix"),
                        Boundary.END_OF_CODE,
                    )
                heading = said
                is_in_matrix = False
            elif heading and "matrix" in line.text and is_only_a_name(line.text):
                caption = claims_in(line.text, line.number, Voice.TITLE)
                yield Words(line.number, heading + caption, parts_rows=True)
                heading = []
                is_in_matrix = True
            elif is_in_matrix and (line.text.startswith("[") or line.text.endswith("]")):
                yield from rows_in(line.number, _row_text(line), Alphabet())
            elif line.text.startswith("[") and is_row(line.text):
                raise LineError(line.number, "this row is not under the page's matrix")
            else:
                is_in_matrix = False
        except LineError as error:
            yield error


def _row_text(line: Line) -> str:
    text = languages.WHERE_CLAUSE.sub("", line.text).strip()
    if not (text.startswith("[") and text.endswith("]")):
        raise LineError(line.number, "each row of the page's matrix is one line in brackets")
    return text[1:-1]
