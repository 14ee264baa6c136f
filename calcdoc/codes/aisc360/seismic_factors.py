"""A member with a seismic case is checked again with the most severe of the factors that the project leaves out."""

from collections.abc import Callable
from functools import partial
from typing import Protocol, cast

from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.codes.aisc360.keys.basis import Basis
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.asce7.standard import Seismic
from calcdoc.codes.common.both_ways import passes, settle


class _Standard(Protocol):
    @property
    def most_severe(self) -> Seismic: ...


def settle_seismic_factors(sheet: Sheet, column: Column, basis: Basis, check: Callable[..., None]) -> None:
    """`check` takes a sheet, a column and a basis, and has already been run on this sheet."""
    if basis.own_combinations or not any(LOAD_CASES.kind_of(case) == "E" for case in column.loads):
        return
    severe = cast(_Standard, basis.loads_on(column)).most_severe
    if not basis.seismic:
        finding = "The seismic factors are not given, and may be as severe as at any site."
        advice = f"Give them under [project], like seismic = {severe.example}."
    elif column.base_plate and not basis.seismic.Omega0:
        finding = f"The overstrength factor for the anchorage is not given, and may be {severe.Omega0:g}."
        advice = "Give Omega0 in the seismic table of [project]."
        severe = basis.seismic.model_copy(update={"Omega0": severe.Omega0})
    else:
        return
    if passes(sheet):
        doubt = Doubt("seismic_factors", "Seismic factors", finding, advice, {})
        settle(sheet, column, partial(check, basis=basis.model_copy(update={"seismic": severe})), doubt)
