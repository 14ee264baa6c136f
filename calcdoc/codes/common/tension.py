"""What the design codes share in the check of tension: the net section, and what is said where it is not given.

A_g is the gross area, A_n the net area and U the shear lag factor.
"""

from collections.abc import Sequence

from calcdoc.calc.record.results import Check
from calcdoc.calc.sheet import Doubt, Inputs, Sheet, holds
from calcdoc.inputs.bending import NetSection
from calcdoc.sections.section import Section
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import AREA, NUMBER

_PARTLY_CONNECTED = ("angle", "double angle", "tee", "channel")
_USUAL_NET = NetSection(An=None, U=0.75)  # as in the AISC Manual's tables of tension members


def given_net_area(sheet: Sheet, inputs: Inputs, A_n: float | None, A_g: float) -> float:
    if A_n and holds(A_n, ">", A_g):
        raise Refusal("net_section.An", f"is above the gross area, {sheet.show(A_g, AREA)}; check it")
    return inputs.under("Section").add("Net area", "A_n", A_n or A_g, AREA, "" if A_n else "no holes")


def given_net_section(sheet: Sheet, inputs: Inputs, net: NetSection, A_g: float) -> tuple[float, float]:
    """List the net area and the shear lag factor, and return them."""
    return given_net_area(sheet, inputs, net.An, A_g), inputs.under("Section").add(
        "Shear lag factor", "U", net.U, NUMBER
    )


def assume_whole_section(sheet: Sheet, section: Section, F_u: float | None, least_F_u: float, reference: str) -> bool:
    """With no net section given, take the whole section and doubt it, or flag a shape for which it is unlikely.

    `least_F_u` is the tensile strength that the code assumes where `F_u` is not known.
    """
    if section.shape in _PARTLY_CONNECTED:
        reason = "This shape is seldom connected by all its elements"
        flag_rupture(sheet, reason, "give net_section, with An and U.", reference)
        return False
    sheet.note("In tension the member is taken to have no holes and no shear lag.")
    finding = f"Holes and shear lag may leave a member in tension only {_USUAL_NET.U:.0%} of its gross area."
    advice = "Give net_section, with U = 1 if the whole section is connected."
    other = {"net_section": _USUAL_NET} if F_u else {"net_section": _USUAL_NET, "Fu": least_F_u}
    sheet.doubt(Doubt("net_section", "Net section in tension", finding, advice, other, _rupture_may_govern))
    return True


def _rupture_may_govern(checks: Sequence[Check]) -> bool:
    """The usual net section raises the ratio in tension by a third at most, and any sum by under half of it."""
    ratios = {check.id: check.ratio or 0.0 for check in checks}
    if "brace_yielding" in ratios:  # which compares two strengths, whatever the load
        return True
    tension = max(ratios.get("tension", 0.0), ratios.get("earthquake_tension", 0.0))
    return any((check.ratio or 0.0) + tension / 2 > 1 for check in checks if check.role == "strength")


def flag_rupture(sheet: Sheet, reason: str, advice: str, reference: str) -> None:
    sheet.flag("tension_rupture", "Tensile rupture", "incomplete", reason, reference, advice=advice)


def missing_tensile_strength() -> Refusal:
    return Refusal("Fu", "missing, and rupture of the net section needs it; add it, or give a material")
