"""From a load standard's rules to the combinations of the cases that a member has."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import product
from math import inf
from typing import Literal, NamedTuple, Protocol

from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.restraint import EndCondition

Term = tuple[float, str]  # a factor, and a case or a kind of load
Terms = tuple[Term, ...]
Absent = tuple[tuple[str, int], ...]  # loads that a pattern leaves out, each by its case and its index there
ACROSS = {"x": "y", "y": "x"}  # the shear along one axis goes with the moment about the other


class Forces(NamedTuple):
    """End moments are ordinates of the moment diagram, so equal signs mean single curvature. Vy goes with Mx."""

    P: float = 0.0
    Mx_bottom: float = 0.0
    Mx_top: float = 0.0
    My_bottom: float = 0.0
    My_top: float = 0.0
    Vx: float = 0.0
    Vy: float = 0.0

    def end_moments(self, axis: str) -> tuple[float, float]:
        """Return the moments about "x" or "y", at the bottom and at the top."""
        return (self.Mx_bottom, self.Mx_top) if axis == "x" else (self.My_bottom, self.My_top)

    def shear(self, along: str) -> float:
        return self.Vx if along == "x" else self.Vy

    def has_moment(self, axes: str = "xy") -> bool:
        return any(any(self.end_moments(axis)) for axis in axes)

    @property
    def has_shear(self) -> bool:
        return bool(self.Vx or self.Vy)


class Applied(NamedTuple):
    """One part of a load on the member, as opposed to a force at its ends.

    It is an axial load P below the top, a point load H, the moment M_e of an eccentric load, the ordinate w_bot or
    w_top of a line load, a torque T, or the mark N of a notional load, whose size is found later.
    """

    kind: Literal["P", "H", "M_e", "w_bot", "w_top", "T", "N"]
    axis: str  # of the bending that it causes
    value: float
    height: float = 0.0
    sway: bool = False  # whether it comes from the frame's sway, and grows with it
    top: float = 0.0  # where a line load that covers part of the member ends; it starts at `height`


class Combination(NamedTuple):
    """Forces that act together. With no terms, they were typed already combined.

    `forces` is the whole. Where some of it comes from the frame's sway, it is the sum of `no_sway` and `sway`. These
    are the forces given at the ends; `applied` holds the loads on the member, each with its factor. The axial force
    is that just above the height `level`.
    """

    name: str
    terms: Terms
    forces: Forces
    clause: str = ""
    no_sway: Forces = Forces()
    sway: Forces = Forces()
    applied: tuple[tuple[float, Applied], ...] = ()
    level: float = inf
    for_base: bool = True  # False where it differs from another combination only in its level
    number: int = 0  # its place, from 1, among the loads that were given already combined
    ends: tuple[EndCondition | None, EndCondition | None] = (None, None)  # about x and y, where several are tried
    absent: Absent = ()  # the loads that its pattern takes from the cases in `terms`

    def axial_loads(self, above: bool) -> list[tuple[float, Applied]]:
        """Return the axial loads between the ends that act above the level, or else those that do not."""
        return [term for term in self.applied if term[1].kind == "P" and (term[1].height > self.level) == above]


class EndForces(Protocol):
    """What a member hands on to its base."""

    @property
    def combinations(self) -> list[Combination]: ...

    def combined(self, combination: Combination, component: str, symbol: str, title: str) -> float:
        """Return one of the combination's forces, and print the sum that gives it."""


class Rule(NamedTuple):
    """A dead load factor, and groups of transient loads. A combination takes at most one load from each group."""

    clause: str
    dead: float
    groups: tuple[Terms, ...] = ()
    needs: str = ""  # a kind without which the rule does not apply

    def text(self, permanent: str) -> str:
        """Return the rule as a standard writes it. `permanent` is the symbol of the dead load."""
        groups = [" or ".join(name_of((term,)) for term in group) for group in self.groups]
        return " + ".join(
            [name_of(((self.dead, permanent),)), *(f"({each})" if " or " in each else each for each in groups)]
        )


def name_of(terms: Terms) -> str:
    """Return a combination's name, such as "1.2D + 1.6L" or "0.9D - W"."""
    text = " + ".join(
        f"{factor:.6g}".removesuffix("1") + case if abs(factor) == 1 else f"{factor:.6g}{case}"
        for factor, case in terms
    )
    return text.replace("+ -", "- ")


@cache
def expand(
    rules: tuple[Rule, ...], cases: tuple[tuple[str, bool], ...], kinds: LoadCases
) -> tuple[tuple[str, Terms, str], ...]:
    """(name, terms, clause) of each distinct combination of these (case, reversible) pairs.

    Any transient load may be absent. Dead load alone counts once, with the factor of its own rule. Lateral cases act
    one at a time, and the cases of any other kind act together.
    """
    dead = [case for case, _ in cases if kinds.kind_of(case) == kinds.permanent]
    found: dict[frozenset[Term], tuple[str, Terms, str]] = {}
    for rule in rules:
        for choice in product(*([*_choices(group, cases, kinds), ()] for group in rule.groups)):
            transient = tuple(term for terms in choice for term in terms)
            if rule.groups and not transient:
                continue
            if rule.needs and all(kinds.kind_of(case) != rule.needs for _, case in transient):
                continue
            if terms := (*((rule.dead, case) for case in dead), *transient):
                found.setdefault(frozenset(terms), (name_of(terms), terms, rule.clause))
    return tuple(found.values())


def _choices(group: Terms, cases: tuple[tuple[str, bool], ...], kinds: LoadCases) -> Iterator[Terms]:
    for factor, kind in group:
        of_kind = {case: reversible for case, reversible in cases if kinds.kind_of(case) == kind}
        if kind in kinds.lateral:
            for case, reversible in of_kind.items():
                yield ((factor, case),)
                if reversible:
                    yield ((-factor, case),)
        elif of_kind:
            yield tuple((factor, case) for case in of_kind)


def own_recipes(own: Sequence[Terms], cases: Collection[str], kinds: LoadCases) -> tuple[tuple[str, Terms, str], ...]:
    """The same of listed combinations. A further case that none of them names goes with the first case of its kind.

    A wind or seismic case that none of them names goes by another name for it, where the code has one.
    """
    named = {case for terms in own for _, case in terms}

    def goes_by(case: str, name: str) -> bool:
        if case in named:
            return case == name
        if kinds.is_lateral(case):
            return [each for each in cases if kinds.are_alike(each, name)] == [case]
        return kinds.kind_of(case) == name

    def acting(name: str) -> list[str]:
        return [case for case in cases if goes_by(case, name)]

    present = (tuple((factor, case) for factor, name in terms for case in acting(name)) for terms in own)
    return tuple((name_of(terms), terms, "") for terms in dict.fromkeys(present) if terms)
