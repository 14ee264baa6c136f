import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.codes.is800.members import incomplete, page, refusal, result

PLATE = {"N": "500 mm", "B": "400 mm", "t": "25 mm", "fck": "M20"}
PAIR = {"type": "double-channel", "shape": "ISMC 300", "arrangement": "back to back", "gap": "190 mm"}


@pytest.mark.parametrize("units", ["US", "SI"])
def test_unequal_projections_and_the_plates_own_yield_stress(units):
    printed = page(units, factored="1200 kN", base_plate=PLATE)
    assert printed.value("base_bearing.capacity", "kN") == pytest.approx(1800)
    assert printed.value("base_thickness.demand", "mm") == pytest.approx(
        (15 * (100**2 - 0.3 * 75**2) * 1.1 / 240) ** 0.5
    )
    assert "the 2007 print of 7.4.1 has 0.6" in printed.basis


def test_the_bearing_factor_is_an_input():
    printed = page(factored="1200 kN", base_plate={**PLATE, "bearing_factor": 0.6, "pedestal": ["600 mm", "600 mm"]})
    assert (printed.value("k_b"), printed.value("base_bearing.capacity", "kN")) == pytest.approx((0.6, 2400))
    assert result(base_plate={**PLATE, "bearing_factor": 0.7}).warnings


@pytest.mark.parametrize("load", [{}, {"factored": "10 kN"}])
def test_the_plate_is_no_thinner_than_the_flange(load):
    assert page(base_plate={**PLATE, "t": "15 mm"}, **load).result.check("base_thickness").status == "fail"
    assert result(base_plate={**PLATE, "t": "16 mm"}, **load).check("base_thickness").status == "pass"


@given(st.integers(10, 4000), st.sampled_from([{}, {"N": "600 mm"}, {"B": "500 mm"}]))
def test_a_chosen_plate_passes(load, typed):
    member = result(factored=f"{load} kN", base_plate={"fck": "M25", **typed})
    assert member.check("base_bearing").status == member.check("base_thickness").status == "pass"


def test_a_chosen_plate_has_equal_projections():
    printed = page(factored="1800 kN", base_plate={"fck": "M20"})
    assert [printed.value(symbol, "mm") for symbol in ("N", "B", "t_p")] == pytest.approx([480, 420, 25])


@pytest.mark.parametrize(
    ("forces", "ids"),
    [
        ({"P": "-10 kN"}, {"base_uplift"}),
        ({"P": "100 kN", "Mx": "24 kN-m"}, set()),
        ({"P": "100 kN", "Mx": "25 kN-m"}, {"base_moment"}),
        ({"P": "100 kN", "My": ["20 kN-m", "0 kN-m"]}, {"base_moment"}),
        ({"P": "500 kN", "Mx": ["0 kN-m", "5 kN-m"]}, set()),
        ({"P": "100 kN", "Vy": "-27 kN", "Vx": "36 kN"}, set()),
        ({"P": "100 kN", "Vy": "46 kN"}, {"base_shear"}),
    ],
)
def test_other_forces(forces, ids):
    assert incomplete(page(factored=forces, base_plate=PLATE).result) == ids


def test_friction():
    forces = {"P": "200 kN", "Vy": "30 kN", "Vx": "40 kN"}
    assert result(factored=forces, base_plate=PLATE).check("base_shear").ratio == pytest.approx(50 / 90)
    assert incomplete(result(factored=forces, base_plate={**PLATE, "friction": 0})) == {"base_shear"}


def test_other_shapes():
    assert incomplete(result(section="ISA 90x90x8", base_plate=PLATE)) == {"base_bearing"}
    assert page(section="HSS8x4x1/4", factored="50 kN", base_plate=PLATE).result.status == "pass"


def needed(printed):
    return printed.value("base_thickness.demand", "mm")


def for_moment(per_width):
    """The thickness at which 1.2 times the elastic moment is this one, in N and mm."""
    return (per_width * 6 / 1.2 * 1.1 / 240) ** 0.5


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_round_tube_stands_on_a_smaller_square(units):
    tube = {"type": "round-tube", "diameter": "300 mm", "t": "8 mm"}
    printed = page(units, section=tube, factored="1000 kN", base_plate=PLATE)
    assert needed(printed) == pytest.approx(for_moment(5 * (130**2 - 0.3 * 80**2) / 2))


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_channel_is_centred_on_its_centroid(units):
    printed = page(units, section="ISMC 300", factored="400 kN", base_plate=PLATE)
    assert needed(printed) == pytest.approx(for_moment(2 * ((200 - 23.5) ** 2 - 0.3 * 100**2) / 2))
    assert refusal(section="ISMC 300", base_plate={**PLATE, "B": "130 mm"}).key == "base_plate.B"


@pytest.mark.parametrize(
    ("section", "B", "moment", "units"),
    [
        (PAIR, 400, 237**2 / 8, "SI"),
        (PAIR, 700, ((700 - 237) / 2) ** 2 / 2, "US"),
        ({**PAIR, "arrangement": "toe to toe"}, 400, (370 - 47) ** 2 / 8, "US"),
        ({"type": "double-i", "shape": "ISMB 300", "gap": "100 mm"}, 400, 240**2 / 8, "SI"),
    ],
)
def test_the_plate_spans_between_two_components(section, B, moment, units):
    printed = page(units, section=section, factored="1000 kN", base_plate={**PLATE, "B": f"{B} mm"})
    assert printed.value("base_strip.demand", "mm") == pytest.approx(for_moment(1e6 / (500 * B) * moment))
    assert printed.result.check("base_strip").status == "advisory"


@pytest.mark.parametrize(("depth", "width"), [(400, 300), (300, 400)])
def test_the_plate_spans_the_longer_way_between_four_angles(depth, width):
    section = {"type": "four-angles", "shape": "ISA 100x100x10", "depth": f"{depth} mm", "width": f"{width} mm"}
    printed = page(section=section, factored="1000 kN", base_plate=PLATE)
    assert printed.value("t_c", "mm") == pytest.approx(for_moment(5 * (400 - 2 * printed.value("c_y", "mm")) ** 2 / 8))


def test_a_chosen_plate_spans_between_the_components_too():
    printed = page(section=PAIR, factored="1000 kN", base_plate={"N": "500 mm", "B": "400 mm", "fck": "M20"})
    assert needed(printed) < 25 < printed.value("t_c", "mm") < printed.value("t_p", "mm") == pytest.approx(32)
    assert "base_strip" not in {check.id for check in printed.result.checks}


def test_a_cover_plated_column_stands_within_its_plates():
    section = {"type": "cover-plated", "shape": "ISMB 300", "bp": "200 mm", "tp": "10 mm"}
    printed = page(section=section, factored="1000 kN", base_plate=PLATE)
    assert needed(printed) == pytest.approx(for_moment(5 * (100**2 - 0.3 * 90**2) / 2))


@given(st.integers(10, 3000), st.sampled_from([PAIR, "ISMC 300", "Pipe6STD"]))
def test_a_plate_chosen_for_any_shape_passes(load, section):
    member = result(section=section, factored=f"{load} kN", base_plate={"fck": "M25"})
    assert member.check("base_bearing").status == member.check("base_thickness").status == "pass"


@pytest.mark.parametrize(
    ("plate", "key"),
    [({**PLATE, "N": "290 mm"}, "N"), ({**PLATE, "pedestal": ["1 m", "390 mm"]}, "pedestal"), ({"fck": "M20"}, "N")],
)
def test_refusals(plate, key):
    assert refusal(base_plate=plate).key == f"base_plate.{key}"


@pytest.mark.parametrize("t", [8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100])
def test_the_chosen_thickness_is_the_next_usual_one(t):
    """The plate projects 200 mm all round, under the pressure that needs half a millimeter less than t."""
    tube = {"type": "rectangular-tube", "depth": "200 mm", "width": "200 mm", "t": "6 mm"}
    w = (t - 0.5) ** 2 * 250 / (2.5 * (1 - 0.3) * 200**2 * 1.1)
    plate = {"N": "600 mm", "B": "600 mm", "fck": "M40", "Fy": "250 MPa"}
    member = result(section=tube, factored=f"{w * 600**2:f} N", base_plate=plate)
    assert member.check("base_thickness").capacity == pytest.approx(t / 1000)


def test_a_chosen_plate_projects_at_least_50_mm():
    member = result(factored="10 kN", base_plate={"fck": "M20"})
    assert member.check("base_bearing").capacity == pytest.approx(0.45 * 20 * (300 + 100) * (250 + 100))


@pytest.mark.parametrize(("key", "limit"), [("bearing_factor", 0.6), ("friction", 0.45)])
def test_a_factor_above_the_clauses_gets_a_warning(key, limit):
    forces = {"P": "200 kN", "Mx": [0, "4 kN-m"]}
    assert not result(factored=forces, base_plate={**PLATE, key: limit}).warnings
    assert "of 7.4.1" in result(factored=forces, base_plate={**PLATE, key: limit + 0.01}).warnings[0]


def test_the_plate_between_two_channels_does_not_fail_the_clause():
    pair = {**PAIR, "shape": "ISMC 350", "gap": "220 mm"}
    plate = {"N": "450 mm", "B": "500 mm", "t": "16 mm", "fck": "M20", "bearing_factor": 0.6}
    printed = page(section=pair, factored="1800 kN", base_plate=plate)
    assert printed.value("t_s", "mm") == pytest.approx(13.33, abs=0.005)
    strip = printed.result.check("base_strip")
    assert printed.result.check("base_thickness").status == "pass"
    assert (strip.status, strip.reference) == ("advisory", "calcdoc's own rule")
