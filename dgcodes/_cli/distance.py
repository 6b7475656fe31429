"""`distance` and `words`."""

import json
from functools import cache
from itertools import count

from dgcodes._algebra.space import support, word_text
from dgcodes._cli import console, ending
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import DistanceBounds
from dgcodes._distance.minimum import lightest_of_digraphs, words_by_weight
from dgcodes._formats.lines import SEPARATOR
from dgcodes._formats.records import Batch


class StabilizerHint:
    """Says once that d is not a stabilizer's quantum distance."""

    _given = False

    def offer(self, located: Located) -> None:
        code = located.code
        if not self._given and 0 < code.k < code.n and code.is_self_orthogonal():
            self._given = True
            located.note(
                f"this is the stabilizer of a [[{code.n}, {code.n - code.k}]] quantum code; d is "
                "the additive code's own distance, and --quantum gives the quantum distance"
            )


def _line(n: int, k: int, bounds: DistanceBounds | None, quantum: bool, as_json: bool) -> str:
    if as_json:
        fields = dict.fromkeys(("d", "word", *["pauli"] * quantum, "lower", "upper"))
        fields = {name: getattr(bounds, name, None) for name in fields}
        return json.dumps(
            {"n": n, **({"logical_qubits": n - k} if quantum else {"k": k}), **fields}
        )
    if bounds is None:
        return f"({n}, 2^{k}): no distance"
    exact = f", {bounds.d}" if bounds.d else ""
    name, word = (
        (f"[[{n}, {n - k}{exact}]]", bounds.pauli) if quantum else (f"({n}, 2^{k})", bounds.word)
    )
    if bounds.d:
        return f"{name}: d = {bounds.d}, attained by {word}"
    return f"{name}: bounds {bounds.lower} <= d <= {bounds.upper}, the upper one attained by {word}"


def distance(reader: Reader, quantum: bool, as_json: bool, seconds: float | None) -> int:
    hint = StabilizerHint()

    def one(located: Located) -> int:
        with located.work(seconds) as code:
            (Located.check_stabilizer if quantum else hint.offer)(located)
            bounds = code.quantum_distance_bounds() if quantum else code.distance_bounds()
        if bounds is None:
            located.note("d is none: this is the zero code")
        elif bounds.d is None:
            proved = f"{bounds.lower} <= d <= {bounds.upper}"
            located.note(f"d is out of reach: the time limit passed; the bounds are {proved}")
        console.say(_line(code.n, code.k, bounds, quantum, as_json))
        return ending.TIME_LIMIT if bounds and bounds.d is None else 0

    @cache
    def line_of(n: int, word: int) -> str:
        d = support(word, n).bit_count()
        return _line(n, n, DistanceBounds(d, d, word_text(word, n)), False, as_json)

    def many(_: str, batch: Batch) -> list[Located]:
        n, words = batch.masks.shape[1], lightest_of_digraphs(batch.masks).tolist()
        console.say("\n".join([line_of(n, word) for word in words]))
        return []

    return reader.answer(reader.codes() if quantum else reader.codes(many), one, as_json)


def words(reader: Reader, heaviest: int, as_json: bool, seconds: float | None) -> int:
    numbers = count()

    def one(located: Located) -> None:
        if (number := next(numbers)) and not as_json:
            console.say(SEPARATOR)
        with located.work(seconds) as code:
            for weight, batches in words_by_weight(code._space, heaviest):
                form = (
                    f'{{"code": {number}, "weight": {weight}, "word": "%s"}}' if as_json else "%s"
                )
                for batch in filter(None, batches):
                    console.say("\n".join([form % word_text(word, code.n) for word in batch]))

    return reader.answer(reader.codes(), one, as_json)
