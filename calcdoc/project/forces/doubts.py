"""Loads that a member may have beyond those that it is checked for. It is incomplete only if it fails under them."""

from collections.abc import Sequence

from calcdoc.calc.sheet import Doubt
from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.imported import source_of
from calcdoc.project.forces.combined import loads_of
from calcdoc.project.forces.coverage import Findings, Further
from calcdoc.project.forces.makeups import Makeups, of_sums
from calcdoc.project.forces.member_rows import MemberRows, Step
from calcdoc.project.forces.selection import listed
from calcdoc.support.advice import advised
from calcdoc.support.wording import printable

_ON_SERVICE_LOADS = 1.6


def doubt_further(rows: MemberRows, column: Column, findings: Findings, makeups: Makeups) -> None:
    def doubt(further: Further, id: str, title: str, finding: str, advice: str) -> None:
        loads = list(column.factored)
        for number, (_, factors, diagram) in enumerate(further, 1):
            makeup = of_sums([dict.fromkeys(makeups.kinds, 0.0) | dict(factors)], makeups.kinds, "forces")
            loads += loads_of(rows, f"{title} {number}", Step("", diagram, ""), makeup)
        names = printable(listed(dict.fromkeys(name for name, *_ in further)))
        rows.reading.doubts.append(Doubt(id, title, finding, advice.format(names), {"factored": tuple(loads)}))

    if findings.reversed_wind:
        finding = "Wind may also act in the opposite direction, which the combinations do not cover."
        advice = "Export the combinations that reverse {}, or name it in leave_out if it acts one way only."
        doubt(findings.reversed_wind, "reversed_wind", "Reversed wind", finding, advice)
    if findings.unchecked:
        finding = "Other factored combinations of the model, which are not marked or not exported, may also apply."
        advice = "Export {} and name them in combinations, or name them in leave_out."
        doubt(findings.unchecked, "other_combinations", "Other combinations", finding, advice)


def doubt_level(rows: MemberRows, column: Column, service: Sequence[str], makeups: Makeups) -> None:
    """`service` are the combinations at service level, where the design needs factored ones and none exceeds them."""
    if not service:
        return
    if any(makeups[name].level == "strength" for name in rows.steps):
        finding = (
            f"No factored combination exceeds {printable(listed(service))}, at service level, so some are missing."
        )
        rows.lacks(advised(finding, "Export them all."))
        return
    loads = tuple(load.scaled(_ON_SERVICE_LOADS) if source_of(load) else load for load in column.factored)
    finding = f"The combinations show service loads, so the factored forces may be {_ON_SERVICE_LOADS} times as great."
    advice = "Export the factored combinations, with the load cases."
    rows.reading.doubts.append(Doubt("load_level", "Level of the loads", finding, advice, {"factored": loads}))
