"""The command line, run as a process."""

import json
import os
import pty
import resource
import signal
import subprocess
import sys

import pytest
import slow

from dgcodes import (
    Code,
    Equivalence,
    InputError,
    __version__,
    classify_codes,
    format_code,
    parse_codes,
    read_code,
    write_codes,
)

COMMANDS = """info distance words equivalent canon unique dual puncture shorten convert draw find
    classify search best reproduce"""
DGCODES = [sys.executable, "-m", "dgcodes"]
HEXACODE = Code.bordered("w1001")


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.fixture
def hard(rng, tmp_path):
    write_codes(tmp_path / "hard.txt", [slow.random_digraph_code(rng, 150)])
    return tmp_path / "hard.txt"


def test_help_has_examples_and_imports_nothing_heavy(cli):
    assert cli("--version").stdout == f"dgcodes {__version__}\n"
    for command in COMMANDS.split():
        done = cli(command, "--help", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
        assert f"  dgcodes {command} " in done.stdout and "numpy" not in done.stderr


def test_info_gives_every_field(cli):
    (found,) = objects(cli("info", "--bordered", "w1001", "--json", "--generators"))
    generators = [Equivalence(**each) for each in found.pop("aut_generators")]
    assert slow.group_order(generators, 6) == 2160
    assert found == {
        "n": 6,
        "k": 6,
        "d": 4,
        "weight_distribution": [1, 0, 0, 0, 45, 0, 18],
        "aut_order": 2160,
        **dict.fromkeys(["self_dual", "isodual", "formally_self_dual", "indecomposable"], True),
        "digraph6": HEXACODE.digraph_form().digraph6,
    }


def test_nulls_and_stabilizers_are_explained(cli):
    done = cli("info", "-", "--json", stdin="III\n---\nXXXX\nZZZZ\n")
    assert [(each["d"], each["digraph6"]) for each in objects(done)] == [(None, None), (4, None)]
    assert "line 1: d is none: this is the zero code" in done.stderr
    assert "line 3: this is the stabilizer of a [[4, 2]] quantum code" in done.stderr


@pytest.mark.parametrize("command", ["distance", "info"])
def test_a_time_limit_ends_with_bounds(cli, hard, command):
    done = cli(command, hard, "--json", "--time-limit", 0, status=3)
    (found,) = objects(done)
    assert found["d"] is None and "<= d <=" in done.stderr
    if command == "distance":
        assert found["lower"] < found["upper"] and found["word"] in read_code(hard)


def test_equivalent_prints_a_map_that_works(rng, cli, tmp_path):
    other = slow.disguise(rng, HEXACODE)
    write_codes(tmp_path / "a", [HEXACODE])
    write_codes(tmp_path / "b", [other, Code.circulant("w10000")], "pauli")
    yes, no = objects(cli("equivalent", "a", "b", "--json", status=1))
    assert yes.pop("equivalent") and not no["equivalent"]
    assert slow.apply(Equivalence(**yes), HEXACODE) == other
    assert cli("equivalent", "a", "--bordered", "w0110").stdout.startswith("yes")


def test_canon_dual_and_convert_chain(rng, cli):
    codes = [slow.disguise(rng, slow.random_digraph_code(rng, n)) for n in (3, 5, 5)]
    duals = cli("dual", "-", stdin="\n".join(format_code(c, "magma") for c in codes)).stdout
    assert parse_codes(duals) == [code.dual() for code in codes]
    keys = cli("canon", "-", stdin=cli("convert", "-", "--to", "digraph6", stdin=duals).stdout)
    assert keys.stdout.split() == [code.dual().canonical_key() for code in codes]


def test_draw(cli, tmp_path):
    cli("draw", "-", "-o", "g.svg", stdin="&AW\n&BP_\n")
    cli("draw", "--circulant", "w10", "--code-graph", "-o", "c.pdf")
    starts = {path.name: path.read_bytes()[:4] for path in tmp_path.iterdir()}
    assert starts == {"g-1.svg": b"<?xm", "g-2.svg": b"<?xm", "c.pdf": b"%PDF"}


def test_find_lists_classes_and_names_any_short_code(rng, cli):
    listed = cli("find", "--length", 6, "--distance", 4).stdout
    assert parse_codes(listed)[0].is_equivalent(HEXACODE)
    codes = [slow.disguise(rng, HEXACODE), Code(["w100", "1w00", "00w0", "000w"]), Code(["11"])]
    text = "\n---\n".join(map(format_code, codes))
    found, summed, outside = objects(cli("find", "-", "--json", stdin=text))
    assert found["digraph6"] == listed.split()[0]
    assert [part["aut_order"] for part in summed["components"]] == [12, 2, 2]
    assert (outside["index"], outside["key"]) == (None, codes[2].canonical_key())


def test_search(cli):
    (found,) = objects(cli("search", "--length", 13, "--json"))
    assert (found["d"], [each["aut_order"] for each in found["classes"]]) == (6, [13, 78])
    assert "time limit" in cli("search", "--length", 30, "--time-limit", 0, status=3).stderr


def test_sampling_says_what_it_is_and_gives_its_best_when_stopped(cli):
    done = cli("search", "--length", 14, "--sample", "--tries", 99, "--seed", 1)
    assert "d = 6" in done.stdout and "not exhaustive" in done.stdout
    arguments = ["search", "--length", "40", "--sample", "--tries", str(2**40), "--json"]
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        [*DGCODES, *arguments], stderr=terminal, stdout=subprocess.PIPE
    ) as process:
        while b"best d" not in os.read(screen, 4096):
            pass
        process.send_signal(signal.SIGINT)
        found = json.loads(process.stdout.read())
    code = Code.circulant(found["first_row"], bordered=found["kind"] == "bordered")
    assert (process.returncode, found["finished"], found["d"]) == (
        130,
        False,
        code.minimum_distance(),
    )


def test_the_quantum_distance(cli):
    text = "XXXX\nZZZZ\n---\nXXI\nIIZ\nZII\n"
    done = cli("distance", "-", "--quantum", "--json", "--keep-going", stdin=text, status=2)
    good, bad = objects(done)
    assert list(good) == ["n", "logical_qubits", "d", "word", "pauli", "lower", "upper"]
    assert (good["logical_qubits"], good["d"], good["pauli"].count("I")) == (2, 2, 2)
    assert bad["line"] == 4 and "rows 1 (XXI) and 3 (ZII) do not commute" in bad["error"]
    (found,) = objects(cli("info", "-", "--quantum", "--json", stdin=text[:10]))
    assert (found["d"], found["quantum_d"], found["pure"], found["css"]) == (4, 2, True, True)
    assert "--quantum" in cli("distance", "-", stdin=text[:10]).stderr


def test_local_maps_puncturing_shortening_and_words(cli, tmp_path):
    (tmp_path / "a").write_text("XXI\nZZI\nIIX")
    cli("equivalent", "a", "-", "--maps", "local", stdin="IXX\nIZZ\nXII", status=1)
    cli("equivalent", "a", "-", "--maps", "permutations", stdin="IXX\nIZZ\nXII")
    assert parse_codes(cli("puncture", "a", "--at", 0, "--at", 2).stdout) == [Code(["1", "w"])]
    assert parse_codes(cli("shorten", "a", "--at", 0).stdout) == [Code(["01"])]
    assert sorted(cli("words", "a", "--max-weight", 2).stdout.split()) == [
        "001",
        "110",
        "WW0",
        "ww0",
    ]


@pytest.mark.filterwarnings("error::dgcodes.InputWarning")
def test_classify(cli):
    arguments = "classify", "--length", 5, "--distance", 3
    expected = list(classify_codes(5, d=3))
    for name in ("gf4", "magma", "latex", "mtx", "pauli"):
        assert parse_codes(cli(*arguments, "--to", name).stdout) == [each.code for each in expected]
    found = [
        (Code(each["generators"]), each["aut_order"]) for each in objects(cli(*arguments, "--json"))
    ]
    assert found == [(each.code, each.aut_order) for each in expected]
    done = cli(*arguments, "--count", "--json")
    assert objects(done)[0]["classes"] == 9 and "estimate" in done.stderr
    assert not cli("classify", "--length", 7, "--count", "--time-limit", 0.2, status=3).stdout


def test_reproduce_hands_its_arguments_over_as_typed(cli):
    done = cli(
        "reproduce", "-Rsearch_circulants", "-n", "table5", "--config", "max_circulant_length=5"
    )
    assert "rule search_circulants" in done.stdout + done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("info missing.txt", "missing.txt: No such file"),
        ("info .", "Is a directory"),
        ("info", "give one source"),
        ("info --circulant 110", "--circulant: a first row"),
        ("info - --format csv", "no format 'csv'"),
        ("distance - --time-limit nan", "seconds"),
        ("equivalent - -", "only one"),
        ("convert - --to digraph6", "standard input, line 1: this code has no digraph form"),
        ("draw - -o never.svg", "--code-graph"),
        ("convert - --to nothing", "no format 'nothing'"),
        ("dual - -o no/such/file", "no/such/file: No such file"),
        ("draw - -o picture.gif", ".svg"),
        ("find", "--length"),
        ("find --length 8", "ends at length 7"),
        ("search --length 99", "ends at length 40"),
        ("search --length 65 --sample", "ends at length 64"),
        ("puncture - --at 2", "no coordinate 2"),
        ("equivalent - --circulant w1 --maps some", "--maps"),
        ("classify --length 14 --distance 6", "--force"),
        ("classify --length 3 --dimension 7", "no (3, 2^7"),
    ],
)
def test_bad_usage_has_status_2_and_a_cause(cli, arguments, cause):
    done = cli(*arguments.split(), stdin="w1\n", status=2)
    assert cause in done.stderr and not done.stdout


def test_a_failed_write_changes_nothing(cli, tmp_path):
    (tmp_path / "out").write_text("mine")
    cli("dual", "-", "-o", "out", stdin="&AW\n&\n", status=2)

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    done = cli("dual", "-", "-o", "out", stdin="&AW\n" * 99, status=2, preexec_fn=little_room)
    assert "out: File too large" in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "mine"}


def test_standard_output_by_name_is_added_to_and_a_long_name_is_written(cli, tmp_path):
    log = tmp_path / "log"
    log.write_text("mine\n")
    arguments = ["convert", "--circulant", "w1", "--to", "digraph6", "-o"]
    with log.open("a") as stream:
        subprocess.run([*DGCODES, *arguments, "/dev/stdout"], stdout=stream, check=True)
    assert log.read_text() == "mine\n&AW\n"
    cli(*arguments, "符" * 80)
    assert (tmp_path / ("符" * 80)).read_text() == "&AW\n"


def test_a_closed_pipe_ends_quietly(tmp_path):
    (path := tmp_path / "many.d6").write_text("&BP_\n" * 100_000)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*DGCODES, "distance", path], **pipes) as process:
        assert process.stdout.readline().startswith(b"(3, 2^3): d = 2")
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_terminal_sees_bounds_and_ctrl_c_stops_the_work(hard):
    screen, terminal = pty.openpty()
    with subprocess.Popen([*DGCODES, "distance", hard], stderr=terminal) as process:
        os.close(terminal)
        try:
            shown = b""
            while b"<= d <=" not in shown:
                shown += os.read(screen, 4096)
        finally:
            process.send_signal(signal.SIGINT)
    os.close(screen)
    assert b"<= d <=" in shown and process.returncode == 130


def test_an_unknown_format_changes_no_file_even_with_no_code_to_write(tmp_path):
    (tmp_path / "kept").write_text("w\n")
    with pytest.raises(InputError, match="no format"):
        write_codes(tmp_path / "kept", [], "nonsense")
    assert (tmp_path / "kept").read_text() == "w\n"


@pytest.mark.parametrize(("line", "header"), [("I________", ">>graph6<<"), ("Bw", "")])
def test_graph6_gets_a_header_only_if_it_would_not_read_back(tmp_path, line, header):
    code = Code.from_digraph6(line)
    write_codes(tmp_path / "out", [code, code], "graph6")
    written = (tmp_path / "out").read_text()
    assert written == f"{header}{line}\n{line}\n"
    assert parse_codes(written) == [code, code]
