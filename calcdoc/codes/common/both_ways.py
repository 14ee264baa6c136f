"""A check that depends on an unknown is made both ways. The member is incomplete only if the verdicts differ."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import TypeVar

from calcdoc.calc.record.results import Check
from calcdoc.calc.record.specification import BaseSpecification
from calcdoc.calc.references import OWN_RULE
from calcdoc.calc.sheet import Doubt, Sheet, holds
from calcdoc.inputs.design_column import DesignColumn
from calcdoc.inputs.restraint import EndCondition
from calcdoc.support.advice import advised
from calcdoc.support.errors import Refusal
from calcdoc.support.wording import joined
from calcdoc.units.display import ratio_text

AnyColumn = TypeVar("AnyColumn", bound=DesignColumn)
Procedure = Callable[[Sheet, AnyColumn], None]


def check_both_ways(sheet: Sheet, column: AnyColumn, check: Procedure[AnyColumn]) -> None:
    """Run a code's procedure on every end that the member may have, and then again for each doubt that it raises."""
    passing, failure = _ends_that_pass(sheet, column, check)
    check(sheet, column.on_ends(passing) if passing else column)
    if passing:
        ends = joined([str(ends) for ends in passing.values()])
        finding = f"The ends are not known. The member passes as {ends}, but on other ends {failure}."
        advice = f'Name them, base first, like K{next(iter(passing))} = "{next(iter(passing.values()))}".'
        sheet.flag("supports", "End conditions", "incomplete", advised(finding, advice), OWN_RULE)
    for doubt in sheet.doubts if passes(sheet) else ():
        settle(sheet, column, check, doubt)


def _ends_that_pass(
    sheet: Sheet, column: AnyColumn, check: Procedure[AnyColumn]
) -> tuple[dict[str, EndCondition], str]:
    """One run tries all the ends that the member may have. If that fails, return any that pass, and the failure."""
    ways = {axis: ends for axis in "xy" if len(ends := column.plane(axis).ways) > 1}
    if not ways:
        return {}, ""
    check(on_all := sheet.scratch(), column)
    if failures := _failures(on_all):
        for ends in product(*ways.values()):
            taken = dict(zip(ways, ends, strict=True))
            check(on_one := sheet.scratch(), column.on_ends(taken))
            if not _failures(on_one):
                return taken, _worst(failures)
    return {}, ""


def _failures(sheet: Sheet) -> list[Check]:
    return [check for check in sheet.checks if check.status == "fail"]


def settle(sheet: Sheet, column: AnyColumn, check: Procedure[AnyColumn], doubt: Doubt) -> None:
    other = sheet.scratch()
    try:
        if doubt.may_govern is None or doubt.may_govern(sheet.checks):
            check(other, column.model_copy(update=doubt.other))
        outcome = _shortfall(other, sheet.specification.base)
    except Refusal:
        outcome = "the member cannot be checked"
    if outcome:
        reason = advised(f"{doubt.finding} In that case, {outcome}.", doubt.advice)
        sheet.flag(doubt.id, doubt.title, "incomplete", reason, OWN_RULE)
    else:
        sheet.state("Assumptions", f"{doubt.finding} The member passes in that case too.")


def passes(sheet: Sheet) -> bool:
    return not any(check.status in ("fail", "incomplete") for check in sheet.checks)


def _shortfall(other: Sheet, base: BaseSpecification | None) -> str:
    """Say how the other way falls short. A base that is chosen may pass there only by being larger."""
    if failures := _failures(other):
        return _worst(failures)
    if base and (needed := other.specification.base):
        sizes = zip(_sizes(needed), _sizes(base), strict=True)
        if any(holds(size, ">", given) for size, given in sizes):
            return "the base must be larger"
    gaps = (check for check in other.checks if check.status == "incomplete")
    return next((f"the check “{check.title}” cannot be completed" for check in gaps), "")


def _worst(failures: list[Check]) -> str:
    check = max(failures, key=lambda check: check.ratio or 0)
    return f"the check “{check.title}” fails" + (f" at {ratio_text(check.ratio)}" if check.ratio else "")


def _sizes(base: BaseSpecification) -> Iterator[float]:
    yield from (base.N, base.B, base.t, base.weld.size if base.weld else 0.0)
    yield from (base.rods.diameter, base.rods.embedment or 0.0) if base.rods else (0.0, 0.0)
