"""The keys of [project] under NSCP 2015. Its columns have the keys of AISC 360."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field

from calcdoc.codes.aisc360.edition import EDITIONS, Edition
from calcdoc.codes.aisc360.keys import basis
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.asce7.floors import keeps_whole_companion
from calcdoc.codes.nscp.combinations import NAME, Section203, Seismic
from calcdoc.inputs.column import Column as AnyColumn
from calcdoc.inputs.fields import bounded
from calcdoc.inputs.loads.standard import LoadStandard
from calcdoc.inputs.table import Fault, same_as
from calcdoc.units.kinds import MPA

_EDITION = replace(EDITIONS["AISC 360-10"], loads=NAME, most_gradient=3.0, may_keep_2005_slenderness=True)
_E = 200_000 * MPA
_HEAVY = 4800.0  # the live load above which f1 is 1.0


class Basis(basis.Basis):
    seismic: Seismic | None = same_as(basis.Basis, "seismic")  # type: ignore[assignment]
    f1: Annotated[float, bounded(0.5, 1)] = Field(
        1.0,
        description="NSCP: the companion factor on L; 0.5 is allowed except for assembly, garages and over 4.8 kPa.",
    )

    @classmethod
    def conflicts(cls, typed: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().conflicts(typed)
        if typed.get("live_load_reduction") is True:
            yield ("live_load_reduction",), "is not covered under NSCP 2015; remove it, and give the reduced loads"
        if "companion_live_factor" in typed:
            yield ("companion_live_factor",), "is called f1 under NSCP 2015; write f1 = 0.5"

    @property
    def edition(self) -> Edition:
        return _EDITION

    def loads_on(self, column: AnyColumn) -> LoadStandard:
        is_whole = self.f1 == 1 or keeps_whole_companion(column, _HEAVY)
        return Section203(1.0 if is_whole else self.f1, self.seismic)


def adopted(column: Column) -> Column:
    """Return the column with chapter 5's modulus of elasticity and its R_M."""
    changed: dict[str, object] = {
        f"story_{axis}": story.model_copy(update={"moment_frames": 1.0})
        for axis in "xy"
        if (story := column.story(axis)) and story.moment_frames
    }
    return column.model_copy(update={**changed, "E": column.E or _E})
