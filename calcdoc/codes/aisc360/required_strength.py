"""The loads on a member and their combinations (B2)."""

from collections.abc import Collection
from functools import partial

from calcdoc.calc.record.tags import Tag
from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.codes.aisc360.member import Member
from calcdoc.codes.aisc360.method import required
from calcdoc.codes.aisc360.sway import split
from calcdoc.codes.asce7.cases import LOAD_CASES
from calcdoc.codes.asce7.reduction import reduction
from calcdoc.codes.common.columns_above import doubt_columns_above
from calcdoc.codes.common.loads.loading import Loading, member_loads
from calcdoc.codes.common.loads.statements import WHY_COMBINE, axial_table, state_own
from calcdoc.codes.common.loads.takedown import Reduction, state_takedown
from calcdoc.inputs.carried import from_columns_above
from calcdoc.inputs.loads.combinations import Combination, Rule
from calcdoc.inputs.loads.standard import Overstrength
from calcdoc.support.advice import Advised
from calcdoc.support.errors import Refusal


def member_loading(member: Member) -> Loading:
    loading, column = _loading(member), member.column
    if not column.above:
        return loading
    doubt_columns_above(member.sheet, column)
    above = from_columns_above(column)
    if above.has_overstrength and "overstrength" not in column.model_fields_set and "E" in _kinds(member):
        finding = "A column above is checked with overstrength, which this column may need too."
        advice = "Write overstrength = true on this column, or false if its system does not need that."
        member.sheet.doubt(Doubt("overstrength_above", "Overstrength", finding, advice, {"overstrength": True}))
    if above.amplified:
        from calcdoc.codes.aisc360.stability.story_above import doubt_sway_above

        doubt_sway_above(member, loading.combinations)
    return loading


def _loading(member: Member) -> Loading:
    sheet, column = member.sheet, member.column
    sheet.heading("Required strength", why=WHY_COMBINE, tag=Tag.REQUIRED_STRENGTH)
    if sheet.prints and any(LOAD_CASES.kind_of(case) == "E" for case in column.loads):
        sheet.note("The member carries seismic load. AISC 341, the Seismic Provisions, is not checked.", "A1")
    choice, by_sway = member.basis.own_combinations or member.basis.load_standard, partial(split, column)
    loads = partial(
        member_loads,
        sheet,
        member.inputs,
        column,
        LOAD_CASES,
        split=by_sway,
        checks_torsion=member.is_hss,
        reduction=_reduction(member),
    )
    state_takedown(sheet, column, member.basis.live_load_reduction, LOAD_CASES)
    if isinstance(choice, str):
        return loads(_standard_rules(member))
    if column.overstrength:
        raise Refusal("overstrength", "does not apply to the project's own combinations; put the factor in them")
    if column.loads:
        state_own(sheet, choice)
        if member.basis.seismic:
            sheet.warn(
                Advised(
                    "seismic is not used, as the project has its own combinations. Put its effects in their factors.",
                    "The project's own combinations are used, with no further seismic factors.",
                )
            )
    return loads((), choice)


def _reduction(member: Member) -> Reduction | None:
    if member.basis.live_load_reduction:
        return partial(reduction, standard=member.basis.load_standard, K_LL=member.column.KLL)
    if member.column.KLL:
        member.sheet.warn(
            Advised("The live load element factor is not used, as the project does not reduce live loads.")
        )
    return None


def _standard_rules(member: Member) -> tuple[Rule, ...]:
    sheet, seismic, kinds = member.sheet, member.basis.seismic, _kinds(member)
    if member.column.overstrength and not (seismic and seismic.Omega0 and "E" in kinds):
        raise Refusal("overstrength", "needs a seismic case, and Omega0 in the seismic table of [project]")
    rules = combination_rules(member)
    if kinds and sheet.prints:
        _state_rules(sheet, rules, kinds)
    if kinds:
        member.basis.loads_on(member.column).describe(sheet, kinds, "also" if member.column.overstrength else "without")
    return rules


def combination_rules(member: Member, only_overstrength: bool = False) -> tuple[Rule, ...]:
    """Return the standard's rules for this member's cases and design method."""
    overstrength: Overstrength = "only" if only_overstrength else "also" if member.column.overstrength else "without"
    return member.basis.loads_on(member.column).rules(_kinds(member), member.method, overstrength)


def service_rules(member: Member) -> tuple[Rule, ...]:
    return member.basis.loads_on(member.column).service_rules(_kinds(member))


def _kinds(member: Member) -> dict[str, bool]:
    """Return each kind of load that the member has, and whether any case of it reverses."""
    kinds: dict[str, bool] = {}
    for case, loads in member.column.case_loads.items():
        kind = LOAD_CASES.kind_of(case)
        kinds[kind] = kinds.get(kind, False) or (LOAD_CASES.is_lateral(case) and loads[0].reversible)
    return kinds


def _state_rules(sheet: Sheet, rules: tuple[Rule, ...], kinds: Collection[str]) -> None:
    for rule in rules:
        sheet.enter("Load combinations", rule.clause, rule.text(LOAD_CASES.permanent))
    sheet.state(
        "Load combinations",
        "Each combination is also tried with any of its transient loads absent.",
    )
    if "W" in kinds or "E" in kinds:
        text = (
            "Wind and seismic cases are at strength level, and act one at a time. Each acts in both "
            "directions unless it is given for one."
        )
        sheet.state("Load combinations", text)
    if "H" in kinds:
        sheet.state("Load combinations", "Soil load is left out where it would resist the other loads.")


def tabulate_axial(member: Member, combinations: list[Combination], governing: Combination) -> None:
    axial_table(member.sheet, required("P", member.method), combinations, governing)
