import pytest

from calcdoc.project.forces.names import clear_kind
from calcdoc.support.errors import InputError
from tests.project.forces.tables import ETABS, STAAD, forces, load, open_checks, static, stations

OLDER = "Story,Column,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"


def older(loads):
    return OLDER + "".join(f"L1,C1,{name},{x},{P},0,0,0,0,0\n" for name, P in loads.items() for x in (0, 4))


def axial(*arguments, **keys):
    return {name: each[0] for name, each in forces(load(*arguments, **keys)).items()}


@pytest.mark.parametrize(
    ("name", "kind"),
    [("D+L", None), ("3 W + L", None), ("L+R", None), ("EQ+X", "E"), ("Wind +Y", "W"), ("EQX+", "E"), ("2 IL", "L")],
)
def test_a_sum_is_no_load_case(name, kind):
    assert clear_kind(name) == kind


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ({"Dead": -5, "D+L": -9, "Comb1": -7}, {"D+L": 9, "Comb1": 7}),
        ({"Dead": -5, "Modal 1": -999, "Comb1": -7}, {"Comb1": 7}),
        ({"Dead": -5, "Modal 1": -999}, {"D": 5}),
        ({"Dead": -5, "DStlS1": -7, "UDStlS2": -8}, {"DStlS1": 7, "UDStlS2": 8}),
        ({"ENV Max": -5, "ENV Min": -7}, {"ENV": 7}),
        ({"SPECX Max": 5, "Comb1": -7}, {"Comb1": 7}),
        ({"Dead": -5, "EQX Max": 3}, {"D": 5, "E": 3}),
    ],
)
def test_an_older_table_is_read_by_its_names(loads, expected):
    assert axial(older(loads)) == expected


@pytest.mark.parametrize(("name", "type"), [("PD 2", "NonStatic"), ("1.2D+1.6L", "LinStatic")])
def test_a_case_that_may_be_factored_is_checked_beside_the_combinations(name, type):
    table = ETABS + stations("Dead", -5, type="NonStatic") + stations("U", -7) + stations(name, -30, type=type)
    assert axial(table) == {"U": 7, name: 30}
    assert f'taken as factored ones: "{name}"' in load(table).warnings_on_reading[0]
    assert axial(table, combinations=name) == {name: 30}


def test_a_load_case_named_like_a_combination_does_not_displace_the_others():
    with pytest.raises(InputError, match="what kind of load"):
        load(ETABS + static("Dead", -5) + static("Comb roof", -1))


def test_a_spectrum_of_any_name_is_seismic():
    table = ETABS + static("Dead", -5) + stations("Dynamic", 3, type="LinRespSpec", step="Max,")
    assert axial(table) == {"D": 5, "E": 3}


@pytest.mark.parametrize("name", ["D+L", "201 DL + 0.75LL + 0.75WL1", "1.0(DL+LL)", "SLS 2", "Service", "DStlD1"])
def test_service_combinations_alone_do_not_serve_for_strength(name):
    table = ETABS + static("Dead", -5) + static("Live", -4) + stations(name, -9)
    with pytest.raises(InputError, match="names show service loads"):
        load(table)
    assert axial(table, leave_out=name) == {"D": 5, "L": 4}
    assert axial(table, combinations=name) == axial(table, settings={"method": "ASD"}) == {name: 9}
    assert axial(table + stations("U1", -12)) == {name: 9, "U1": 12}


def test_a_mend_names_every_combination():
    with pytest.raises(InputError, match=r'combinations = \["LC1", "LC2"\]'):
        load(older({"LC1": -5, "LC2": -9}))
    with pytest.raises(InputError, match=r'combinations = "\*"'):
        load(older({f"LC{number}": -5 for number in range(9)}))


@pytest.mark.parametrize("keys", [{}, {"combinations": "201 to 206"}])
def test_staads_service_combinations_are_not_load_cases(keys):
    loads = {"1 DEAD": 600, "2 LIVE": 300, "3 WIND": 150, "101 COMB - 1 DL + 1 LL": 900, "102 COMB - 1 DL + 0.6 W": 690}
    loads |= {"201 COMB - 1.4 DL": 840, "202 COMB - 1.2 DL + 1.6 LL": 1200, "203 COMB - 1.2 DL + 1 LL + 1 W": 1170}
    rows = "".join(f"1,{name},1,{P},0,0,0,0,0\n,,2,{-P},0,0,0,0,0\n" for name, P in loads.items())
    project = load(STAAD + rows, {"id": "1"}, program="STAAD", **keys)
    assert (open_checks(project), max(forces(project).values())[0]) == ([], 1200)
    assert not any("does not call" in each for each in project.warnings)


def test_staad_in_metric_tonnes_with_generated_combinations():
    rows = "1,1 DL,1,5,0,0,0,0,0\n,,2,-5,0,0,0,0,0\n,5 GENERATED INDIAN CODE 1,1,10,0,0,0,0,2\n,,2,-10,0,0,0,0,-2\n"
    table = STAAD.replace("kNm", "MTon-m").replace("kN", "Mton") + rows
    found = forces(load(table, {"id": "1"}, program="STAAD"))
    assert found == {"5 GENERATED INDIAN CODE 1": (98.0665, 19.6133, 19.6133, 0, 0)}


@pytest.mark.parametrize(
    ("headings", "newtons"),
    [
        (STAAD.replace("kNm", "kg-m").replace("kN", "kg"), 9.80665),
        (STAAD.replace(" kNm", " (KG METE)").replace(" kN", " (KG)"), 9.80665),
        (STAAD.replace(" kNm", "").replace(" kN", "") + ",,,kg,kg,kg,kgm,kgm,kgm\n", 9.80665),
        (STAAD.replace("kNm", "KNS METE").replace("kN", "KNS"), 1000),
        (STAAD.replace("kN", "daN"), 10),
    ],
)
def test_staads_own_units(headings, newtons):
    table = headings + "4,9 COMB,1,50000,0,0,0,0,1000\n,,2,-49800,0,0,0,0,-1000\n"
    found = forces(load(table, {"id": "4"}, program="STAAD"))["9 COMB"]
    assert found == pytest.approx((50 * newtons, newtons, newtons, 0, 0))
