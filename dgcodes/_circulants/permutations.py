"""Check the permutations that a user gives."""

from collections.abc import Iterable, Mapping, Set
from numbers import Integral
from typing import Any

from dgcodes._base.errors import InputError

Permutation = tuple[int, ...]  # the image of each vertex


def _items(value: Any) -> list[Any] | None:
    """List a sequence or an iterator. Text and a mapping are neither: each could be misread."""
    if isinstance(value, str | bytes | Mapping):
        return None
    try:
        return list(value)
    except TypeError:
        return None


def _checked(given: Any, n: int, name: str) -> Permutation:
    images = None if isinstance(given, Set) else _items(given)
    if images is None:
        raise InputError(
            f"{name} must list the images of the vertices 0 to {n - 1}, and is of type "
            f"{type(given).__name__}; even a single permutation goes inside a list"
        )
    for image in images:
        if not isinstance(image, Integral) or isinstance(image, bool):
            raise InputError(
                f"{name} must list the vertices' images as whole numbers, "
                f"and has an entry of type {type(image).__name__}"
            )
    if len(images) != n:
        raise InputError(f"{name} has {len(images)} entries, but there are {n} vertices")
    seen = set()
    for image in images:
        if not 0 <= image < n:
            raise InputError(f"{name} has the entry {image}, but the vertices are 0 to {n - 1}")
        if image in seen:
            raise InputError(f"{name} is not a permutation, since it has the entry {image} twice")
        seen.add(image)
    return tuple(int(image) for image in images)


def checked_permutations(given: Iterable[Iterable[int]], n: int) -> list[Permutation]:
    """Return permutations of n vertices, or say which one is not a permutation, and why.

    >>> checked_permutations([[1, 2, 3]], 3)
    Traceback (most recent call last):
    dgcodes._base.errors.InputError: permutations[0] has the entry 3, but the vertices are 0 to 2
    """
    listed = _items(given)
    if listed is None:
        raise InputError(f"permutations must be a list of them, not {type(given).__name__}")
    return [_checked(each, n, f"permutations[{index}]") for index, each in enumerate(listed)]
