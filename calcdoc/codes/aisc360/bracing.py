"""The strength and stiffness that a member's lateral braces need (Appendix 6).

P_r and M_r are the member's required strengths, and h_o is the distance between its flanges' centroids. C_d is the
factor for double curvature. L_br is the shortest length between braces. P_br is the required strength of a point brace,
V_br the required shear strength of a panel, and beta_br the required stiffness. The subscripts P and M mark the parts
from the axial force and from the moment.
"""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from math import ceil, isclose
from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.results import BraceRequirement
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Cell, Header, Inputs, Sheet, holds
from calcdoc.calc.step import step
from calcdoc.codes.aisc360.bending.beam_column import BeamColumn
from calcdoc.codes.aisc360.bending.member_flexure import signs_in
from calcdoc.codes.aisc360.compression import compressive_strength
from calcdoc.codes.aisc360.effective_length import Bracing
from calcdoc.codes.aisc360.keys.bracing import BraceRequirements
from calcdoc.codes.aisc360.member import Member, NotCovered
from calcdoc.codes.aisc360.memory import Unstable
from calcdoc.codes.aisc360.method import Factors
from calcdoc.codes.aisc360.stability.forces import RequiredStrengths
from calcdoc.codes.common.statics.diagram import greatest_moment
from calcdoc.codes.common.statics.segments import between_braces
from calcdoc.support.advice import Advised
from calcdoc.support.bisection import bracket
from calcdoc.support.errors import Refusal
from calcdoc.units.kinds import (
    FORCE,
    LINE_LOAD,
    NUMBER,
    SPAN,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Number,
    Span,
    Stress,
)

_TITLE = "Requirements for the braces"
_FACTORS = Factors("", phi=0.75, Omega=2.00, clause="App. 6.2")
_I_SHAPES = ("I", "unequal I", "plated I")
_CLOSED = ("box", "round", "welded box", "solid round")
_EVEN_WITHIN = 0.005  # of the member's length


class Demand(NamedTuple):
    """One combination's required strengths. M_r is about the x-axis, and `reverses` where it changes sign."""

    P_r: float
    M_r: float = 0.0
    reverses: bool = False


class Case(NamedTuple):
    name: str
    tried: Demand
    printed: Callable[[], Demand]


class _Rule(NamedTuple):
    """The coefficients and equations of one kind of bracing, for a column or for a beam."""

    strength: float
    strength_2010: float
    stiffness: float
    equations: tuple[str, str]


_COLUMN = {"panel": _Rule(0.005, 0.004, 2, ("A-6-1", "A-6-2")), "point": _Rule(0.01, 0.01, 8, ("A-6-3", "A-6-4"))}
_BEAM = {"panel": _Rule(0.01, 0.008, 4, ("A-6-5", "A-6-6")), "point": _Rule(0.02, 0.02, 10, ("A-6-7", "A-6-8"))}


@step("Force in the flange", ref="App. 6.3", why="The compression flange acts as a column, which the brace must hold.")
def flange_force(M_r: Moment, C_d: Number, h_o: Length) -> Force:
    P_f = M_r * C_d / h_o
    return P_f


@step("Required strength", why="The braced point is slightly out of line, so a small share of the force acts on it.")
def brace_force(share: Number, P: Force) -> Force:
    P_br = share * P
    return P_br


@step("Required stiffness", why="A brace that is too soft lets the member buckle through it, however strong it is.")
def design_stiffness(phi: Number, times: Number, P: Force, L_br: Span) -> LineLoad:
    beta_br = 1 / phi * (times * P / L_br)
    return beta_br


@step("Required stiffness", why="A brace that is too soft lets the member buckle through it, however strong it is.")
def allowable_stiffness(Omega: Number, times: Number, P: Force, L_br: Span) -> LineLoad:
    beta_br = Omega * (times * P / L_br)
    return beta_br


@step("Stiffness for this number of braces", ref="Comm. App. 6.2", why="The equation is for very many braces.")
def for_count(n: Number, beta: LineLoad) -> LineLoad:
    beta_n = (2 * n - 1) / (2 * n) * beta
    return beta_n


@step("Moment of inertia of a simple beam that gives this stiffness at its middle", ref="Statics")
def beam_inertia(beta: LineLoad, L: Span, E: Stress) -> Inertia:
    I_req = beta * L**3 / (48 * E)
    return I_req


def report_column_bracing(member: Member, bracing: dict[str, Bracing], P_r: float | None, name: str | None) -> None:
    demand = Demand(P_r or 0.0)
    _report(member, bracing, [Case(name or "", demand, lambda: demand)], bends=False)


def report_beam_column_bracing(checked: BeamColumn) -> None:
    member, flexure = checked.member, checked.flexure

    def demand(forces: RequiredStrengths) -> Demand:
        diagram = forces.trial.moments("x").diagram
        if diagram.is_zero and member.section.built_up and member.section.major_axis != "x":
            diagram = forces.trial.moments("y").diagram
        if diagram.is_zero:
            return Demand(forces.axial())
        if member.section.shape not in _I_SHAPES:  # it matters only that there is a moment
            return Demand(forces.axial(), greatest_moment(checked.analysis.scratch.sheet, diagram, ""))
        M_r = (flexure if forces.member is member else flexure.trial).greatest_moment(forces, "x")
        return Demand(forces.axial(), M_r, len(signs_in(diagram)) > 1)

    try:
        cases = [Case(each.name, demand(each.trial), partial(demand, each)) for each in checked.analysis.forces]
    except (NotCovered, Unstable) as stop:
        reason, cited = f"The member's forces are not known. {stop.reason}", member.edition.cite("App. 6")
        member.sheet.flag("bracing", _TITLE, "incomplete", reason, cited)
    else:
        _report(member, checked.axial.lengths.given, cases, bends=bool(checked.axes))


def _report(member: Member, bracing: dict[str, Bracing], cases: Sequence[Case], bends: bool) -> None:
    """Report what the braces against buckling about each axis need. `bends` says that the member has any moment."""
    sheet, keys = member.sheet, member.column.brace_requirements
    assert keys is not None
    if not any(each.tried.P_r > 0 or each.tried.M_r for each in cases):
        sheet.warn(
            Advised("brace_requirements is not used, as no load compresses the member or bends it about the x-axis.")
        )
        return
    sheet.heading(
        _TITLE,
        tag="requirements for the braces",
        why="The lengths between braces hold only if each brace is both strong enough and stiff enough.",
    )
    sheet.note(
        f"These are for {keys.type} bracing of this member alone, at its ends and between them. The member's greatest "
        "forces are taken at every brace. The stiffness must include that of the connections and supports, and a "
        "system that braces several members needs the sum.",
        "App. 6.1",
    )
    found = []
    for axis in "xy":
        if bracing[axis].sways and not holds(bracing[axis].L, "<", member.column.length):
            sheet.note(f"The member sways in buckling about the {axis}-axis, so it counts on no braces against that.")
        elif each := _Braces(member, keys, axis, cases).requirement(bracing, bends):
            found.append(each)
    sheet.bracing += found
    if found:
        _tabulate(sheet, found)


class _Part(NamedTuple):
    """A force that the braces steady: the axial force, or that in a flange."""

    mark: str
    force: float
    L_br: float
    rules: dict[str, _Rule]


class _Braces:
    """The braces against buckling about one axis. Those against the y-axis also hold a flange in bending."""

    def __init__(self, member: Member, keys: BraceRequirements, axis: str, cases: Sequence[Case]) -> None:
        self.member, self.keys, self.axis, self.cases = member, keys, axis, cases

    def requirement(self, bracing: dict[str, Bracing], bends: bool) -> BraceRequirement | None:
        member, sheet, keys, axis = self.member, self.member.sheet, self.keys, self.axis
        sheet.heading(f"Against buckling about the {axis}-axis", 2)
        inputs = sheet.inputs()
        self._list_lengths(inputs, bracing[axis].L)
        scratch = member.scratch()
        if not (tried := [(each, parts) for each in self.cases if (parts := self._parts(scratch, each.tried))]):
            return None
        strongest, _ = max(tried, key=lambda each: self._strength(scratch, each[1], keys.type))
        stiffest, _ = max(tried, key=lambda each: (self._stiffness(scratch, each[1]), each[0] is strongest))
        parts = self._under(strongest)
        strength = self._strength(member, parts, keys.type)
        connection = None
        if keys.type == "panel":
            sheet.note("The panel's connection to the member needs the strength of a point brace.", "App. 6.2")
            # Each of its terms is a fixed multiple of the panel's, so the same combination governs.
            connection = float(self._strength(member, parts, "point"))
        parts = parts if stiffest is strongest else self._under(stiffest)
        stiffness, reduced, longest = self._stiffness(member, parts), None, None
        has_inner_braces = bracing[axis].L < member.column.length * (1 - _EVEN_WITHIN)
        if keys.type == "point" and has_inner_braces and not bends:
            reduced, longest = self._reduced(inputs, bracing, parts[0], stiffness)
        elif keys.by_count and has_inner_braces:
            sheet.warn(Advised("brace_requirements.by_count is not used, as the member has moment."))
        inertia = self._beam(inputs, stiffness, reduced) if keys.beam_span else None
        is_compressed = any(each.tried.P_r > 0 for each in self.cases)
        clause = "App. 6.2" if not self.L_flange else "App. 6.4" if is_compressed else "App. 6.3"
        return BraceRequirement(
            axis=axis,
            type=keys.type,
            reference=member.edition.cite(clause),
            strength=float(strength),
            strength_combination=strongest.name,
            stiffness=float(stiffness),
            stiffness_combination=stiffest.name,
            connection_strength=connection,
            reduced_stiffness=reduced and float(reduced),
            longest_length=longest,
            beam_inertia=inertia,
        )

    def _list_lengths(self, inputs: Inputs, unbraced: float) -> None:
        sheet, column, axis = self.member.sheet, self.member.column, self.axis
        typed = self.keys.Lbr_x if axis == "x" else self.keys.Lbr_y
        if typed and holds(typed, ">", unbraced):
            most = sheet.show(unbraced, SPAN)
            raise Refusal(f"brace_requirements.Lbr_{axis}", f"is above the unbraced length; give at most {most}")
        L_br = typed or self._shortest(unbraced)
        if axis == "y" and column.braces and column.braces.full and not typed:
            heights = [0.0, *(each for each in column.braces.full if each < column.length * (1 - 1e-3)), column.length]
            L_br = min(top - bottom for bottom, top in pairwise(heights))
            L_br = min(L_br, self._shortest(unbraced)) if column.relies_on_one_flange else min(L_br, unbraced)
        self.L_br = inputs.add("Shortest length between braces", f"L_br{axis}", L_br, SPAN)
        self.L_flange = self._flange_length() if axis == "y" and any(each.tried.M_r for each in self.cases) else 0.0
        if self.L_flange:
            shortest = min(typed, self.L_flange) if typed and column.Lb != unbraced else typed or self.L_flange
            self.L_flange = inputs.add("Shortest length between braces of a flange", "L_brM", shortest, SPAN)

    def _bays(self, longest: float) -> int:
        return max(ceil(self.member.column.length * (1 - _EVEN_WITHIN) / longest), 1)

    def _is_even(self, longest: float) -> bool:
        return isclose(self._bays(longest) * longest, self.member.column.length, rel_tol=_EVEN_WITHIN * 1.01)

    def _shortest(self, longest: float) -> float:
        """Return the shortest bay of the fewest braces that leave none above this length."""
        L = self.member.column.length
        return longest if self._is_even(longest) else min(L - (self._bays(longest) - 1) * longest, L)

    def _flange_length(self) -> float:
        """Return the shortest length between the braces of a flange, or zero if the moment adds nothing to them."""
        sheet, column, shape = self.member.sheet, self.member.column, self.member.section.shape
        if shape in _CLOSED:
            sheet.note("The moment adds nothing, as App. 6.3 is for I-shapes and this section is stiff in twist.")
            return 0.0
        if shape not in _I_SHAPES:
            reason = "What the moment adds to the braces is covered only for I-shapes."
            cited = self.member.edition.cite("App. 6.3")
            sheet.flag("bracing", _TITLE, "incomplete", reason, cited)
            return 0.0
        if column.braces:
            lengths = [each.length for each in between_braces(column)]
        else:
            lengths = [column.length if column.Lb is None else column.Lb and self._shortest(column.Lb)]
        if not all(lengths):
            sheet.note("What holds a flange throughout is continuous bracing, whose requirements are not given.")
        if any(lengths):
            sheet.note(
                "The braces must hold each flange that is in compression, and at a cantilever's free end the flange "
                "in tension. In double curvature they must hold both flanges nearest the point of inflection.",
                "App. 6.3, 6.4",
            )
        return min(filter(None, lengths), default=0.0)

    def _under(self, case: Case) -> list[_Part]:
        if len(self.cases) > 1:
            self.member.sheet.note(f"Under {literal(case.name)}:")
        return self._parts(self.member, case.printed())

    def _parts(self, member: Member, demand: Demand) -> list[_Part]:
        sheet, parts = member.sheet, [_Part("P", demand.P_r, self.L_br, _COLUMN)] if demand.P_r > 0 else []
        if demand.M_r and self.L_flange:
            if demand.reverses:
                sheet.note("The moment changes sign, so $C_d$ = 2, as for the brace nearest the point of inflection.")
            C_d = sheet.constant("C_d", 2 if demand.reverses else 1, NUMBER, "Factor for double curvature")
            parts.append(_Part("M", sheet.run(flange_force, demand.M_r, C_d, member.p["h_o"]), self.L_flange, _BEAM))
        return parts

    def _strength(self, member: Member, parts: list[_Part], type: str) -> float:
        def of(part: _Part, symbol: str) -> float:
            rule = part.rules[type]
            share = member.sheet.constant("", rule.strength if member.edition.year >= 2016 else rule.strength_2010)
            return member.sheet.run(brace_force, share, part.force, symbol=symbol, ref=f"Eq. {rule.equations[0]}")

        return self._sum(member, parts, of, "P_br" if type == "point" else "V_br", brace_force.title)

    def _stiffness(self, member: Member, parts: list[_Part], symbol: str = "beta_br") -> float:
        sheet, is_lrfd = member.sheet, member.method == "LRFD"

        def of(part: _Part, symbol: str) -> float:
            rule, equation = part.rules[self.keys.type], design_stiffness if is_lrfd else allowable_stiffness
            factor, times = _FACTORS.on(sheet, member.method), sheet.constant("", rule.stiffness)
            return sheet.run(
                equation, factor, times, part.force, part.L_br, symbol=symbol, ref=f"Eq. {rule.equations[1]}"
            )

        return self._sum(member, parts, of, symbol, design_stiffness.title)

    def _sum(
        self, member: Member, parts: list[_Part], of: Callable[[_Part, str], float], name: str, title: str
    ) -> float:
        symbol = name + self.axis
        if len(parts) == 1:
            return of(parts[0], symbol)
        terms = [(1.0, of(part, f"{symbol}_{part.mark}")) for part in parts]
        return member.sheet.total(symbol, f"{title}, in all", terms, "App. 6.4")

    def _reduced(
        self, inputs: Inputs, bracing: dict[str, Bracing], part: _Part, stiffness: float
    ) -> tuple[float | None, float | None]:
        """Return the lesser stiffness that serves between the ends of a column, and the length on which it is based."""
        sheet, axis, unbraced = self.member.sheet, self.axis, bracing[self.axis].L
        reduced, longest = None, self._longest(bracing, part.force)
        if longest:
            sheet.note(
                "For a brace between the ends, the length need not be less than the effective length at which the "
                "compressive strength falls to the required strength. That was found by trial, up to the "
                "member's length.",
                "App. 6.2",
            )
            L = inputs.add("Longest effective length", f"L_q{axis}", longest, SPAN, "by trial", Tag.CHOSEN)
            reduced = self._stiffness(self.member, [part._replace(L_br=L)], "beta_brq")
        if self.keys.by_count and self._is_even(unbraced) and isclose(self.L_br, unbraced, rel_tol=1e-2):
            n = inputs.add("Braces between the ends", f"n_br{axis}", self._bays(unbraced) - 1, NUMBER)
            reduced = sheet.run(for_count, n, reduced or stiffness, symbol=f"beta_brn{axis}")
        elif self.keys.by_count:
            sheet.warn(
                Advised(f"brace_requirements.by_count is not used about {axis}, as those braces are not evenly spaced.")
            )
        return reduced, longest

    def _longest(self, bracing: dict[str, Bracing], P_r: float) -> float | None:
        scratch = self.member.scratch()

        def carries(L: float) -> bool:
            try:
                return compressive_strength(scratch, bracing | {self.axis: Bracing(L, 1.0, None)}).P_c >= P_r
            except NotCovered:
                return False

        if carries(L := self.member.column.length):
            return L
        longest, _ = bracket(carries, float(self.L_br), L, halvings=30)
        return longest if longest > self.L_br else None

    def _beam(self, inputs: Inputs, stiffness: float, reduced: float | None) -> float:
        """Return the moment of inertia that a bracing beam between the member's ends needs."""
        member, span = self.member, inputs.add("Span of the bracing beam", "L_beam", self.keys.beam_span or 0, SPAN)
        inertia = member.sheet.run(beam_inertia, stiffness, span, member.E, symbol=f"I_{self.axis}_req")
        if reduced:
            title, symbol = "The same, with the lesser stiffness", f"I_q{self.axis}_req"
            inertia = member.sheet.run(beam_inertia, reduced, span, member.E, symbol=symbol, title=title)
        return float(inertia)


def _tabulate(sheet: Sheet, found: list[BraceRequirement]) -> None:
    columns: list[tuple[Header, list[Cell]]] = [
        ("Against buckling about", [f"{each.axis}-axis" for each in found]),
        (("Strength", FORCE), [each.strength for each in found]),
        (("Strength of its connection", FORCE), [each.connection_strength for each in found]),
        (("Stiffness", LINE_LOAD), [each.stiffness for each in found]),
        (("Stiffness, between the ends", LINE_LOAD), [each.reduced_stiffness for each in found]),
    ]
    headers, cells = zip(*(each for each in columns if any(each[1])), strict=True)
    rows = zip(*cells, strict=True)
    sheet.table(f"What each {found[0].type} brace needs", headers, rows, ref="App. 6", tag=Tag.NAMED_ROWS)
