"""Caching of results, so that the lines of each are printed only once."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from calcdoc.codes.common.member import NotCovered
from calcdoc.codes.common.member import Unstable as Unstable

Method = TypeVar("Method", bound=Callable[..., Any])
_UNKNOWN = object()


def once(method: Method) -> Method:
    """Keep a method's result, or the exception that says why it has none, in its object's `memory`."""

    def remembered(self: Any, *arguments: object) -> object:
        key = (method, arguments)
        result = self.memory.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            try:
                result = method(self, *arguments)
            except (NotCovered, Unstable) as reason:
                result = reason
            self.memory[key] = result
        if isinstance(result, Exception):
            raise result.with_traceback(None)
        return result

    return cast(Method, remembered)
