"""`search` and `classify`."""

import json
from dataclasses import asdict

from dgcodes._algebra.space import word_text
from dgcodes._base.budget import limits
from dgcodes._base.errors import TimeLimitError
from dgcodes._circulants.families import MAX_CIRCULANT_LENGTH, MAX_COUNTED_ORBITS, TRIES
from dgcodes._classification.search import check_reach, classify_codes, count_codes, estimate_codes
from dgcodes._cli import console, ending
from dgcodes._formats.writing import check_format, format_code, in_sequence


def search(n: int, as_json: bool, seconds: float | None) -> int:
    from dgcodes._circulants.search import search_circulants
    from dgcodes._runs.plan import circulant_seconds

    if n <= MAX_CIRCULANT_LENGTH and (minutes := round(circulant_seconds(n) / 60)) > 1:
        console.note(f"length {n} takes an estimated {minutes} CPU-minutes")
    with limits(seconds=seconds):
        found = search_circulants(n)
    classes = None if found.classes is None else found.classes.to_dict("records")
    if classes is None:
        console.note(f"codes is out of reach: over {MAX_COUNTED_ORBITS:,} orbits have this d")
    if as_json:
        console.say_json(vars(found) | {"classes": classes})
        return 0
    codes = "not counted" if found.codes is None else found.codes
    console.say(f"n = {n}, highest d = {found.d}, classes: {codes}, self-dual: {found.self_dual}")
    for each in classes or []:
        details = f"aut_order={each['aut_order']}" + " self_dual" * each["self_dual"]
        console.say(f"{each['kind']:9} {each['first_row']} {details}")
    if classes is None:
        console.say(f"{found.kind:9} {found.first_row}")
    return 0


def sample(n: int, tries: int | None, seed: int, as_json: bool, seconds: float | None) -> int:
    from dgcodes._circulants.search import better_samples

    status = 0
    try:
        with limits(seconds=seconds):
            for best in better_samples(n, TRIES if tries is None else tries, seed):
                kind = "sample" if best.finished else "sample that was cut short"
                text = (
                    f"n = {n}, d = {best.d}, the best of a {kind}. "
                    f"The search was not exhaustive, so a better circulant may exist.\n"
                    f"{best.kind:9} {best.first_row}"
                )
                fields = asdict(best) | {"exhaustive": False}
                ending.last_words = f"{json.dumps(fields) if as_json else text}\n"
    except TimeLimitError:
        if not ending.last_words:
            raise
        console.note("the time limit passed; this is the best code so far")
        status = ending.TIME_LIMIT
    text, ending.last_words = ending.last_words, ""
    console.say(text, end="")
    return status


def estimate(n: int, k: int, d: int, as_json: bool) -> int:
    found = estimate_codes(n, k, d)
    if as_json:
        fields = {f"estimated_{name}": value for name, value in asdict(found).items()}
        console.say_json({"n": n, "k": k, "min_d": d, **fields})
    else:
        console.say(f"estimate: about {found.classes:.2g} classes; {found}")
    return 0


def classify(n: int, k: int, d: int, to: str, count: bool, as_json: bool, force: bool) -> int:
    check_format(to)
    forecast = estimate_codes(n, k, d)
    if not force:
        check_reach(forecast)
    console.note(f"estimate: {forecast}")
    if count:
        classes = count_codes(n, k, d, force=True)
        console.say(
            json.dumps({"n": n, "k": k, "min_d": d, "classes": classes})
            if as_json
            else str(classes)
        )
        return 0
    index = -1
    for index, found in enumerate(classify_codes(n, k, d, force=True)):
        if as_json:
            rows = [word_text(row, n) for row in found.code._space.rows or (0,)]
            console.say_json(
                {"n": n, "k": k, "d": found.d, "aut_order": found.aut_order, "generators": rows}
            )
        else:
            comment = {"magma": "//", "latex": "%", "mtx": "%"}.get(to, "#")
            text, facts = (
                format_code(found.code, to),
                f"{comment} d={found.d} aut_order={found.aut_order}",
            )
            console.say(
                in_sequence(text + ("\n" if "\n" in text else " ") + facts, index, to), end=""
            )
    if index < 0:
        console.note("there is no such code")
    return 0
