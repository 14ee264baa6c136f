"""The strength of a column in a frame that resists earthquake (12.1, 12.5.1).

P is the greatest factored compression, and P_d and T_d are the design strengths in compression and in tension. P_E and
T_E are the axial forces that the column must carry without moment.
"""

from typing import NamedTuple

from calcdoc.calc.record.items import literal
from calcdoc.calc.record.tags import Tag
from calcdoc.calc.step import step
from calcdoc.codes.common.forces import pull
from calcdoc.codes.common.loads.doubts import doubt_earthquake
from calcdoc.codes.common.loads.loading import Loading
from calcdoc.codes.is800.actions import axial
from calcdoc.codes.is800.combinations import LOAD_CASES, earthquake_rules
from calcdoc.codes.is800.keys import Column, Earthquake
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import cite
from calcdoc.codes.is800.tension import Tension
from calcdoc.inputs.loads.combinations import Combination
from calcdoc.inputs.loads.combined import makeup_of_load
from calcdoc.units.kinds import FORCE, Force, Number

_CLAUSE = "12.5.1.1"
_CAP = "12.5.1.2"
_HEAVY = 0.4  # of the compressive strength


class Demand(NamedTuple):
    force: float
    combination: str


@step(
    "Share of the compressive strength",
    ref="12.5.1",
    why="The design earthquake is reduced for ductility, which a heavily loaded column does not have.",
)
def load_share(P: Force, P_d: Force) -> Number:
    n_E = P / P_d
    return n_E


def _has_earthquake_case(column: Column) -> bool:
    loads = (load for case, each in column.case_loads.items() if LOAD_CASES.kind_of(case) == "E" for load in each)
    return any(load.P or load.pressure or load.bends or load.needs_statics for load in loads)


def _is_in_combined_loads(column: Column) -> bool:
    return any(makeup_of_load(load).has("E") for load in column.factored)


def role_of(column: Column) -> str | None:
    """Return the member's part in resisting earthquake. With earthquake load and no other word, it is a column's."""
    if column.in_earthquake:
        return column.in_earthquake.role
    return "column" if _has_earthquake_case(column) or _is_in_combined_loads(column) else None


def resists_earthquake(column: Column) -> bool:
    """Return whether it is a column of a frame that resists earthquake (12.1)."""
    return role_of(column) == "column"


def check_column(member: Member, loading: Loading, P: float | None, P_d: float, tension: Tension) -> Demand | None:
    """Check the strength that 12.5.1 asks for, and return the compression, if it asks for any."""
    sheet, column = member.sheet, member.column
    if role_of(column) == "gravity":
        member.inputs.fact("In an earthquake", "carries gravity load only", "12.1")
    if role_of(column) in (None, "column"):
        matters = column.has_base or (P or 0.0) > _HEAVY * P_d
        doubt_earthquake(sheet, column, "earthquake_forces", "Column in an earthquake", matters)
    if not resists_earthquake(column):
        return None
    typed = column.in_earthquake or Earthquake.model_construct()
    sheet.heading("Column strength in an earthquake", tag="column strength in an earthquake")
    if not column.in_earthquake:
        sheet.state("Assumptions", "A member with earthquake load is a column of a frame that resists it (12.1).")
    applies, exempt = "the combinations of 12.2.3 apply, without moment", "no further strength is required"
    if not P:
        sheet.note(f"Nothing compresses the column, so {exempt}.", "12.5.1")
    if not (
        P and sheet.decide(sheet.run(load_share, P, P_d), ">", sheet.constant("", _HEAVY), applies, exempt, "12.5.1")
    ):
        if typed.compression is not None or typed.tension is not None:
            sheet.note("The forces that were given for an earthquake are not needed.")
        return None
    by_case = _has_earthquake_case(column)
    is_known = by_case and not _is_in_combined_loads(column)
    if not is_known and (typed.compression is None or typed.tension is None):
        sheet.flag(
            "earthquake_forces",
            "Column strength in an earthquake",
            "incomplete",
            "Loads that are already combined do not give the forces of 12.2.3",
            cite(_CLAUSE),
            advice="give the loads by case, or give the compression and the tension in an earthquake.",
        )
    pressed, pulled = _by_case(member, loading) if by_case else (None, None)
    if typed.compression is not None:
        pressed = _with_given(member, pressed, typed.compression, "P", "compression", is_known)
    if typed.tension is not None:
        pulled = _with_given(member, pulled, typed.tension, "T", "tension", is_known)
    if pressed:
        title = "Compression in an earthquake"
        sheet.check("earthquake_compression", title, pressed.force, P_d, FORCE, cite(_CLAUSE), pressed.combination)
    if pulled and pulled.force:
        T_d, title = tension.T_d, "Tension in an earthquake"
        sheet.check("earthquake_tension", title, pulled.force, T_d, FORCE, cite(_CLAUSE), pulled.combination)
    return pressed


def _by_case(member: Member, loading: Loading) -> tuple[Demand | None, Demand | None]:
    """Return the greatest compression and the greatest tension in the combinations of 12.2.3."""
    sheet = member.sheet
    amplified = loading.under(earthquake_rules(frozenset(map(LOAD_CASES.kind_of, member.column.loads))))
    combinations = amplified.combinations
    heaviest, lightest = max(combinations, key=axial), min(combinations, key=axial)
    rows = ((literal(each.name), axial(each)) for each in combinations)
    headers = ("Combination", ("$P$", FORCE))
    sheet.table(
        "Combinations for the column's strength", headers, rows, combinations.index(heaviest), "12.2.3", Tag.NAMED_ROWS
    )

    def force(combination: Combination, symbol: str, title: str) -> float:
        return amplified.combined(combination, "P", symbol, title)

    pressed = pulled = None
    if axial(heaviest) > 0:
        pressed = Demand(force(heaviest, "P_E_c", "Compression in an earthquake"), heaviest.name)
    if axial(lightest) < 0:
        least = force(lightest, "P_E_t", "Least axial force in an earthquake")
        pulled = Demand(sheet.run(pull, least, symbol="T_E", title="Tension in an earthquake"), lightest.name)
    return pressed, pulled


def _with_given(
    member: Member, found: Demand | None, typed: float, letter: str, word: str, is_cap: bool
) -> Demand | None:
    """A force that was given caps that of the load cases. Where those are not all the loads, it is a demand too."""
    sheet, title = member.sheet, f"Required {word}"
    meaning, source = (f"Most {word} that can be delivered", _CAP) if is_cap else (f"Earthquake {word}", _CLAUSE)
    given = member.inputs.add(meaning, f"{letter}_Eg", typed, FORCE, source)
    if not found:
        return None if is_cap else Demand(given, "as given")
    force = (sheet.least if is_cap else sheet.greatest)(f"{letter}_Er", title, [found.force, given], source)
    return Demand(force, found.combination if force == found.force else "as given")
