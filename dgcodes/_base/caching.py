"""A property that is computed once, and that never makes one thread wait for another."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


class cached_property(Generic[_Value]):
    """Like `functools.cached_property`, but with no lock.

    On Python 3.11 that one holds a single lock for all instances of a class, so one thread's
    long computation would block every other's. Here two threads that ask the same instance at
    once may both compute the value, which is harmless because they agree.
    """

    def __init__(self, compute: Callable[[Any], _Value]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type | None = None) -> _Value:
        if instance is None:
            return self  # type: ignore[return-value]
        value = self._compute(instance)
        # Python looks in the instance first, so this method is not called again.
        instance.__dict__[self._name] = value
        return value
