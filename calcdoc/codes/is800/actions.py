"""The loads on a member and their combinations (5.3). P is the factored axial force, with compression positive."""

from functools import partial

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.common.columns_above import doubt_columns_above
from calcdoc.codes.common.loads.loading import Loading, member_loads
from calcdoc.codes.common.loads.statements import WHY_COMBINE, axial_table, state_own
from calcdoc.codes.common.loads.takedown import state_takedown
from calcdoc.codes.is800 import combinations as table_4
from calcdoc.codes.is800.combinations import LOAD_CASES
from calcdoc.codes.is800.member import Member
from calcdoc.codes.is800.notation import AXES, cite
from calcdoc.codes.is800.reduction import reduction
from calcdoc.inputs.loads.combinations import Combination, Rule
from calcdoc.inputs.loads.imported import source_of


def member_loading(member: Member) -> Loading:
    sheet, column, own = member.sheet, member.column, member.basis.combinations
    sheet.heading("Design actions", tag="design actions", why=WHY_COMBINE)
    if sheet.prints and any(map(source_of, column.every_load)):
        sheet.note("Where the table's forces are named by axes x and y, x is z-z.")
    reduces = member.basis.live_load_reduction
    state_takedown(sheet, column, reduces, LOAD_CASES)
    if column.above:
        doubt_columns_above(sheet, column)
    loads = partial(member_loads, sheet, member.inputs, column, LOAD_CASES, reduction=reduction if reduces else None)
    if isinstance(own, tuple):
        if column.loads:
            state_own(sheet, own)
        return loads((), own, AXES["x"])
    kinds = frozenset(map(LOAD_CASES.kind_of, column.loads))
    rules = table_4.rules(kinds)
    if kinds and sheet.prints:
        _state_rules(sheet, rules, kinds)
    return loads(rules, (), AXES["x"])


def _state_rules(sheet: Sheet, rules: tuple[Rule, ...], kinds: frozenset[str]) -> None:
    for lateral in ("", *(kind for kind in LOAD_CASES.lateral if kind in kinds)):
        for rule in (rule for rule in rules if lateral == _lateral_kind(rule)):
            sheet.enter("Load combinations", cite(table_4.CLAUSE), rule.text(LOAD_CASES.permanent))
    sheet.state(
        "Load combinations",
        "Each combination is also tried with any of its transient loads absent. Imposed load on the floors and that "
        "on the roof both take the leading factor.",
    )
    if kinds & set(LOAD_CASES.lateral):
        text = (
            "Wind and earthquake cases are characteristic, and act one at a time. Each acts in both "
            "directions unless it is given for one."
        )
        sheet.state("Load combinations", text)


def _lateral_kind(rule: Rule) -> str:
    """Return "W" or "E" for a rule that has wind or earthquake, and otherwise nothing."""
    return next((kind for group in rule.groups for _, kind in group if kind in LOAD_CASES.lateral), "")


def axial(combination: Combination) -> float:
    return combination.forces.P


def design_compression(member: Member, loading: Loading) -> tuple[float | None, str | None]:
    """Return the greatest compression and the name of its combination, or None for both if there is none."""
    combinations = loading.combinations
    heaviest = max((each for each in combinations if axial(each) >= 0), key=axial, default=None)
    axial_table(member.sheet, "P", combinations, heaviest)
    if heaviest is None:
        return None, None
    return loading.axial(heaviest, "P", "Factored axial compression"), heaviest.name
