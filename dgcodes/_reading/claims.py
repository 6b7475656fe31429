"""Step 3: what words say of a matrix. Titles, comments, names, keys and calls all come here.

Elsewhere words only mark a container or a layout, as a table's header does.
"""

import re
from enum import Enum, auto
from functools import lru_cache

from dgcodes._reading import INPUT_FORMATS
from dgcodes._reading.facts import (
    Claim,
    CodeNumber,
    CssPart,
    Fact,
    Format,
    Layout,
    Role,
    Span,
    Trait,
    Vertices,
)
from dgcodes._reading.parameters import field_in, levels_in, sizes_in
from dgcodes._reading.patterns import regex

# Longer text is cut, since nobody states a matrix's role in the middle of a page.
_LONGEST_TEXT = 2000


class Voice(Enum):
    """Where words stand, which decides how far they are trusted."""

    TITLE = auto()  # a line of words above rows: binding
    NAME = auto()  # a variable, a label or a key: binding
    CALL = auto()  # code around a matrix, or a command whose output follows: binding
    COMMENT = auto()  # a remark, unless it is nothing but a name for the rows below
    PROSE = auto()  # a remark


# The patterns below are matched against lower-case words with one space between them.
_ROLES = {
    Role.LOGICALS: r"logicals?(?! (?:qubit|qudit|error|dimension|state|gate|zero))"
    r"|destabili[sz]ers?|destabs?|observables?|encoded(?= (?:[xz]|operators?)\b)",
    Role.GAUGE: r"gauges?(?! (?:qubit|colou?r|fix|code|theor))",
    Role.STABILIZERS: r"stabili[sz](?:ers?|ed)(?! (?:code|state|formalism))|stabs?",
    Role.CHECKS: r"(?:parity ?)?check(?:s|mat|matrix)?(?! (?:that|if|the|whether)\b)"
    r"|(?:parity|control)(?= matri)|kontrollmatrix|syndrome former|pcm",
    Role.GENERATORS: r"generat(?:ors?|ing)(?! polynomial)|generatormatrix|gens?",
    Role.EDGES: r"edges|edge ?list|arcs|arc ?list",
}
_ROLE_PATTERNS = {role: regex(rf"\b(?:{words})\d*\b") for role, words in _ROLES.items()}
# "Stabilizer generators" are stabilizers: the first role leaves no room for the others.
_COVERS = {
    Role.LOGICALS: {Role.GENERATORS},
    Role.GAUGE: {Role.GENERATORS, Role.CHECKS},
    Role.STABILIZERS: {Role.GENERATORS, Role.CHECKS},
}
# Words that add nothing to a name, as in "the X-type check matrix".
_FILLER = regex(
    r"the|of|are|is|for|type|code|css|matrix|matrices|mat|operators?|ops?|group|list|set"
    r"|strings?|paulis?|tableau|rows?|binary|symplectic|isotropic|adjacency|[hgs]?[xz]\d*|[hgs]\d*|\d+"
)
_OTHER_THINGS = regex(
    r"(?:\w+ )?(?:errors|syndromes?|weights|distribution|enumerator|permutations?|perm"
    r"|parameters|params|corrections|coordinates|coords|labels|shape|signs|phases)"
)
# Takes "zbar 1", "lx" and "x l and z l"; leaves "hx". It is matched against the words run together.
_ONE_LOGICAL = r"(?:[xz]\d*(?:log|l|bar)|(?:log|l|bar|overline)[xz])\d*"
_SHORT_LOGICAL = regex(rf"l\d*|{_ONE_LOGICAL}(?:(?:and)?{_ONE_LOGICAL})?")
_NEAR_LOGICALS = regex(r"\b(?:logical|normali[sz]er|centrali[sz]er|errors\b)")
# Takes "code 2" and "code no 2 of 5"; leaves "code 5 1 3", which are its parameters.
_CODE_NUMBER = regex(r"code (?:no |number )?(\d{1,9})(?: of \d+)?")
# Takes "phase flip code", "hexacode" and "code b"; leaves "the code is cyclic".
_NAME_OF_A_CODE = regex(r"(?:\w+ ){0,6}\w*code(?: \w+)?")
# Takes "hx" and "s z2"; leaves "x".
_SHORT_PART = regex(r"\b([hsg]) ?([xz])\d*\b")
_ERROR_TYPE = regex(r"\b([xz])(?: type)? errors?\b")
_NAMED_PART = regex("[xz] (?:part|block)")
# Takes "h", "h2" and "matrix h"; leaves "hx".
_NAME_H = regex(r"(?:matrix )?h\d*(?: \d+| matrix| mat)?")
# Takes "H_hamming", "hamming_H", "\tilde{H}" and "H(C)", as written; leaves "Hx" and "h_gate".
_VARIABLE_H = regex(r"(?:\\\w+\{|\{)*+H\}*+(?:[_^'].*|\([A-Z\\].*)?|\w+_H")
_ROLE_OF_LETTER = {"h": Role.CHECKS, "s": Role.STABILIZERS, "g": Role.GENERATORS}
_PARTS = {"x": CssPart.X, "z": CssPart.Z}

# Takes "non linear", "not a gf 4 linear" and "rather than the parity check".
_DENIED = regex(
    r"\b(?:no[nt]?|isn t|aren t|without|rather than|instead of)"
    r"(?: an?| the| yet| just| only| merely| necessarily| parity| gf ?\d| f ?\d)* \w+"
)
# Takes "linear 6 3 code", "linear hexacode" and "gf 4 linear"; leaves "linear cluster state".
_LINEAR = regex(
    r"\blinear(?: \w+){0,5} (?!en|de)\w*codes?\b|\blinear span\b"
    r"|\bg?f ?4 linear\b|\blinear over g?f ?4\b"
    r"|\bis linear\b(?! 0| false)|^linear(?: 1| true)?$"
)
_LINEAR_OVER_ANOTHER_RING = regex(r"\b(?:f ?2|gf 2|z ?4) linear\b")
_SIDE = "(?:part|half|bits|columns)"
# Takes "z part first", "first 5 columns are x" and "ordering zx"; leaves "z checks first".
# The group that matches is the letter that comes first in a row.
_FIRST_SIDE = regex(
    rf"\b([xz]) {_SIDE} (?:first|then|before|followed)\b|\b(z) first\b"
    rf"|\bfirst(?: \w+)? {_SIDE}(?: \w+){{0,2}}? ([xz])\b"
    r"|\b(?:order|ordering|layout|format|convention) (z)x\b"
)
# Takes "interleaved bits" and "layout pairs"; leaves "an interleaved code".
_PAIRS = regex(r"\binter(?:leav|calat)ed\b(?! code)|\b(?:layout|format|ordering) (?:pairs|xzxz)\b")
_ADJACENCY = regex(r"\badjacency\b(?! list)")
_SUBSYSTEM = regex(r"\bsubsystem\b|\bbacon shor\b|\bgauge (?:qubit|code|colou?r)")
# Takes "g t" and "one generator per column"; leaves "column 3".
_TRANSPOSED = regex(
    r"\btranspose|\bcolumns?\b(?! \d)"
    r"|\b(?:[hg]|[hg] ?[xz]) ?(?:t|tr|top|intercal|dagger)$|^t [hg]$"
)
# Takes "with 7 columns" and "z columns", which say nothing of where the generators are.
_COLUMNS_OF_A_ROW = regex(r"\b(?:(?:with|and|has|first|last) (?:\d+|n)|[xz]) columns\b")

# These are matched against the text as it is written.
# Takes "[I | A]", "(A | I_3)" and "cyclic shifts"; leaves "(X | Z)" and "a cyclic code".
_PARTIAL = regex(
    r"""
      [(\[]\s*I(?:_\{?\w+\}?)?\s*(?:\||\\mid) | (?:\||\\mid)\s*I(?:_\{?\w+\}?)?\s*[)\]]
    | (?i: cyclic(?:ally)?[\ _](?:shift|permut) | first[\ _]row | redundancy | coefficients
         | together\ with )
    """,
    re.VERBOSE,
)
# Takes "2 = Y", "Y=2", "a = w^2" and "little endian"; leaves "n = 3".
_LEGEND = regex(
    r"\b[23] ?(?:=|->|is) ?[YZ]\b|\b[YZ] ?= ?[23]\b|\b[a-v] ?= ?w\^2"
    r"|\b3 ?(?:=|is|stands for) ?(?:w\b(?!\^)|zero)"
    r"|(?i:endian|discrete log|exponents|logarithm)"
)
# Takes "(X|Z)", "H_Z | H_X", "Z part | X part" and "Z2 Z3 | X1"; leaves "X|X".
_X_AND_Z = regex(
    rf"""(?i)
    (?<![a-z]) (?:[hgs]_?)? ([xz]) (?:_?\d+|[-_\ ]{_SIDE})?
    \s*+(?:\||\\mid|\\vert)\s*+ (?:[hgs]_?)? (?!\1)[xz] (?![a-z])
    """,
    re.VERBOSE,
)
# Takes the header "z0,z1,x0,x1"; leaves "x0,z0,x1,z1".
_X_AND_Z_COLUMNS = regex(r"(?i)\W*+([xz])_?\d+(?:\W+\1_?\d+)+(?:\W+(?!\1)[xz]_?\d+)+\W*")
# Takes the header "x0,z0,x1,z1".
_PAIRED_COLUMNS = regex(
    r"(?i)\W*+([xz])_?\d+\W+(?!\1)[xz]_?\d+(?:\W+\1_?\d+\W+(?!\1)[xz]_?\d+)++\W*"
)
_FORMAT = regex(rf"[#%/ ]*format: *({'|'.join(INPUT_FORMATS)})[\s,;]*")
_VERTICES = regex(r"(?i)[#%/ ]*vertices: *([0-9]{1,9})[\s,;]*")
# Takes SNAP's "Nodes: 5" and "5 vertices"; leaves "node 5".
_VERTEX_COUNT = regex(
    r"(?i)(?:nodes|vertices) ?:?[=:] ?([0-9]{1,9})\b|\b([0-9]{1,9}) (?:nodes|vertices)\b"
)

_OWNER = regex(r"^(?:self|cls|this|obj)\.")
_FONTS = regex(r"\\(?:math\w\w|text\w{0,2}|operatorname|left|right|rm|bf)\b")
# Parts "parityCheck_Hx2" into parity, Check and Hx2, and keeps "PCMs" whole.
_WORD = regex(r"[A-Z]{2,}s\b|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+")


def claims_in(text: str, line: int, voice: Voice) -> list[Claim]:
    """Return all that some words say of a matrix.

    >>> [claim.fact for claim in claims_in("Z-type parity checks:", 1, Voice.TITLE)]
    [<Role.CHECKS: 2>, <CssPart.Z: 2>]
    >>> [claim.binding for claim in claims_in("# see the check matrix in [3]", 1, Voice.COMMENT)]
    [False]
    """
    if not text:
        return []
    text = text[:_LONGEST_TEXT]
    quote = text.strip(" \t#%/,;:=")
    if voice is Voice.COMMENT and (directive := _FORMAT.fullmatch(text)):
        return [Claim(Format(directive[1]), line, quote)]
    if voice is Voice.COMMENT and (directive := _VERTICES.fullmatch(text)):
        return [Claim(Vertices(int(directive[1])), line, quote)]

    is_binding = voice in (Voice.TITLE, Voice.NAME, Voice.CALL)
    names_rows = is_binding or (voice is Voice.COMMENT and is_only_a_name(text))
    claims = [Claim(fact, line, quote, names_rows) for fact in _roles_in(text)]
    claims += [Claim(fact, line, quote, is_binding) for fact in _traits_in(text)]

    may_be_heading = names_rows and voice is not Voice.NAME
    numbered = _CODE_NUMBER.fullmatch(_words(text))
    if may_be_heading and numbered:
        claims.append(Claim(CodeNumber(int(numbered[1])), line, quote))
    elif voice is Voice.COMMENT and _NAME_OF_A_CODE.fullmatch(_words(text)):
        claims.append(Claim(Trait.PERHAPS_NEXT_CODE, line, quote, binding=False))

    field = field_in(text)
    if field:
        claims.append(Claim(field, line, quote, is_binding))
    if voice is not Voice.CALL:  # where brackets hold data
        stated = sizes_in(text, field)
        # A title with two sets of parameters tells how one code came from another.
        is_heading = is_binding and len({each.size for each in stated}) == 1
        for each in stated:
            claims += [Claim(fact, line, each.quote, is_heading) for fact in each.facts]
        claims += [Claim(fact, line, words, binding=False) for fact, words in levels_in(text)]
    if count := _VERTEX_COUNT.search(text):
        claims.append(Claim(Vertices(int(count[1] or count[2])), line, count[0], binding=False))
    return claims


def claims_of_setting(name: str, value: str, line: int) -> list[Claim]:
    """Return what `n = 5` or `linear = True` says. Only a flag binds, and none gives a role."""
    if value in ("True", "true"):
        said = claims_in(name, line, Voice.NAME)
    else:
        said = claims_in(f"{name} = {value}", line, Voice.PROSE)
    return [claim for claim in said if not isinstance(claim.fact, Role | CssPart)]


def is_only_a_name(text: str) -> bool:
    """Decide whether words do no more than name a matrix.

    >>> is_only_a_name("x_stabilizers"), is_only_a_name("stabilizer_weights")
    (True, False)
    """
    words = _words(text[:_LONGEST_TEXT])
    if _SHORT_LOGICAL.fullmatch(words.replace(" ", "")):
        return True
    rest = words
    for pattern in _ROLE_PATTERNS.values():
        rest = pattern.sub("", rest)
    return any(map(str.isalpha, words)) and all(map(_FILLER.fullmatch, rest.split()))


@lru_cache(maxsize=256)
def _words(text: str) -> str:
    """Part a name or a sentence into lower-case words. A bar over a letter is the word bar."""
    text = _OWNER.sub("", text)
    text = _FONTS.sub(" ", text)
    text = text.replace("\u0304", " bar ").replace("\u0305", " bar ").replace("ᵀ", " T")
    return " ".join(_WORD.findall(text)).lower()


def _affirmed_words(text: str) -> str:
    """Return the words without any that a negation denies."""
    return " ".join(_DENIED.sub("", _words(text)).split())


def _roles_in(text: str) -> list[Fact]:
    """Say what the rows are, and whether they are the X or the Z part of a CSS code."""
    words = _affirmed_words(text)
    if _SHORT_LOGICAL.fullmatch(words.replace(" ", "")):
        return [Role.LOGICALS]

    roles = [role for role, pattern in _ROLE_PATTERNS.items() if pattern.search(words)]
    covered = {other for role in roles for other in _COVERS.get(role, ())}
    roles = [role for role in roles if role not in covered]
    if not roles and _OTHER_THINGS.fullmatch(words):
        return [Role.OTHER]

    # The checks that detect X errors are of the Z type.
    words = _ERROR_TYPE.sub(lambda error: "z" if error[1] == "x" else "x", words)
    short_names = _SHORT_PART.findall(words)
    letters = {letter for _, letter in short_names}
    if roles or is_only_a_name(text) or _NAMED_PART.fullmatch(words):
        letters |= _PARTS.keys() & words.split()
    # One letter alone names a half of a CSS code, unless it tells how a row is laid out.
    if len(letters) == 1 and not _FIRST_SIDE.search(words):
        if short_names and not roles:
            initial, _ = short_names[0]
            roles = [_ROLE_OF_LETTER[initial]]
        return [*roles, _PARTS[letters.pop()]]
    if not roles and (_NAME_H.fullmatch(words) or _VARIABLE_H.fullmatch(text)):
        return [Trait.PERHAPS_CHECKS]
    return [*roles]


def _first_letter(text: str, words: str) -> str | None:
    """Return x or z, if it is said which kind of bit comes first in a row."""
    header = _X_AND_Z_COLUMNS.fullmatch(text) or _PAIRED_COLUMNS.fullmatch(text)
    if order := _X_AND_Z.search(text) or header:
        return order[1].lower()
    if first_side := _FIRST_SIDE.search(words):
        return "z" if "z" in first_side.groups() else "x"
    return None


def _traits_in(text: str) -> list[Fact]:
    """Say how the rows span, how their bits are laid out, and what kind of code they make."""
    words = _affirmed_words(text)
    facts: list[Fact] = []
    if "additive" in words.split():
        facts.append(Span.ADDITIVE)
    elif _LINEAR.search(words) and not _LINEAR_OVER_ANOTHER_RING.search(words):
        facts.append(Span.LINEAR)

    first_letter = _first_letter(text, words)
    if _PAIRS.search(words) or _PAIRED_COLUMNS.fullmatch(text):
        facts.append(Layout("pairs"))
    elif first_letter:
        facts.append(Layout("binary"))
    elif _ADJACENCY.search(words):
        facts.append(Layout("adjacency"))
    if first_letter == "z":
        facts.append(Trait.Z_FIRST)

    if _SUBSYSTEM.search(words):
        facts.append(Trait.SUBSYSTEM)
    # "7 columns" says nothing of the generators, but "columns" alone names what the lists are.
    is_only_of_columns = "column" in words and words != "columns" and not _roles_in(text)
    if _TRANSPOSED.search(_COLUMNS_OF_A_ROW.sub("", words)) and not is_only_of_columns:
        facts.append(Trait.TRANSPOSED)
    if _NEAR_LOGICALS.search(words):
        facts.append(Trait.PERHAPS_LOGICALS)
    if _PARTIAL.search(text):
        facts.append(Trait.PARTIAL)
    if _LEGEND.search(text):
        facts.append(Trait.LEGEND)
    return facts
