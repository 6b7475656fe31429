"""The workflow's outputs, and what a change makes it run again."""

import gzip
import shutil
import warnings

import pandas as pd
import pytest
from project import ROOT, Project

from dgcodes import Code, classify, load_circulants, load_database, read_codes
from dgcodes._database.places import SHIPPED

pytestmark = pytest.mark.long


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("with space"))
    project.output = project.run("all")
    return project


@pytest.fixture
def project(built, tmp_path):
    """The finished run, put back as it was after the test."""
    backup = shutil.copytree(built.path, tmp_path / "backup")
    yield built
    shutil.rmtree(built.path)
    backup.rename(built.path)


def test_the_tables_have_the_papers_values(built):
    assert "cells match the paper (Tables 1-4 to n = 5, Table 5 to n = 13)" in built.output
    assert built.text("tables/table1.csv") == (
        "n,d,codes\n2,1,1\n2,2,1\n3,1,4\n3,2,3\n4,1,27\n4,2,21\n4,3,1\n5,1,322\n5,2,262\n5,3,9\n"
    )
    assert built.text("tables/table4.csv") == "n,d,codes\n2,2,1\n3,2,1\n4,2,2\n5,2,3\n5,3,1\n"
    assert built.text("tables/table5.csv").endswith("11,5,21,0\n12,6,2,1\n13,6,2,0\n")
    assert built.text("tables/totals.csv").endswith("4,49,62,80\n5,593,669,787\n")
    assert built.text("tables/exceptional.csv") == "n,d,codes\n4,1,1\n5,1,14\n5,2,1\n"
    assert "Total&2&7&49&593\\\\\n\\bottomrule" in built.text("tables/table1.tex").replace(" ", "")


def test_the_run_ends_with_the_verdict_of_each_check(built):
    ending = built.output.rpartition("Finished job")[2]
    for verdict in ("certificate equations hold", "checked claims hold", "cells match the paper"):
        assert verdict in ending


def test_the_exceptional_representative_is_one(built):
    code = Code(built.text("tables/exceptional.md").splitlines()[-1].split("`")[1::2])
    assert (code.n, code.k, code.minimum_distance(), code.digraph_form()) == (5, 5, 2, None)
    assert code.is_indecomposable()


def test_the_databases_open_everywhere(built):
    directory = built.results / "database"
    assert load_database(5, directory=directory).equals(classify(5))
    assert len(pd.read_csv(directory / "n4.csv.gz")) == 49
    with warnings.catch_warnings(action="error"):  # the header is read, and nothing is skipped
        assert len(list(read_codes(directory / "n4.csv.gz"))) == 49
    assert load_circulants(13, directory=directory).aut_order.tolist() == [13, 78]


def test_the_databases_in_the_package_are_the_workflows(built):
    for n in range(2, 6):
        made = built.results / f"database/n{n}.csv.gz"
        shipped = SHIPPED / made.name
        # The compressed bytes depend on the version of zlib.
        assert gzip.decompress(made.read_bytes()) == gzip.decompress(shipped.read_bytes())


def test_claims_beyond_the_size_are_not_called_checked(built):
    rows = built.text("claims.md").splitlines()
    assert next(row for row in rows if "W_13" in row).endswith("| holds |")
    assert next(row for row in rows if "Length 26" in row).endswith("| not checked |")


def test_the_report_has_captioned_results(project):
    project.run("all", "--report", "report.html")
    page = (project.path / "report.html").read_text(encoding="utf-8")
    assert all(name in page for name in ("table1.md", "claims.md", "figure2.svg", "Singleton"))


def test_only_what_depends_on_a_change_runs_again(project):
    assert project.planned("all") == set()
    (project.results / "tables/table2.csv").unlink()
    assert project.planned("tables") == {"render_classes", "compare_tables", "tables"}
    assert project.planned("table5", "--config", "max_length=4") == set()
    assert project.planned("table1", "--config", "max_length=4") == {"render_classes", "table1"}


def test_an_edited_algorithm_runs_again(project):
    shutil.copytree(ROOT / "dgcodes", project.path / "dgcodes")
    project.append("dgcodes/_classification/duality_kernels.py", "UNUSED = 1")
    project.append("dgcodes/_classification/lengthening_kernels.py", "# Only a comment.")
    planned = project.planned("tables")
    assert "filter_duality" in planned and not {"lengthen", "search_circulants"} & planned


def test_a_long_run_repeats_only_when_its_version_is_raised(project):
    shutil.copytree(ROOT / "dgcodes", project.path / "dgcodes")
    shard = "results/sampled/n64/0.json"
    shutil.copytree(ROOT / "results/published/sampled/n64", project.results / "sampled/n64")
    project.run(shard, "--touch", "--force")  # as if it had been computed here
    project.append("dgcodes/_circulants/sampling.py", "UNUSED = 1")
    assert project.planned(shard) == set()
    raised = 'LONG_RUNS["sampled"] = LONG_RUNS["sampled"]._replace(version=99)'
    project.append("dgcodes/_runs/long_runs.py", raised)
    assert project.planned(shard) == {"sample_circulants"}


def test_the_further_tables(built):
    assert built.text("tables/digraphs.csv").endswith("3,13,7\n4,199,49\n")
    assert built.text("tables/optimal.csv").endswith("6,4,1,1,1,1\n7,4,,,,\n")
    assert built.text("tables/sampled.csv").splitlines()[1].startswith("13,6,circulant,w")


def test_the_best_table_has_a_code_and_a_bound_for_each_length(built):
    best = pd.read_csv(built.results / "tables/best.csv")
    assert list(best.columns) == ["n", "d", "upper", "construction", "digraph6", "best_elsewhere"]
    assert best.n.tolist() == list(range(2, 14))
    assert best.d.tolist() == [2, 2, 3, 3, 4, 4, 4, 4, 5, 5, 6, 6]
    assert (best.d <= best.upper).all()
    assert [Code.from_digraph6(text).minimum_distance() for text in best.digraph6] == list(best.d)
    assert built.text("tables/cayley.csv").splitlines()[1].startswith("12,6,")


def test_touching_gives_no_verdict(project):
    assert "match" not in project.run("tables", "--touch", "--forceall").replace("matching", "")


def test_a_target_runs_only_its_own_jobs(tmp_path):
    expected = {"lengthen", "count_classes", "render_classes", "table1"}
    assert Project(tmp_path).planned("table1") == expected


def test_a_mismatch_fails_and_names_the_cell(project):
    project.edit("workflow/resources/table1.csv", ",262,", ",263,")
    output = project.run("tables", fails=True)
    assert "Table 1, n = 5, d = 2: the paper has 263, but 262 was computed" in output
    assert not (project.results / "tables/comparison.md").exists()


def test_a_false_claim_fails_the_run(project):
    project.edit("workflow/resources/claims.yaml", "247y^6", "248y^6")
    assert "W_13. The paper has `1 + 248y^6" in project.run("claims", fails=True)


@pytest.mark.parametrize(
    ("settings", "messages"),
    [
        (["max_lenght=5", "max_length=1"], ["did you mean max_length?", "from 2 to 8, not 1"]),
        (["max_length=9", "max_circulant_length=ten"], ["out of reach", 'to 40, not "ten"']),
    ],
)
def test_a_bad_configuration_is_refused_at_once(tmp_path, settings, messages):
    project = Project(tmp_path)
    output = project.run("--config", *settings, fails=True)
    assert all(message in output for message in messages) and not project.results.exists()
    assert "common.smk" not in output
