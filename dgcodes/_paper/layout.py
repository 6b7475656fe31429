"""What the reader gets: a table as CSV, Markdown and LaTeX, or the report of a check."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from tabulate import tabulate

from dgcodes._base.files import write_text

Cell = int | str | None  # None is an empty cell
Row = Sequence[Cell]

# Follows the label of a row or column that the paper does not have.
NEW = "†"
NEW_NOTE = f"{NEW} Not in the paper."

_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}

# Matches the d of "Max d", and not that of "Codes".
_VARIABLE = re.compile(r"\b([nd])\b")
# Matches "`w110`", and not "w110".
_BACKQUOTED = re.compile(r"`([^`]*)`")
# Matches the start of the line " Total & 2 & 7", and nothing in "n & Total".
_BEFORE_TOTALS = re.compile(r"^(?= *Total)", re.MULTILINE)

# The characters that a line of a LaTeX article holds in each font size, largest first.
_NORMAL_WIDTH = 72
_SMALLER_FONTS = {"footnotesize": 88, "scriptsize": 104}
_COLUMN_GAP = 3
# So many rows fit a page of a 12-point article, with a caption and notes. A float cannot break, so
# further rows would fall off the page. The paper's Table 5 has 25.
_ROWS_ON_A_PAGE = 25


class Report(NamedTuple):
    """The outcome of a check that passed."""

    text: str  # the whole report, in Markdown
    summary: str  # its verdict, for the terminal


def document(blocks: Iterable[str]) -> str:
    """Join Markdown's headings, paragraphs and tables."""
    return "\n\n".join(blocks) + "\n"


def cell_text(cell: Cell) -> str:
    """Write a cell as the paper does, with separators from five digits on.

    >>> cell_text(9653), cell_text(18807), cell_text(None)
    ('9653', '18,807', '')
    """
    if cell is None:
        return ""
    if isinstance(cell, int) and cell > 9999:
        return f"{cell:,}"
    return str(cell)


def length_label(n: int, longest_in_paper: int) -> str:
    """Write a length, with a mark if the paper stops before it.

    >>> length_label(7, 7), length_label(8, 7)
    ('7', '8†')
    """
    return f"{n}{NEW}" if n > longest_in_paper else str(n)


def csv_text(columns: Sequence[str], records: Iterable[Row]) -> str:
    """Write a header line and one line for each record."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(records)
    return text.getvalue()


def _padded(headers: Sequence[str], rows: list[list[str]], style: str, align: str) -> str:
    # tabulate fails if it has alignments and no row.
    alignments = [_ALIGNMENTS[letter] for letter in align] if rows else None
    return tabulate(rows, headers, style, disable_numparse=True, colalign=alignments)


def markdown_cell(cell: Cell) -> str:
    """Write a cell so that a | in it does not end it."""
    return cell_text(cell).replace("|", r"\|")


def markdown(headers: Sequence[str], rows: Iterable[Row], align: str) -> str:
    """Lay out a table. `align` has l, c or r for each column."""
    header_cells = [markdown_cell(header) for header in headers]
    cells = [[markdown_cell(cell) for cell in row] for row in rows]
    return _padded(header_cells, cells, "pipe", align)


def _tex(text: str) -> str:
    """Turn the little Markdown and mathematics that our tables use into LaTeX.

    Our captions, cells and notes hold none of LaTeX's other special characters.
    """
    if text == r"d \ n":
        return r"$d \backslash n$"
    text = _BACKQUOTED.sub(r"\\texttt{\1}", text)
    text = text.replace("#", r"\#")
    text = text.replace("GF(4)", r"$\mathrm{GF}(4)$")
    text = text.replace(NEW, r"$^\dagger$")
    return _VARIABLE.sub(r"$\1$", text)


def _smaller_font(width: int) -> str:
    """Return the largest font below the normal one in which so many characters fit a line."""
    for font, limit in _SMALLER_FONTS.items():
        if width <= limit:
            return font
    return "tiny"


@dataclass(frozen=True, kw_only=True)
class Table:
    """One table, as records for programs and as the paper would lay it out for people."""

    name: str  # the stem of its files

    # The CSV file.
    columns: Sequence[str]
    records: Sequence[Row]

    # The Markdown and LaTeX files.
    caption: str
    headers: Sequence[str]
    rows: Sequence[Row]
    align: str  # l, c or r for each header
    notes: Sequence[str] = ()

    def to_markdown(self) -> str:
        number = self.name.removeprefix("table")
        title = f"Table {number}. {self.caption}" if number.isdigit() else self.caption
        body = markdown(self.headers, self.rows, self.align)
        return document([f"# {title}", body, *self.notes])

    def _width(self) -> int:
        """Estimate the characters in a line of the printed table."""
        columns = zip(self.headers, *self.rows, strict=True)
        widths = [max(len(cell_text(cell)) for cell in column) for column in columns]
        return sum(width + _COLUMN_GAP for width in widths)

    def _tabular(self, rows: Sequence[Row]) -> str:
        """Return the tabular environment, with the rules of the booktabs package."""
        headers = [_tex(header) for header in self.headers]
        cells = [[_tex(cell_text(cell)) for cell in row] for row in rows]
        body = _padded(headers, cells, "latex_raw", self.align)
        for rule in (r"\toprule", r"\midrule", r"\bottomrule"):
            body = body.replace(r"\hline", rule, 1)
        return _BEFORE_TOTALS.sub(r"\\midrule\n", body)

    def _pages(self) -> list[Sequence[Row]]:
        """Cut the rows into the fewest pages that hold them, of about one size."""
        if len(self.rows) <= _ROWS_ON_A_PAGE:
            return [self.rows]
        pages = ceil(len(self.rows) / _ROWS_ON_A_PAGE)
        size = ceil(len(self.rows) / pages)
        return [self.rows[start : start + size] for start in range(0, len(self.rows), size)]

    def _float(self, rows: Sequence[Row], is_first: bool, is_last: bool) -> list[str]:
        """Return the lines of one table environment. All those of a table have one number."""
        lines = [r"\begin{table}", r"\centering"]
        caption = _tex(self.caption)
        if is_first:
            lines.append(rf"\caption{{{caption}}}")
        else:
            lines.append(r"\tablename~\thetable, continued\par\smallskip")
        width = self._width()
        if width > _NORMAL_WIDTH:
            lines.append(rf"\{_smaller_font(width)}\setlength{{\tabcolsep}}{{3pt}}")
        if is_first:
            lines.append(rf"\label{{tab:{self.name}}}")
        lines.append(self._tabular(rows))
        if is_last:
            for note in self.notes:
                lines.append(rf"\par\smallskip{{\footnotesize {_tex(note)}\par}}")
        lines.append(r"\end{table}")
        return lines

    def to_latex(self) -> str:
        pages = self._pages()
        lines = []
        for number, rows in enumerate(pages, 1):
            lines += self._float(rows, is_first=number == 1, is_last=number == len(pages))
        return "\n".join(lines) + "\n"

    def texts(self) -> dict[str, str]:
        """Return the content of each file, by its name."""
        return {
            f"{self.name}.csv": csv_text(self.columns, self.records),
            f"{self.name}.md": self.to_markdown(),
            f"{self.name}.tex": self.to_latex(),
        }

    def write(self, paths: Sequence[str]) -> None:
        """Write the CSV, Markdown and LaTeX files, in that order."""
        for path, text in zip(paths, self.texts().values(), strict=True):
            write_text(path, text)
