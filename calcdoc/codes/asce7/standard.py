"""ASCE 7 as a project's load standard.

rho is the seismic redundancy factor, Omega0 the overstrength factor and SDS the design spectral acceleration.
"""

from collections.abc import Mapping
from functools import partial
from typing import Annotated, NamedTuple

from pydantic import Field, StrictBool

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.asce7 import combinations
from calcdoc.inputs.fields import bounded
from calcdoc.inputs.loads.combinations import Rule
from calcdoc.inputs.loads.standard import Overstrength
from calcdoc.inputs.table import Table
from calcdoc.support.advice import Advised

MOST_OVERSTRENGTH = 3.0  # of any system in Table 12.2-1


class Seismic(Table):
    """What turns a seismic case, the horizontal effect QE, into its combinations."""

    example = "{ SDS = 1.0, rho = 1.3, Omega0 = 2.5 }"

    SDS: Annotated[float, bounded(0, 4)] = Field(description="Short-period design acceleration.", examples=["1.0"])
    rho: Annotated[float, bounded(1, 1.5)] = Field(1.0, description="Redundancy factor.")
    Omega0: Annotated[float, bounded(1, 4)] | None = Field(None, description="Overstrength factor.")
    vertical_effect: StrictBool = Field(True, description="False leaves out Ev, where ASCE 7 allows that.")


class Asce7(NamedTuple):
    edition: str
    seismic: Seismic | None
    companion_live: float = 1.0  # the factor that this member takes
    companion_asked: float = 1.0

    @property
    def most_severe(self) -> Seismic:
        """The greatest rho (12.3.4) and Omega0, with an SDS that few sites reach."""
        return Seismic.model_construct(SDS=2.0, rho=1.3, Omega0=MOST_OVERSTRENGTH)

    def rules(self, kinds: Mapping[str, bool], method: str, overstrength: Overstrength) -> tuple[Rule, ...]:
        seismic, soil = self.seismic, "H" in kinds
        S_DS = seismic.SDS if seismic and seismic.vertical_effect else 0.0
        horizontal = [seismic.rho if seismic else 1.0] if "E" in kinds and overstrength != "only" else []
        if "E" in kinds and overstrength != "without" and seismic and seismic.Omega0:
            horizontal.append(seismic.Omega0)
        vertical_alone = bool(S_DS) and not kinds.get("E")
        found = combinations.rules(
            self.edition, method, S_DS, tuple(horizontal), vertical_alone, soil, self.companion_live
        )
        return tuple(each for each in found if each.needs) if overstrength == "only" else found

    def service_rules(self, kinds: Mapping[str, bool]) -> tuple[Rule, ...]:
        return combinations.service_rules(self.edition, "H" in kinds)

    def describe(self, sheet: Sheet, kinds: Mapping[str, bool], overstrength: Overstrength) -> None:
        seismic, state = self.seismic, partial(sheet.state, "Load combinations")
        criteria = "" if self.edition == "ASCE 7-10" else " and Associated Criteria"
        title = f"Minimum Design Loads{criteria} for Buildings and Other Structures"
        sheet.enter("Codes and method", self.edition, title, "Load combinations")
        if "E" in kinds and not seismic:
            sheet.warn(
                Advised(
                    "No vertical seismic effect or redundancy factor is applied: [project] has no seismic = "
                    "{ SDS = ... }.",
                    "No vertical seismic effect or redundancy factor is applied.",
                )
            )
        if "L" in kinds and self.companion_live < 1:
            state(
                f"In strength design the companion factor on L is {self.companion_live:g}. That holds where the live "
                "load is at most 100 psf (4.79 kPa), and no floor is a garage or a place of public assembly."
            )
        elif "L" in kinds and self.companion_asked < 1:
            sheet.note("The companion factor on L stays at 1.0, as not all of this member's live load allows less.")
        if "S" in kinds:
            level = "strength" if self.edition == "ASCE 7-22" else "service"
            state(f"The snow load must be that of {self.edition}, which is at {level} level.")
        if seismic and seismic.vertical_effect:
            vertical = (
                f"the vertical effect {combinations.VERTICAL_EFFECT}$S_{{DS}}$, with $S_{{DS}}$ = {seismic.SDS:g}"
            )
            state(f"In the seismic combinations the factor on D includes {vertical}.")
        elif seismic:
            state("The vertical seismic effect is taken as zero, as given (ASCE 7 12.4.2.2).")
        if "E" in kinds and seismic:
            again = rf", and again $\Omega_0$ = {seismic.Omega0:g}" if overstrength == "also" else ""
            state(rf"The factor on E includes $\rho$ = {seismic.rho:g}{again}.")
