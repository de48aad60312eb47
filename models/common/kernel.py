"""Loops that Numba compiles, but only once there is enough work to repay loading it."""

from collections.abc import Callable
from functools import cached_property, update_wrapper
from types import FunctionType
from typing import Generic, ParamSpec, TypeVar

import numpy as np

P = ParamSpec("P")
R = TypeVar("R")
# Python takes about as long over so many values as Numba takes to load.
INTERPRETED_VALUES = 30_000


class Kernel(Generic[P, R]):
    """A decorator, like `numba.njit(cache=True)`. The function may call other kernels."""

    def __init__(self, function: Callable[P, R]) -> None:
        self._function, self._values = function, 0
        update_wrapper(self, function)

    @cached_property
    def compiled(self) -> Callable[P, R]:
        from numba import njit

        code, scope = self._function.__code__, dict(self._function.__globals__)
        called = (name for name in code.co_names if isinstance(scope.get(name), Kernel))
        scope |= {name: scope[name].compiled for name in called}
        return njit(cache=True)(FunctionType(code, scope))

    def __call__(self, *arguments: P.args, **named: P.kwargs) -> R:
        self._values += sum(given.size for given in arguments if isinstance(given, np.ndarray))
        function = self._function if self._values <= INTERPRETED_VALUES else self.compiled
        return function(*arguments, **named)
