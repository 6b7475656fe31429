"""The layout of tables, and the three reports that hold results against the paper."""

import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from dgcodes._base.errors import InputError, MismatchError
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._paper.best_codes import confirmed_distances
from dgcodes._paper.certificates import Certificate, report_certificates
from dgcodes._paper.claims.evidence import Evidence
from dgcodes._paper.claims.report import checks, report_claims
from dgcodes._paper.claims.statements import Statement, read_statements
from dgcodes._paper.comparison import compare, report_comparison
from dgcodes._paper.layout import Table
from dgcodes._paper.resources import read_numbers

ROOT = Path(__file__).parents[2]
RESOURCES = ROOT / "workflow" / "resources"
PUBLISHED = ROOT / "results" / "published" / "tables"


def five_tables(directory):
    return [directory / f"table{number}.csv" for number in range(1, 6)]


def test_a_table_writes_empty_cells_separators_and_mathematics():
    table = Table(
        name="table9",
        columns=["n", "codes"],
        records=[(2, None), (3, 12345)],
        caption="Codes over GF(4)",
        headers=["n", "# Codes"],
        rows=[(2, None), ("Total", 12345)],
        align="cr",
    )
    texts = table.texts()
    assert texts["table9.csv"] == "n,codes\n2,\n3,12345\n"
    assert texts["table9.md"].startswith("# Table 9. Codes over GF(4)\n")
    assert "12,345" in texts["table9.md"]
    assert r"\caption{Codes over $\mathrm{GF}(4)$}" in texts["table9.tex"]
    assert "\\midrule\n Total" in texts["table9.tex"]


def test_the_comparison_gives_its_verdict_apart_from_its_text():
    report = report_comparison(compare(five_tables(PUBLISHED), five_tables(RESOURCES), 8, 36))
    assert report.text == (PUBLISHED / "comparison.md").read_text(encoding="utf-8")
    assert report.summary.endswith("match the paper (Tables 1-4 to n = 7, Table 5 to n = 26).")


def test_a_cell_that_only_we_have_is_a_difference(tmp_path):
    computed = five_tables(PUBLISHED)
    extra = tmp_path / "table1.csv"
    extra.write_text(computed[0].read_text() + "5,4,1\n")
    with pytest.raises(MismatchError, match="n = 5, d = 4: the paper has None, but 1 was"):
        report_comparison(compare([extra, *computed[1:]], five_tables(RESOURCES), 7, 26))


@pytest.mark.parametrize("line", ["2,two", "2,Total", "Total,2", "2"])
def test_a_bad_number_is_refused_by_its_line(tmp_path, line):
    path = tmp_path / "values.csv"
    path.write_text(f"# a comment\nn,d\n\n{line}\n")
    with pytest.raises(InputError, match=r"values\.csv, line 4"):
        read_numbers(path)


def test_a_certificate_names_the_equation_that_fails():
    holds = Certificate("Mass", "", found={2: 35}, required={2: 35})
    assert report_certificates([holds]).summary == "All 1 certificate equations hold exactly."
    with pytest.raises(MismatchError, match="Mass, n = 2: the search gives 34, but it must be 35"):
        report_certificates([holds._replace(found={2: 34})])


def test_a_generator_with_another_distance_is_refused():
    search = BestCirculants(13, 6, "circulant", "w101001110000", 0, 5, None, None, None)
    assert confirmed_distances([search]) == [6]
    with pytest.raises(MismatchError, match="d = 7, but has 6"):
        confirmed_distances([replace(search, d=7)])


def test_the_statements_use_every_check_once():
    _, statements = read_statements(RESOURCES / "claims.yaml")
    named = [statement.check for statement in statements if statement.check]
    assert sorted(named) == sorted(checks())


def test_a_value_without_a_check_is_not_taken_for_a_citation(tmp_path):
    path = tmp_path / "claims.yaml"
    text = (RESOURCES / "claims.yaml").read_text(encoding="utf-8")
    path.write_text(text.replace("      check: example_rank\n", ""), encoding="utf-8")
    with pytest.raises(InputError, match="a value but no check: B' has full rank"):
        read_statements(path)


def test_each_statement_gets_the_verdict_that_it_earns():
    given, _ = read_statements(RESOURCES / "claims.yaml")
    evidence = Evidence(given, {}, None, None)
    rank = Statement("Example", "B' has full rank.", "example_rank", 7)
    out_of_reach = Statement("Example", "There are many.", "two_million")
    cited = Statement("Example", "Others showed it.")
    assert report_claims([rank, out_of_reach, cited], evidence).summary == (
        "All 1 checked claims hold; 1 are cited from other work, and 1 need larger sizes."
    )
    with pytest.raises(MismatchError, match="The paper has 6, but 7 was computed"):
        report_claims([rank._replace(paper=6)], evidence)
    with pytest.raises(MismatchError, match="The paper has 6, 1, but 6, true was computed"):
        report_claims([Statement("Introduction", "", "symbol_maps", [6, 1])], evidence)
    with pytest.raises(InputError, match="no check named example_digraph"):
        report_claims([rank._replace(check="example_digraph")], evidence)


def test_rendering_tables_imports_nothing_heavy():
    program = (
        "import sys\n"
        "from dgcodes._paper import certificates, circulant_tables, class_tables, comparison\n"
        "print(*{'matplotlib', 'numba', 'pandas'} & set(sys.modules))"
    )
    heavy = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True)
    assert heavy.split() == []


def test_a_long_table_goes_on_in_further_floats_with_every_row_once():
    rows = [(f"row{number}",) for number in range(63)]
    table = Table(
        name="long",
        columns=["x"],
        records=rows,
        caption="Long",
        headers=["x"],
        rows=rows,
        align="l",
        notes=["A note."],
    )
    floats = table.to_latex().split("\\end{table}")[:-1]
    assert [text.count("row") for text in floats] == [21, 21, 21]
    assert [r"\caption" in text for text in floats] == [True, False, False]
    assert ["A note." in text for text in floats] == [False, False, True]
    assert re.findall(r"row\d+", "".join(floats)) == [name for (name,) in rows]
