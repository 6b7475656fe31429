"""What `limits` covers: generators, threads, and other people's threads."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from math import inf

import pytest

from dgcodes import Code, OutOfReachError, TimeLimitError, classify_codes, limits, unique_codes
from dgcodes._base.budget import current_budget, keeps_limits
from dgcodes._base.caching import cached_property


def long_code():
    return Code.quadratic_residue(29)


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(lambda: long_code().words(12), id="words"),
        pytest.param(lambda: classify_codes(6, force=True), id="classify_codes"),
        pytest.param(lambda: unique_codes([long_code(), long_code()]), id="unique_codes"),
    ],
)
def test_a_generator_keeps_the_limits_that_it_was_made_under(make):
    with pytest.raises(TimeLimitError):
        with limits(seconds=0):
            items = make()
        list(items)


def test_a_generator_also_heeds_its_consumer_and_leaves_its_limits_alone():
    @keeps_limits
    def word_limits():
        while True:
            yield current_budget().words

    with limits(words=5):
        seen = word_limits()
    assert next(seen) == 5
    assert current_budget().words == inf
    with limits(words=3):
        assert next(seen) == 3
    with limits(words=7):
        assert next(seen) == 5
        assert current_budget().words == 7


@pytest.mark.parametrize(
    "question", [Code.weight_distribution, Code.minimum_distance, Code.automorphism_order]
)
def test_the_limit_on_words_holds_for_a_code_that_needs_no_kernel(question):
    with limits(words=10), pytest.raises(OutOfReachError):
        question(Code.quadratic_residue(13))


def test_a_copied_context_carries_the_limits_into_a_thread():
    with limits(seconds=0), ThreadPoolExecutor() as pool:
        carried = pool.submit(copy_context().run, long_code().minimum_distance)
    assert isinstance(carried.exception(), TimeLimitError)


def test_one_threads_cached_property_does_not_wait_for_anothers():
    both_inside = threading.Barrier(2, timeout=60)

    class Slow:
        @cached_property
        def value(self):
            return both_inside.wait()

    instances = [Slow(), Slow()]
    with ThreadPoolExecutor(2) as pool:
        values = list(pool.map(lambda each: each.value, instances))
    assert sorted(values) == [0, 1]
    assert [each.value for each in instances] == values
