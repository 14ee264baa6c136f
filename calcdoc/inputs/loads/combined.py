"""The makeup of any combination, whether it was formed here, typed already combined or read from a table."""

from collections.abc import Sequence

from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.actions import Actions
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.loads.imported import source_of
from calcdoc.inputs.loads.makeup import KINDS, Makeup, of_terms
from calcdoc.inputs.loads.names import read_name, read_of


class Unstated(str):
    """The empty `of` of a load that may include an earthquake, in a project that mentions one."""

    __slots__ = ()


def makeup_of(combination: Combination, factored: Sequence[Actions], kinds: LoadCases) -> Makeup:
    """`factored` holds the member's loads that are already combined."""
    if combination.number:
        return makeup_of_load(factored[combination.number - 1])
    return of_terms(combination.terms, kinds)


def makeup_of_load(load: Actions) -> Makeup:
    if load.of:
        return read_of(load.of)
    if (source := source_of(load)) and source.makeup:
        return source.makeup
    return read_name(load.name)


def may_hide_earthquake(load: Actions) -> bool:
    """Return whether the project mentions an earthquake, and nothing tells whether this load includes it."""
    return isinstance(load.of, Unstated)


def service_loads(factored: Sequence[Actions]) -> list[Actions]:
    """Return the typed loads at service level for which no other load can be the factored counterpart."""
    typed = [load for load in factored if not source_of(load) and makeup_of_load(load).level == "service"]
    if not typed:
        return []
    makeups = ((abs(load.P), makeup_of_load(load)) for load in factored)
    others = [(P, makeup) for P, makeup in makeups if makeup.level != "service"]

    def has_counterpart(load: Actions) -> bool:
        kinds = list(filter(makeup_of_load(load).has, KINDS))
        return any(abs(load.P) <= P and False not in map(makeup.has, kinds) for P, makeup in others)

    return [load for load in typed if not has_counterpart(load)]
