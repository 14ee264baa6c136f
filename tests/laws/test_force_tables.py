"""The laws for a table that has both load cases and combinations of them."""

import random

import pytest

import calcdoc
from calcdoc.codes.asce7 import combinations as asce7
from calcdoc.codes.is800 import combinations as is800
from calcdoc.inputs.loads.combinations import expand
from calcdoc.inputs.loads.combined import makeup_of_load
from tests.project.forces.tables import PLATE, building, columns, load
from tests.project.forces.test_coverage import gap, table

NAMES = {"D": "Dead", "L": "Live", "S": "Snow", "W": "WX", "W2": "WY", "E": "EQX"}
STANDARDS = {
    "7-22": (asce7.rules("ASCE 7-22", "LRFD", 1.0, (1.3,)), {}, {}),
    "7-16, 0.5L": (asce7.rules("ASCE 7-16", "LRFD", 0.0, (1.0,), companion_live=0.5), {}, {}),
    "7-22, ASD": (asce7.rules("ASCE 7-22", "ASD", 0.5, (1.0,)), {}, {"method": "ASD"}),
    "7-10, ASD": (asce7.rules("ASCE 7-10", "ASD", 1.5, (1.3,)), {}, {"method": "ASD"}),
    "IS 800": (is800.rules(frozenset("DLSWE")), {"section": "ISHB 300", "frame": "braced"}, {"code": "IS 800"}),
}


def complete_set(rules):
    cases = tuple((case, case[0] in "WE") for case in NAMES)
    return [{NAMES[case]: factor for factor, case in terms} for _, terms, _ in expand(rules, cases, is800.LOAD_CASES)]


def drawn_cases(seed):
    draw = random.Random(seed)

    def forces(least, most, moment):
        return draw.uniform(least, most), *(
            draw.choice([0, each]) * draw.uniform(-1, 1) for each in (moment, moment / 3)
        )

    gravity = {"Dead": forces(20, 300, 20), "Live": forces(-10, 300, 20), "Snow": forces(0, 150, 10)}
    return gravity | {name: forces(*draw.choice([(0, 0), (-300, 300)]), 80) for name in ("WX", "WY", "EQX")}


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_complete_set_of_combinations_covers_its_cases(standard):
    rules, column, settings = STANDARDS[standard]
    for seed in range(12):
        base = {"base_plate": PLATE} if seed % 2 else {}
        project = load(table(drawn_cases(seed), *complete_set(rules)), column | base, settings=settings)
        assert (seed, gap(project)) == (seed, "")


# Earlier editions of ASCE 7 put up to 1.6 times as much on snow as the rule asks, so they can understate by that.
@pytest.mark.parametrize("standard", ["7-22", "7-22, ASD", "IS 800"])
def test_a_set_that_lacks_a_case_is_incomplete_if_that_case_governs_by_far(standard):
    """Less can pass, as the rule allows for the factors of other standards."""
    rules, column, settings = STANDARDS[standard]
    column, whole = {"section": "W8x31", "frame": "braced"} | column, complete_set(rules)
    governing = 0
    for seed in range(8):
        cases, lost = drawn_cases(seed), ("Snow", "WX", "WY", "EQX")[seed % 4]
        cases[lost] = tuple(3 * each for each in cases[lost])
        kept = [each for each in whole if lost not in each]
        complete, lacking = (load(table(cases, *each), column, settings=settings) for each in (whole, kept))
        right, found = (calcdoc.check(each).members[0].ratio for each in (complete, lacking))
        if right > 1.3 * found:
            governing += 1
            assert f'"{lost}"' in gap(lacking), seed
    assert governing


def drawn_building(seed):
    """Five members, which are enough to tell the cases apart."""
    return [drawn_cases(10 * seed + member) for member in range(5)]


def outcome(data, column, settings):
    try:
        project = load(data, *columns(5, **column), settings=settings)
    except calcdoc.InputError:
        return "refused"
    first = project.model_copy(update={"columns": project.columns[:2]})
    return [(each.status, each.ratio) for each in calcdoc.check(first).members]


def drawn_set(seed, rules):
    """A complete set, or one that lacks a case, or has it at a low factor."""
    draw, whole = random.Random(seed), complete_set(rules)
    case = draw.choice(["Live", "Snow", "WX", "EQX"])
    low = [each | {case: round(0.6 * each[case], 2)} if case in each else each for each in whole]
    return [whole, [each for each in whole if case not in each], low][seed % 3]


@pytest.mark.parametrize("standard", STANDARDS)
def test_renaming_the_combinations_changes_nothing_where_the_forces_show_their_makeup(standard):
    rules, column, settings = STANDARDS[standard]
    for seed in range(3):
        members, sums = drawn_building(seed), drawn_set(seed, rules)
        true = {n: "+".join(f"{factor}{case}" for case, factor in each.items()) for n, each in enumerate(sums, 1)}
        false = {n: f"{('SLS', '0.9D+E', '1.4D')[n % 3]} {n}" for n in true}
        plain, *others = (outcome(building(members, *sums, names=each), column, settings) for each in ({}, true, false))
        assert (seed, others) == (seed, [plain] * 2)


@pytest.mark.parametrize("standard", ["7-22", "7-16, 0.5L", "7-22, ASD"])
def test_renaming_the_cases_of_a_complete_set_changes_no_verdict(standard):
    """Under IS 800 it may, as forces do not tell an earthquake from wind, and section 12 does."""
    rules, _, settings = STANDARDS[standard]
    nameless = {name: f"Case {number}" for number, name in enumerate(NAMES.values())}
    for seed in range(3):
        members, sums = drawn_building(seed), complete_set(rules)
        named, renamed = (outcome(building(members, *sums, names=each), {}, settings) for each in ({}, nameless))
        assert (seed, named) == (seed, renamed)


def test_a_factor_that_is_kept_is_right_even_where_cases_are_nearly_alike():
    sums, kept = complete_set(STANDARDS["7-22"][0]), 0
    for seed in range(6):
        draw, members = random.Random(seed), drawn_building(seed)
        for cases in members:
            cases["Live"] = tuple(force * (0.6 + draw.gauss(0, 10**-seed)) for force in cases["Dead"])
        loads = {each.name: each for each in load(building(members, *sums), *columns(5)).columns[0].factored}
        for number, factors in enumerate(sums, 1):
            found = makeup_of_load(loads[f"Comb{number}"])
            assert found.factors == pytest.approx({case: factors.get(case, 0) for case in found.factors}, abs=0.02)
            assert found.has("L") in (None, "Live" in factors)
            kept += "Live" in found.factors
    assert 0 < kept < 6 * sum("Live" in each for each in sums)
