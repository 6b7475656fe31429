"""The patterns behind the source digests, held against Python's parser on every file."""

import ast
import io
import tokenize

from project import ROOT

from dgcodes._base import sources

FILES = [*ROOT.glob("dgcodes/**/*.py"), *ROOT.glob("workflow/scripts/*.py")]
DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)


def without_prose(text):
    lines = text.splitlines()
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        if token.type == tokenize.COMMENT:
            line, column = token.start
            lines[line - 1] = lines[line - 1][:column]
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, DOCUMENTED) and ast.get_docstring(node) is not None:
            docstring = node.body[0]
            for line in range(docstring.lineno, docstring.end_lineno + 1):
                lines[line - 1] = ""
    return "\n".join(lines)


def test_a_digest_drops_the_prose_and_nothing_else():
    for file in FILES:
        expected = without_prose(file.read_text(encoding="utf-8"))
        assert sources._code(file).split() == expected.split(), file


def test_every_import_of_the_package_is_one_that_a_digest_follows():
    for file in FILES:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                assert not any(name.name.startswith("dgcodes") for name in node.names), file
            if isinstance(node, ast.ImportFrom):
                assert node.level == 0, file
                if node.module == "dgcodes":
                    assert [name.name for name in node.names] == ["__version__"], file
