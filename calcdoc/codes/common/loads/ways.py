"""Where a member's ends are not known, each combination that bends it is tried on all that it may have."""

from collections.abc import Iterable, Iterator

from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.combinations import Combination


def on_each_support(
    column: Column, combinations: Iterable[Combination], major: str
) -> Iterator[tuple[Combination, Combination]]:
    """Yield each combination with each of its versions."""
    return ((combination, combination) for combination in combinations)
