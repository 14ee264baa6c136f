"""The load combinations of NSCP 2015, section 203.

D is dead load, L live, Lr roof live, R rain, H soil, W wind and E earthquake. f1 is the factor on live load as a
companion. The vertical effect is 0.5 Ca I D in strength design, where Ca is the seismic coefficient and I the
importance factor. rho is the redundancy factor and Omega0 the overstrength factor.
"""

from collections.abc import Mapping
from functools import partial
from typing import Annotated, NamedTuple

from pydantic import Field

from calcdoc.calc.sheet import Sheet
from calcdoc.inputs.fields import bounded
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.combinations import Rule, Terms
from calcdoc.inputs.loads.standard import Overstrength
from calcdoc.inputs.table import Table
from calcdoc.support.advice import Advised

NAME = "NSCP 2015"
LOAD_CASES = LoadCases(
    {"D": "dead", "L": "live", "Lr": "roof live", "R": "rain", "H": "soil", "W": "wind", "E": "seismic"},
    permanent="D",
    lateral=("W", "E"),
    floor_live="L",
    roof_live="Lr",
    names=r"(?:Lr|R|(?:[DLH]|(?:WL?|E[QL]?)[xyzXYZ]?)\d{0,2}(?:_[A-Za-z0-9]{1,12})?)",
)
_STRENGTH, _ALLOWABLE, _SPECIAL = f"{NAME} 203.3.1", f"{NAME} 203.4", f"{NAME} 203.5"


class Seismic(Table):
    """What turns a seismic case, the horizontal effect Eh, into its combinations."""

    example = "{ Ca = 0.44, I = 1.0, rho = 1.0, Omega0 = 2.8 }"

    Ca: Annotated[float, bounded(0, 1)] = Field(description="NSCP: the seismic coefficient.", examples=["0.44"])
    I: Annotated[float, bounded(1, 1.5)] = Field(1.0, description="NSCP: the importance factor.")
    rho: Annotated[float, bounded(1, 1.5)] = Field(1.0, description="Redundancy factor.")
    Omega0: Annotated[float, bounded(1, 4)] | None = Field(None, description="Overstrength factor.")


def _one_of(**factors: float) -> Terms:
    return tuple((round(factor, 6), kind) for kind, factor in factors.items())


class Section203(NamedTuple):
    f1: float
    seismic: Seismic | None

    @property
    def most_severe(self) -> Seismic:
        """The factors of an essential building beside a fault in zone 4, where Ca is 0.44 times 1.5 (section 208)."""
        return Seismic.model_construct(Ca=0.66, I=1.5, rho=1.5, Omega0=2.8)

    def rules(self, kinds: Mapping[str, bool], method: str, overstrength: Overstrength) -> tuple[Rule, ...]:
        special = self._special() if overstrength != "without" else []
        if overstrength == "only":
            return _with_soil(special, kinds, 1.6)
        if method == "LRFD":
            return _with_soil([*self._strength(kinds), *special], kinds, 1.6)
        return _with_soil([*_allowable(self.seismic.rho if self.seismic else 1.0), *special], kinds, 1.0)

    def service_rules(self, kinds: Mapping[str, bool]) -> tuple[Rule, ...]:
        return _with_soil([each for each in _allowable(1.0) if not each.needs], kinds, 1.0)

    def _strength(self, kinds: Mapping[str, bool]) -> list[Rule]:
        seismic, live, roof = self.seismic, _one_of(L=self.f1), _one_of(Lr=0.5, R=0.5)
        earthquake, vertical = (
            _one_of(E=seismic.rho if seismic else 1.0),
            0.5 * seismic.Ca * seismic.I if seismic else 0.0,
        )
        down, up = round(1.2 + vertical, 9), round(0.9 - vertical, 9)
        found = [
            Rule(_STRENGTH, 1.4),
            Rule(_STRENGTH, 1.2, (_one_of(L=1.6), roof)),
            Rule(_STRENGTH, 1.2, (_one_of(Lr=1.6, R=1.6), _one_of(L=self.f1, W=0.5))),
            Rule(_STRENGTH, 1.2, (_one_of(W=1.0), live, roof)),
            Rule(_STRENGTH, down, (earthquake, live), needs="E"),
            Rule(_STRENGTH, 0.9, (_one_of(W=1.0),)),
            Rule(_STRENGTH, up, (earthquake,), needs="E"),
        ]
        if vertical and not kinds.get("E"):  # the vertical effect reaches a column that takes no horizontal one
            found += [Rule(_STRENGTH, down), Rule(_STRENGTH, down, (live,)), Rule(_STRENGTH, up)]
        return found

    def _special(self) -> list[Rule]:
        """Return Eq. 203-19 and 203-20, which are at strength level in either design method."""
        if not (self.seismic and self.seismic.Omega0):
            return []
        earthquake = _one_of(E=self.seismic.Omega0)
        return [Rule(_SPECIAL, 1.2, (earthquake, _one_of(L=self.f1)), "E"), Rule(_SPECIAL, 0.9, (earthquake,), "E")]

    def describe(self, sheet: Sheet, kinds: Mapping[str, bool], overstrength: Overstrength) -> None:
        seismic, state = self.seismic, partial(sheet.state, "Load combinations")
        state(f"In strength design $f_1$ = {self.f1:g}. No allowable strength is increased for wind or earthquake.")
        if "E" in kinds and not seismic:
            sheet.warn(
                Advised(
                    "No vertical seismic effect or redundancy factor is applied: [project] has no seismic = "
                    "{ Ca = ... }.",
                    "No vertical seismic effect or redundancy factor is applied.",
                )
            )
        if seismic:
            state(
                "In strength design the factor on D includes the vertical effect $0.5 C_a I$, with "
                rf"$C_a$ = {seismic.Ca:g} and $I$ = {seismic.I:g}. That on E includes $\rho$ = {seismic.rho:g}."
            )
        if seismic and overstrength == "also":
            state(rf"The special seismic combinations have $\Omega_0$ = {seismic.Omega0:g}, at strength level.")


def _allowable(rho: float) -> list[Rule]:
    """Return Eq. 203-8 to 203-15. The last two are the only ones with uplift, so they are always included."""
    found = [
        Rule(_ALLOWABLE, 1.0),
        Rule(_ALLOWABLE, 1.0, (_one_of(L=1.0),)),
        Rule(_ALLOWABLE, 1.0, (_one_of(Lr=1.0, R=1.0),)),
        Rule(_ALLOWABLE, 1.0, (_one_of(L=0.75), _one_of(Lr=0.75, R=0.75))),
    ]
    for kind, factor, needs in (("W", 0.6, ""), ("E", rho / 1.4, "E")):
        whole, companion = _one_of(**{kind: factor}), _one_of(**{kind: 0.75 * factor})
        found.append(Rule(_ALLOWABLE, 1.0, (whole,), needs))
        found.append(Rule(_ALLOWABLE, 1.0, (_one_of(L=0.75), _one_of(Lr=0.75), companion), needs))
        found.append(Rule(_ALLOWABLE, 0.6, (whole,), needs))
    return found


def _with_soil(rules: list[Rule], kinds: Mapping[str, bool], factor: float) -> tuple[Rule, ...]:
    """Soil joins every combination that has another load, which is more of them than the standard asks."""
    if "H" not in kinds:
        return tuple(rules)
    return tuple(each._replace(groups=(*each.groups, _one_of(H=factor))) if each.groups else each for each in rules)
