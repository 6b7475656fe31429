"""The slow, obvious twins. A word is a tuple of 0, 1, 2 = w and 3 = w^2, and XOR adds."""

from itertools import combinations, permutations, product

import numpy as np

from dgcodes import Code, Equivalence

SYMBOL_MAPS = list(permutations((1, 2, 3)))


def span(rows, n):
    words = {(0,) * n}
    for row in rows:
        words |= {tuple(a ^ b for a, b in zip(word, row, strict=True)) for word in words}
    return frozenset(words)


def words_of(code):
    return span(code.generator_matrix().tolist(), code.n)


def weights(code):
    """Count all words of a code with k up to about 20."""
    words = np.zeros((1, code.n), np.uint8)
    for row in code.generator_matrix():
        words = np.concatenate([words, words ^ row])
    return tuple(np.bincount(np.count_nonzero(words, axis=1), minlength=code.n + 1).tolist())


def distance(code):
    return next((i for i, count in enumerate(weights(code)) if i and count), None)


def inner(u, v):
    """The Hermitian trace product counts the places with two different non-zero symbols."""
    return sum(0 != a != b != 0 for a, b in zip(u, v, strict=True)) % 2


def dual(words, n):
    return frozenset(u for u in product(range(4), repeat=n) if not any(inner(u, v) for v in words))


def move(word, permutation, symbol_maps):
    image = [0] * len(word)
    for i, symbol in enumerate(word):
        image[permutation[i]] = symbol and symbol_maps[i][symbol - 1]
    return tuple(image)


def apply(equivalence, code):
    rows = code.generator_matrix().tolist() or [[0] * code.n]
    return Code([move(row, equivalence.permutation, equivalence.symbol_maps) for row in rows])


def orbit(words, n):
    maps = product(permutations(range(n)), product(SYMBOL_MAPS, repeat=n))
    return {frozenset(move(word, *each) for word in words) for each in maps}


def is_decomposable(words, n):
    for size in range(1, n):
        for part in combinations(range(n), size):
            if all(tuple(s * (i in part) for i, s in enumerate(word)) in words for word in words):
                return True
    return False


def has_digraph_form(words, n):
    """Try all 2^n choices of a binary column from each coordinate."""
    return len(words) == 2**n and any(
        len({tuple(s & b for s, b in zip(word, bits, strict=True)) for word in words}) == 2**n
        for bits in product((1, 2), repeat=n)
    )


def group_order(generators, n):
    found = [Equivalence(tuple(range(n)), ((1, 2, 3),) * n)]
    seen = set(found)
    for element in found:
        fresh = {element.then(generator) for generator in generators} - seen
        seen |= fresh
        found += fresh
    return len(found)


def random_code(rng, n, rows, zeros=1):
    symbols = [0] * zeros + [1, 2, 3]
    return Code([[rng.choice(symbols) for _ in range(n)] for _ in range(rows)] or [[0] * n])


def random_digraph_code(rng, n):
    return Code.from_digraph([[i != j and rng.random() < 0.5 for j in range(n)] for i in range(n)])


def disguise(rng, code):
    permutation = tuple(rng.sample(range(code.n), code.n))
    return apply(Equivalence(permutation, tuple(rng.choices(SYMBOL_MAPS, k=code.n))), code)
