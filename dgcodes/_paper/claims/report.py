"""Run each statement's check, and set the result beside the paper's value."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from dgcodes._base.errors import InputError, MismatchError
from dgcodes._paper.claims import circulants, definitions, example, representation
from dgcodes._paper.claims.evidence import Evidence, Finding, TooSmallError
from dgcodes._paper.claims.statements import Statement


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if not isinstance(value, list):
        return f"`{value}`" if isinstance(value, str) else str(value)
    stacked = all(isinstance(part, str | list) for part in value)
    return ("<br>" if stacked else ", ").join(map(_shown, value))


def _find(check: str, evidence: Evidence) -> Finding:
    for module in (definitions, example, representation, circulants):
        if function := getattr(module, check, None):
            return function(evidence)
    raise InputError(f"there is no check named {check}")


def _row(statement: Statement, evidence: Evidence) -> list[str]:
    """Return the statement, the paper's value, the computed one, the scope and the verdict."""
    if statement.check is None:
        return [statement.says, "", "", "", "cited"]
    try:
        value, scope = _find(statement.check, evidence)
    except TooSmallError as reason:
        return [statement.says, _shown(statement.paper), "", str(reason), "not checked"]
    verdict = "holds" if value == statement.paper else "FAILS"
    return [statement.says, _shown(statement.paper), _shown(value), scope, verdict]


def claims_report(statements: Sequence[Statement], evidence: Evidence) -> str:
    """Return the report, or raise an error that names each statement that fails."""
    rows = [(statement.section, _row(statement, evidence)) for statement in statements]
    if failed := [row for _, row in rows if row[-1] == "FAILS"]:
        lines = [
            f"{says} The paper has {paper}, but {ours} was computed"
            for says, paper, ours, *_ in failed
        ]
        raise MismatchError("\n".join(["a claim does not hold", *lines]))
    held, cited, skipped = (
        sum(row[-1] == verdict for _, row in rows) for verdict in ("holds", "cited", "not checked")
    )
    lines = [
        "# The paper's claims",
        "",
        f"All {held} checked claims hold; {cited} are cited from other work"
        + (f", and {skipped} need larger sizes." if skipped else "."),
    ]
    # The cells are too uneven to pad.
    for section, group in groupby(rows, lambda row: row[0]):
        lines += [
            "",
            f"## {section}",
            "",
            "| Statement | Paper | Computed | Checked on | Verdict |",
        ]
        lines.append("|---|---|---|---|---|")
        lines += ["| " + " | ".join(c.replace("|", r"\|") for c in row) + " |" for _, row in group]
    return "\n".join(lines) + "\n"
