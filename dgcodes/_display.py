"""How a notebook shows a code. Nothing is computed but the text of the rows that are shown."""

from dgcodes._algebra.space import Space
from dgcodes._algebra.words import word_text

_MOST_ROWS = 24
_MOST_COLUMNS = 40
_SYMBOLS = {"0": "0 ", "1": "1 ", "w": "ω ", "W": "ω²"}


def _row_text(row: int, n: int) -> str:
    letters = word_text(row, n)[:_MOST_COLUMNS]
    cells = [_SYMBOLS[letter] for letter in letters]
    if n > _MOST_COLUMNS:
        cells.append("⋯")
    return " ".join(cells).rstrip()


def code_html(title: str, space: Space) -> str:
    """Return the title over the generator matrix, of which a large code shows one corner."""
    lines = [_row_text(row, space.n) for row in space.rows[:_MOST_ROWS]]
    if space.k > _MOST_ROWS:
        lines.append("⋮")
    matrix = "\n".join(lines)
    return f'<p>{title}</p>\n<pre style="white-space: pre">{matrix}</pre>'
