"""One table as CSV, Markdown and LaTeX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tabulate import tabulate

from dgcodes._base.files import write_text

if TYPE_CHECKING:
    import pandas as pd

Cell = int | str | None

# Follows the label of a row or column that the paper does not have.
NEW = "†"


def cell_text(cell: Cell) -> str:
    """Write a cell as the paper does, with separators from five digits on.

    >>> cell_text(9653), cell_text(18807), cell_text(None)
    ('9653', '18,807', '')
    """
    if isinstance(cell, int):
        return f"{cell:,}" if cell > 9999 else str(cell)
    return cell or ""


def _tabulate(headers: Sequence[str], rows: list[list[str]], style: str, align: str) -> str:
    names = [{"l": "left", "c": "center", "r": "right"}[letter] for letter in align]
    return tabulate(rows, headers, style, disable_numparse=True, colalign=names if rows else None)


def markdown(headers: Sequence[str], rows: Sequence[Sequence[Cell]], align: str) -> str:
    """Lay out a table. `align` has l, c or r for each column."""
    cells = [[cell_text(cell).replace("|", r"\|") for cell in row] for row in rows]
    return _tabulate([name.replace("|", r"\|") for name in headers], cells, "pipe", align)


def _tex(text: str) -> str:
    text = re.sub(r"`([^`]*)`", r"\\texttt{\1}", text).replace("#", r"\#")
    text = text.replace("GF(4)", r"$\mathrm{GF}(4)$").replace(NEW, r"$^\dagger$")
    return r"$d \backslash n$" if text == r"d \ n" else re.sub(r"\b([nd])\b", r"$\1$", text)


@dataclass
class Table:
    """`frame` is the data, one record a row. `headers` and `rows` are the paper's layout."""

    name: str
    caption: str
    frame: "pd.DataFrame"
    headers: list[str]
    rows: list[list[Cell]]
    align: str
    notes: list[str]

    def to_markdown(self) -> str:
        number = self.name.removeprefix("table")
        title = f"Table {number}. {self.caption}" if number.isdigit() else self.caption
        blocks = [f"# {title}", markdown(self.headers, self.rows, self.align), *self.notes]
        return "\n\n".join(blocks) + "\n"

    def to_latex(self) -> str:
        cells = [[_tex(cell_text(cell)) for cell in row] for row in self.rows]
        body = _tabulate(list(map(_tex, self.headers)), cells, "latex_raw", self.align)
        for rule in ("toprule", "midrule", "bottomrule"):
            body = body.replace(r"\hline", f"\\{rule}", 1)
        body = re.sub(r"(?m)^(?= *Total)", r"\\midrule\n", body)
        head = [r"\begin{table}", r"\centering", rf"\caption{{{_tex(self.caption)}}}"]
        # An article's line holds about 70 characters, counting three between columns.
        columns = zip(
            self.headers, *([cell_text(c) for c in row] for row in self.rows), strict=True
        )
        if (width := sum(3 + max(map(len, column)) for column in columns)) > 72:
            size = "footnotesize" if width <= 88 else "scriptsize" if width <= 104 else "tiny"
            head.append(rf"\{size}\setlength{{\tabcolsep}}{{3pt}}")
        notes = [rf"\par\smallskip{{\footnotesize {_tex(note)}\par}}" for note in self.notes]
        return "\n".join([*head, rf"\label{{tab:{self.name}}}", body, *notes, r"\end{table}", ""])

    def texts(self) -> dict[str, str]:
        """Return the content of each file, by its name."""
        return {
            f"{self.name}.csv": self.frame.to_csv(index=False, lineterminator="\n"),
            f"{self.name}.md": self.to_markdown(),
            f"{self.name}.tex": self.to_latex(),
        }

    def write(self, paths: Sequence[str]) -> None:
        """Write the CSV, Markdown and LaTeX files."""
        for path, text in zip(paths, self.texts().values(), strict=True):
            write_text(path, text)
