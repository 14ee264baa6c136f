"""The limit on first-order analysis (4.4.2, 4.4.3.1): the moment amplification of 9.3.2.2 is at most 1.4.

P is the greatest compression that acts with a moment about one axis, and n is P over the design compressive strength
about that axis.
"""

from calcdoc.codes.common.statics.member import has_loads
from calcdoc.codes.is800.bending.classification import NEGLIGIBLE
from calcdoc.codes.is800.bending.member_interaction import MemberStrengths, amplification
from calcdoc.codes.is800.bending.section_interaction import axial_share
from calcdoc.codes.is800.compression import AxialStrength
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, axis_name, cite
from calcdoc.codes.is800.required_forces import RequiredForces
from calcdoc.inputs.loads.combinations import Combination

_CLAUSE = "4.4.2"
_GREATEST = 1.4


def needs_second_order(strength: AxialStrength, P: float) -> bool:
    return amplification(strength.worst.lambda_, axial_share(P, strength.P_d)) > _GREATEST


def check_first_order(
    member: Member, required: RequiredForces, strengths: MemberStrengths, printed: Combination | None = None
) -> None:
    """Flag each axis whose moments need a second-order analysis. `printed` has its factors on the page already."""
    sheet, is_first_order = member.sheet, member.column.is_first_order
    # Beyond the compressive strength the member has failed, and the factors have no meaning.
    standing = [each for each in required.with_moment if 0 < each.forces.P < min(strengths.P_d.values())]
    P: dict[Combination, float] = {}
    for axis, M_d in strengths.M_d.items():
        if axis in required.solved_axes:  # its analysis is second-order wherever that is needed
            continue
        # The moments of loads on the member come from first-order statics, whatever gave the others.
        bent = [
            each for each in standing if (is_first_order or has_loads(each, axis)) and required.peak_moment(each, axis)
        ]
        counted = [each for each in bent if required.peak_moment(each, axis) > NEGLIGIBLE * M_d]
        if len(counted) < len(bent):
            text = "By a rule of calcdoc's own, a moment below 0.5% of the strength calls for no second-order analysis."
            sheet.state("Assumptions", text)
        if not counted:
            continue
        heaviest, name = max(counted, key=lambda each: (each.forces.P, each == printed)), axis_name(axis)
        lambda_, P_d, letter = strengths.lambda_[axis], strengths.P_d[axis], AXES[axis]
        if heaviest == printed:
            K = sheet.constant(f"K_{letter}_prime", amplification(lambda_, axial_share(heaviest.forces.P, P_d)))
        else:
            if heaviest not in P:
                P[heaviest] = required.axial(heaviest, f"P_a{letter}", f"Greatest compression with moment, {name}")
            n = sheet.run(axial_share, P[heaviest], P_d, symbol=f"n_a{letter}")
            K = sheet.run(amplification, lambda_, n, symbol=f"K_a{letter}_prime")
        enough, needed = f"first-order moments about {name} may be used", "a second-order analysis is required"
        if not sheet.decide(K, "<=", sheet.constant("", _GREATEST), enough, needed, _CLAUSE):
            sheet.flag(
                f"second_order_{axis}",
                f"Second-order analysis, {name}",
                "incomplete",
                f"The moment amplification is {sheet.show(K)}, and above 1.4 first-order moments may not be used",
                cite(_CLAUSE),
                heaviest.name,
                advice="give the member's supports, so that it is solved to second order. Or give the moments of a "
                "second-order analysis (Annex B) in place of any loads that bend it, and name the analysis as "
                "second-order.",
            )
