"""Grow connected clusters of symbols until they satisfy every parity check."""

from dgcodes._base.bits import Ints, popcount, trailing_zeros
from dgcodes._base.jit import kernel
from dgcodes._distance.enumeration_kernels import counts

FOUND, EXHAUSTED = -2, -1


@kernel
def _toggle(word: Ints, point: int) -> None:
    i, symbol = point // 3, point % 3 + 1
    word[2 * (i >> 6)] ^= (symbol & 1) << (i & 63)
    word[2 * (i >> 6) + 1] ^= (symbol >> 1) << (i & 63)


@kernel
def grow_clusters(
    code: tuple[Ints, Ints, Ints, int],
    checks: Ints,
    state: tuple[Ints, Ints, Ints, Ints],
    depth: int,
    steps: int,
) -> tuple[int, int]:
    """Search on for some steps; return the depth to resume at, or how it ended, and the steps left.

    syndromes[p] holds the checks that the point p fails, at most `most` of them. The points
    that fail check c are members[offsets[c]:offsets[c + 1]]. At each depth, `path` has the
    next member to try, the end of that range and the point chosen. The first point has the
    word's lowest coordinate, and each later one mends the first check that still fails.
    """
    (syndromes, members, offsets, most), (path, sums, used, word) = code, state
    weight = len(path)
    while depth >= 0 and steps > 0:
        if path[depth, 0] == path[depth, 1]:
            depth -= 1
            used[path[max(depth, 0), 2] // 3] = 0
            continue
        point, failing = members[path[depth, 0]], 0
        path[depth, 0] += 1
        if depth and (point < path[0, 2] or used[point // 3]):
            continue
        path[depth, 2], steps = point, steps - 1
        for j in range(sums.shape[1]):
            sums[depth + 1, j] = sums[depth, j] ^ syndromes[point, j]
            failing += popcount(sums[depth + 1, j])
        if failing == 0:
            for j in range(len(word)):
                word[j] = 0
            for level in range(depth + 1):
                _toggle(word, path[level, 2])
            if counts(word, checks):
                return FOUND, steps
        elif failing <= most * (weight - depth - 1):
            depth, used[point // 3], j = depth + 1, 1, 0
            while sums[depth, j] == 0:
                j += 1
            check = 64 * j + trailing_zeros(sums[depth, j])
            path[depth, 0], path[depth, 1] = offsets[check], offsets[check + 1]
    return depth, steps
