"""Statements of Magma, GAP, Sage and Python, with matrices in brackets. Nothing is evaluated."""

import re
from collections.abc import Iterator
from dataclasses import replace

from dgcodes._algebra.notation import shown, symbols
from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event, Gap
from dgcodes._formats.fields import FIELD, Alphabet, declared_field, size_of
from dgcodes._formats.lines import Lines
from dgcodes._formats.literals import Statement, literal_rows, tuples_as_lists
from dgcodes._formats.meanings import Matrix
from dgcodes._formats.titles import role_of

_ASSIGNMENT = re.compile(
    r"(?:Clifford: |time |\{)?([A-Za-z]\w{0,40})(?:\.?<(\w{1,20})>)? ?(?::?=|:)\s?"
)
_ONE = r"(?:Z\(2\)(?:\^0)?|Z\((?:4|2\^2)\)\^0|One ?\(«\d»\))"
_OPTION = re.compile(
    r"dtype ?= ?[\w.<|]+|order ?= ?[\d^*]+|shape ?= ?\([\d, ]+\)"
    r"|(?:ExtendedFormat|LinearSpan) ?:= ?\w+|\bd ?= ?\d+|(?<=GeneratorMatCode\(@,)[^,«@]*(?=,)"
    rf"|\* ?{_ONE}|{_ONE} ?\*|^return\b|% ?2$|\}}$"
)
_MATRIX = r"(?:Immutable)?Matrix|matrix|[KR]?MatrixSpace"
_CODE = r"(?:codes\.)?LinearCode|GeneratorMatCode|AdditiveCode|QuantumCode"
_CONSTRUCTOR = re.compile(
    rf"{_MATRIX}|{_CODE}|(?:np\.|numpy\.)?array|GF\d?|PauliList|StabilizerState"
    r"|(?:stim\.)?Tableau\.from_stabilizers"
)
_QUERY = re.compile(
    r"#|(?:Minimum|Weight|Automorphism|Is|Number|Dimension|Length|Size|Rank|Nrows|Ncols)\w*\("
    r"|\w+\.(?:minimum_|weight_|is_|rank|shape)"
)
_ROOT = re.compile(r"«4»\.(?:1|gen\(\)|primitive_element)|Primitive(?:Element|Root)\(«4»\)")
# A matrix waits for this many later ones, in case a statement makes a code of it.
_HELD = 64


class Script:
    """The names that earlier statements have bound, and the matrices not yet passed on."""

    def __init__(self, lines: Lines, alphabet: Alphabet) -> None:
        self._lines, self._alphabet = lines, alphabet
        self._fields: dict[str, str] = {}  # the names of fields, their ones, and sizes
        self._bound: dict[str, Matrix] = {}
        self._held: list[Matrix] = []

    def flush(self, keep: int = 0) -> Iterator[Event]:
        while len(self._held) > keep:
            yield from (matrix := self._held.pop(0), Matrix(0))
            for name in [name for name, each in self._bound.items() if each is matrix]:
                self._bound[name] = replace(matrix, rows=[])
            if len(self._bound) > 16 * _HELD:
                del self._bound[next(iter(self._bound))]

    def spoil(self) -> None:
        """Drop the matrices that a statement which cannot be read may have changed."""
        for matrix in self._held:
            self._lines.note(
                "spoiled", matrix.line, "left this matrix out, since a later statement fails"
            )
        self._held.clear()

    def _with_fields(self, text: str) -> str:
        """Write each field, or name of one, as «2» or «4»."""
        text = FIELD.sub(lambda match: f"«{size_of(match[1])}»", text)
        return re.sub(
            r"(?<![\w.«])[A-Za-z]\w*", lambda name: self._fields.get(name[0], name[0]), text
        )

    def _apply(self, call: str, sizes: list[int], matrix: Matrix) -> None:
        """Note what the constructors around a matrix say of its size, span and format."""
        if sizes and {len(row.symbols) for row in matrix.rows} != {sizes[-1]}:
            raise InputError(f"the rows do not have the {sizes[-1]} entries that this calls for")
        linear = bool(
            re.search(r"LinearCode|GeneratorMatCode|LinearSpan ?:= ?true", call)
            or re.search(r"AdditiveCode ?(?:\( ?|< ?«4», ?)«4»", call)
        )
        matrix.linear |= linear
        matrix.additive |= "AdditiveCode" in call and not linear
        if matrix.linear and matrix.additive:
            raise InputError("this matrix makes both a linear and an additive code; keep one")
        if re.search("ExtendedFormat ?:= ?true", call):
            matrix.format, matrix.size = "binary", 2
        if "GeneratorMatCode" in call and (sizes_named := re.findall(r"«(\d)»", call)):
            matrix.size = int(sizes_named[-1])
        has_integers = any(
            re.search("[23]", row.symbols) for row in matrix.rows if row.kind == "symbols"
        )
        if has_integers and (
            matrix.size == 2
            or re.search(rf"\b(?:{_MATRIX}|{_CODE})|[*%]", re.sub(r"order ?=\S+", "", call))
        ):
            raise InputError("in a field, the integers 2 and 3 are 0 and 1, not w and w^2; write w")
        if matrix.size == 2 and any(row.symbols.strip("01") for row in matrix.rows):
            raise InputError("this matrix is over GF(2), but has other entries than 0 and 1")

    def _sizes(self, call: str) -> list[int]:
        """Account for each word around a matrix, which stands as @. Return the sizes given."""
        sizes = []
        for word, after in re.findall(
            r"([\w.]+|«\d»|[^\s,()<>|!@:;])(?=\s?(.?))", _OPTION.sub("", call)
        ):
            if word.isascii() and word.isdigit() and len(word) < 9:
                sizes.append(int(word))
            elif not (word[0] == "«" or _CONSTRUCTOR.fullmatch(word)) and not (
                after == "," and re.fullmatch(r"[FK]\w?|GF\d?", word) and word not in self._bound
            ):
                raise InputError(
                    f"cannot read {shown(word)} here; give the generator matrix itself"
                )
        if len(sizes) > 2:
            raise InputError("a matrix has two sizes at most")
        return sizes

    def _literal(self, name: str, statement: Statement, backwards: bool) -> Iterator[Event]:
        text = statement.text
        first, last = text.index("["), text.rfind("]") + 1
        call = self._with_fields(f"{text[:first]}@{text[last:]}").strip()
        sizes, alphabet = self._sizes(call), self._alphabet
        size = declared_field(text + re.sub("«(.)»", r" GF(\1)", call))
        if re.fullmatch(r"G\d*", name) and re.match(r"\[\n \[", text):
            size = 4  # as `--to gap` writes it
        reverse = bool(re.search(r"\bPauliList\(|StabilizerState", text)) or backwards
        literal = tuples_as_lists(statement.part(first, last))
        groups = literal_rows(literal, sizes, alphabet, reverse)
        is_whole = re.match(r"\[\s*\[", literal.text) or (
            len(groups[0]) > 1 and groups[0][0].kind == "symbols"  # as MATLAB writes a matrix
        )
        is_flat = call.strip("(), ") == "@" and not is_whole and not size
        if is_flat and (not name or (len(groups[0]) == 1 and re.search(r"\d$", name))):
            yield from self.flush()  # a row of a matrix, or a list of Pauli strings
            if len(groups[0]) > 1:  # a second list may be another code, or more generators
                yield Gap(statement.line_at(first), titled=True)
            yield from (row._replace(label=name or row.label) for row in groups[0])
            return
        # Times GAP's one, or as the field of scalars, GF(2) may come with entries in GF(4).
        if size == 2 and re.search(r"\*|AdditiveCode ?\( ?«2», ?@", call) and alphabet.size == 4:
            size = 4 if any(row.symbols.strip("01") for rows in groups for row in rows) else 2
        for rows in groups:
            matrix = Matrix(
                statement.line_at(first), rows, size or alphabet.size, role=role_of(name)
            )
            matrix.height = sizes[0] if sizes[1:] else None
            self._apply(call, sizes, matrix)
            self._held.append(matrix)
            self._bound[name] = matrix
        yield from self.flush(_HELD if name else 0)

    def _declaration(self, name: str, root: str | None, value: str) -> bool:
        """Bind the name of a field or of an element."""
        marked, names = self._with_fields(value), self._alphabet.names
        if re.fullmatch(r"«\d»", marked):
            self._fields[name], self._alphabet.size = marked, int(marked[1])
            if root := root or next((match[2] for match in FIELD.finditer(value)), None):
                names[root] = 1 if marked == "«4»" else None
            return True
        if re.fullmatch(_ONE, marked):
            self._fields[name], names[name] = marked, 0
            return True
        if re.fullmatch("[0-9]{1,4}", marked) and name not in ("w", "W", "a", *names):
            self._fields[name] = marked
            return True
        if root:
            names[root] = None
            return "PolynomialRing" in value
        try:
            element = "w" if _ROOT.fullmatch(marked) else symbols(self._alphabet.spelled(value))
        except InputError:
            element = ""
        if element in ("w", "S"):
            names[name], self._alphabet.size = 1 + (element == "S"), 4
        elif name in ("w", "W", "a", *names):
            names[name] = None
        return element in ("w", "S")

    def _other(self, name: str, text: str, number: int) -> None:
        """Read a statement with no matrix in it, which must not change or replace one."""
        used = [self._bound[word] for word in re.findall(r"\w+", text) if word in self._bound]
        made = re.search(rf"(?:{_CODE}) ?(?:\([^()]*\)|<[^<>]*>)", call := self._with_fields(text))
        if made and len(used) == 1 and used[0].rows and (made[0] == call or _QUERY.match(call)):
            around = re.sub(r"\w+", lambda it: "@" if it[0] in self._bound else it[0], made[0])
            self._apply(around, self._sizes(around), used[0])
            self._bound |= {name: used[0]} if made[0] == call else {}
        elif (
            made
            or re.match(r"(?:for|while|if|repeat|function|procedure|def)\b", text)
            or (
                used
                and not _QUERY.match(text)
                and not (not name and re.fullmatch(r"(?i:print|display|view)[ (].*|\w+", text))
            )
        ):
            raise InputError(f"cannot read {shown(text)}; give the generator matrix itself")
        else:
            self._lines.note("title", number, f"skipped {shown(text)}")

    def read(self, statement: Statement) -> Iterator[Event]:
        for piece in statement.pieces():
            number, match = piece.line_at(0), _ASSIGNMENT.match(piece.text)
            name, value = (match[1], piece.part(match.end())) if match else ("", piece)
            with self._lines.at(number):
                declared_field(value.text)
                if "[" in value.text:
                    yield from self._literal(name, value, piece.text.startswith("Clifford"))
                elif not (match and self._declaration(name, match[2], value.text)):
                    self._other(name, value.text.replace("\n", " "), number)
