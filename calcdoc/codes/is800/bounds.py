"""A lower bound on a section's ratio, so that sizing can reject the section without its whole calculation.

The bound is the ratio in compression (7.1.2), on the gross area and the highest buckling curve.
"""

from collections.abc import Callable

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.is800.actions import design_compression, member_loading
from calcdoc.codes.is800.buckling_curve import IMPERFECTION, strut_slenderness
from calcdoc.codes.is800.compression import buckling, compressive_strength
from calcdoc.codes.is800.effective_length import effective_lengths, given_bracing
from calcdoc.codes.is800.keys import Basis, Column, Frame
from calcdoc.codes.is800.member import open_member
from calcdoc.codes.is800.slenderness import slenderness_ratios
from calcdoc.sections.section import Section

_MARGIN = 1 - 1e-9  # for rounding
_HIGHEST_CURVE = min(IMPERFECTION, key=IMPERFECTION.__getitem__)


class Bounds:
    def __init__(self, basis: Basis) -> None:
        self._basis = basis

    def of(self, column: Column) -> Callable[[Section], tuple[float, str]]:
        """Return a function that gives a section's bound and its check's id. Both calls may raise `Refusal`."""
        basis, sheet = self._basis, Sheet(self._basis.units)
        # A frame's K may depend on the section, so it is taken at the least that Annex D gives.
        frames = (("Kx", column.Kx), ("Ky", column.Ky))
        least = {key: 1.0 if frame.sway else 0.5 for key, frame in frames if isinstance(frame, Frame)}
        first = open_member(sheet, column.model_copy(update=least), basis)
        P, _ = design_compression(first, member_loading(first))
        KL = effective_lengths(first, given_bracing(first, ""))
        KL |= {axis: min(KL[axis], column.unbraced_length(axis)) for axis in "xy" if column.plane(axis).is_solved}

        def bound(section: Section) -> tuple[float, str]:
            member = open_member(sheet, column.model_copy(update={"section": section}), basis)
            lambda_ = 0.0  # of an angle loaded through one leg, which has a slenderness of its own
            if not column.one_leg:
                greatest = max(slenderness_ratios(member, KL).values())
                lambda_ = strut_slenderness(sheet, member.E, member.f_y, greatest, "")
            f_cd = buckling(member, _HIGHEST_CURVE, lambda_, "", "").f_cd
            return _MARGIN * (P or 0.0) / compressive_strength(member.p["A_g"], f_cd), "compression"

        return bound
