"""Quantum codes of known kinds, and their distances by listing every word."""

from itertools import product

import numpy as np
import slow

from dgcodes import Code


def shift(size, by=1):
    return np.roll(np.eye(size, dtype=int), by, 1)


def chain(size):
    """The checks of the repetition code."""
    return (shift(size, 0) + shift(size))[:-1]


def bicycle(sizes, a, b):
    """The bivariate bicycle code of two polynomials, each given by its exponents."""
    left, right = (
        sum(np.kron(shift(sizes[0], i), shift(sizes[1], j)) for i, j in terms) % 2
        for terms in (a, b)
    )
    return Code.from_css(np.hstack([left, right]), np.hstack([right.T, left.T]))


def toric(side):
    return bicycle((side, side), [(0, 0), (1, 0)], [(0, 0), (0, 1)])


def hypergraph_product(one, other):
    (r, n), (s, m) = one.shape, other.shape
    hx = np.hstack([np.kron(one, shift(m, 0)), np.kron(shift(r, 0), other.T)])
    hz = np.hstack([np.kron(shift(n, 0), other), np.kron(one.T, shift(s, 0))])
    return Code.from_css(hx, hz)


def rotated_surface(side):
    checks = [], []
    for i, j in product(range(-1, side), repeat=2):
        face = np.zeros((side, side), int)
        face[max(i, 0) : i + 2, max(j, 0) : j + 2] = 1
        kind = (i + j) % 2
        if 0 <= (i, j)[kind] < side - 1:
            checks[kind].append(face.ravel())
    return Code.from_css(*checks)


def colour(d):
    """The triangular colour code on the hexagonal lattice."""
    side = 3 * (d - 1) // 2
    sites = [(i, j) for i in range(side + 1) for j in range(side + 1 - i)]
    qubits = [(i, j) for i, j in sites if (i - j) % 3 != 1]
    around = {(1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1)}
    faces = [
        [int((a - i, b - j) in around) for a, b in qubits] for i, j in sites if (i - j) % 3 == 1
    ]
    return Code.from_css(faces, faces)


def shor(blocks, size):
    """dx is the size of a block, and dz their number."""
    hx = np.kron(chain(blocks), np.ones((1, size), int))
    return Code.from_css(hx, np.kron(shift(blocks, 0), chain(size)))


def bacon_shor(rows, columns):
    """A gauge group, with dx = columns and dz = rows."""
    hx = np.kron(chain(rows), shift(columns, 0))
    return Code.from_css(hx, np.kron(shift(rows, 0), chain(columns)))


def cyclic(paulis):
    return Code.from_paulis([paulis[i:] + paulis[:i] for i in range(len(paulis))])


def random_stabilizer(rng, n, rows, zeros):
    """Take commuting rows one by one. With many zeros the code is often impure."""
    words = []
    while len(words) < rows:
        word = rng.choices([0] * zeros + [1, 2, 3], k=n)
        if not any(slow.inner(word, other) for other in words):
            words.append(word)
    return Code(words)


def random_css(rng, n):
    hx = [rng.choices((0, 1), k=n) for _ in range(n // 2 - 1)]
    checks = [row >> 1 for row in Code(hx).dual().generator_matrix() if not (row & 1).any()]
    return Code.from_css(hx, [sum(rng.sample(checks, 2)) % 2 for _ in range(n // 2)])


def all_words(code):
    words = np.zeros((1, code.n), np.uint8)
    for row in code.generator_matrix():
        words = np.concatenate([words, words ^ row])
    return words


def _as_numbers(words):
    return words @ 4 ** np.arange(words.shape[1])


def logical_operators(group):
    """List the words that commute with the centre and are outside the group.

    If there is none, list all the non-zero words that commute with the centre.
    """
    members = all_words(group)
    rows = group.generator_matrix()
    products = (members & 1) @ (rows >> 1).T + (members >> 1) @ (rows & 1).T
    normalizer = all_words(Code(members[~(products % 2).any(axis=1)]).dual())
    outside = normalizer[~np.isin(_as_numbers(normalizer), _as_numbers(members))]
    return outside if len(outside) else normalizer[1:]


def least_weight(words):
    return int(np.count_nonzero(words, axis=1).min()) if len(words) else None
