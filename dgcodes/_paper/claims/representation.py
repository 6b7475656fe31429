"""The statements of Section 2, "Directed Graph Representation", before its example."""

from itertools import product

from dgcodes._algebra.binary import independent, matrix_rows, transpose
from dgcodes._algebra.digraphs import Digraph
from dgcodes._classification.records import DIGRAPH
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, KnownClass, code_of


def _reverse_arcs(digraph: Digraph) -> Digraph:
    return tuple(transpose(digraph, len(digraph)))


def proposition_1(evidence: Evidence) -> Finding:
    """The transpose of Gamma + wI generates the dual."""

    def holds(digraph: Digraph, code: Code) -> bool:
        return code.dual() == code_of(_reverse_arcs(digraph))

    return evidence.on_digraphs(holds)


def _has_independent_choice(code: Code) -> bool:
    """Try all 2^n ways to take column a_i or b_i of (A | B) at each coordinate i.

    An equivalence also offers a_i + b_i. That adds nothing, as a determinant is linear in it.
    """
    columns = matrix_rows(code.binary_generator_matrix().T)
    pairs = zip(columns[: code.n], columns[code.n :], strict=True)
    return any(len(independent(choice)) == code.n for choice in product(*pairs))


def theorem_1(evidence: Evidence) -> Finding:
    """A code has a digraph form exactly when some choice of columns is independent."""

    def holds(known: KnownClass) -> bool:
        has_choice = _has_independent_choice(known.code)
        if known.has(DIGRAPH) != has_choice:
            return False
        form = known.code.digraph_form()
        if form is None:
            return not has_choice
        image = known.code.transform(form.equivalence)
        return has_choice and image == Code.from_digraph6(form.digraph6)

    classes = evidence.classes(longest=6)
    scope = f"all {len(classes):,} classes with n <= 6, each map applied"
    return Finding(all(map(holds, classes)), scope)


def self_dual_when_undirected(evidence: Evidence) -> Finding:
    """A digraph code is self-dual exactly when the graph is undirected."""

    def holds(digraph: Digraph, code: Code) -> bool:
        is_self_dual = code == code.dual()
        is_undirected = digraph == _reverse_arcs(digraph)
        return is_self_dual == is_undirected

    return evidence.on_digraphs(holds)


def _has_zero_column(code: Code) -> bool:
    is_used = code.generator_matrix().any(axis=0)
    return not is_used.all()


def zero_column(evidence: Evidence) -> Finding:
    """A code with a zero column has no digraph form."""
    codes = [known.code for known in evidence.classes(longest=6) if _has_zero_column(known.code)]
    holds = all(code.digraph_form() is None for code in codes)
    return Finding(holds, f"all {len(codes)} such classes with n <= 6")
