"""What a load combination is made of. It is found here once, and no design code reads a name to find it again."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.combinations import Terms

KINDS = ("D", "L", "Lr", "S", "R", "H", "W", "E")
Level = Literal["strength", "service"]


class Makeup(NamedTuple):
    """None stands for a fact that is unknown."""

    factors: Mapping[str, float] = {}  # the signed factor of each case, where it is known
    kinds: Mapping[str, bool] = {}  # whether each kind of load is present; one that is not listed is unknown
    level: Level | None = None
    overstrength: bool | None = None
    source: Literal["rule", "typed", "model", "forces", "name"] | None = None

    def has(self, kind: str) -> bool | None:
        return self.kinds.get(kind)

    @property
    def is_lateral(self) -> bool | None:
        """Whether it includes wind or earthquake."""
        found = self.has("W"), self.has("E")
        if any(found):
            return True
        return None if None in found else False


@lru_cache(maxsize=4096)
def of_terms(terms: Terms, kinds: LoadCases) -> Makeup:
    """Return the makeup of a combination that was formed here, from load cases."""
    present = {kinds.kind_of(case) for _, case in terms}
    factors = {case: factor for factor, case in terms}
    return Makeup(factors, {kind: kind in present for kind in kinds.kinds}, source="rule")
