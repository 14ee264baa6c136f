import math
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.sections import catalogue, names
from calcdoc.sections.catalogue import all_sections, component, find, name_warning, search
from calcdoc.sections.properties import PROPERTIES

INCH = 0.0254
FLANGED = "d b_f t_f t_w k_des C_w"
SYMBOLS = {
    "I": f"{FLANGED} r_ts h_o b_f/2t_f h/t_w",
    "channel": f"{FLANGED} r_ts h_o b/t h/t_w x_bar e_o r_o H",
    "tee": f"{FLANGED} y_bar r_o H b_f/2t_f d/t_w",
    "box": "d B t t_nom b/t h/t C",
    "round": "D t t_nom D/t",
    "angle": "b_l b_s t k_des x_bar y_bar r_z I_z I_w tan_alpha C_w r_o b/t",
    "double angle": "d b t s y_bar r_o H",
}


@pytest.mark.parametrize(
    ("label", "spellings"),
    [
        ("W14X82", ["w14X82", "W 14×82", " W14 x 82\n", "W360x122", "W14*82", "W-14x82", "W14x82.0", "Ｗ14x82"]),
        ("W6X8.5", ["W6x8.5", "W150x13"]),
        ("Pipe10STD", ["Pipe 10 Std", "PIPE 10 STD.", 'Pipe 10" Standard', "Pipe250STD"]),
        ("Pipe8XS", ["Pipe 8 x-Strong", "pipe8xs", "Pipe 8 extra strong"]),
        ("Pipe2-1/2XXS", ["Pipe 2½ xx-Strong", "Pipe 2.5 XXS"]),
        ("Pipe3/4STD", ["Pipe 3/4 Std", "Pipe .75 Std", "Pipe¾STD"]),
        ("HSS6.000X0.500", ["HSS6x0.5", "HSS6.000X0.500", "HSS6x1/2", "HSS152.4x12.7"]),
        ("HSS6.000X0.312", ["HSS6x5/16", "HSS6x.3125"]),
        ("HSS6X6X1/4", ["HSS6x6x.25", "HSS 6 x 6 x ¼"]),
        ("HSS6X6X3/16", ["HSS6x6x.188", "HSS6x6x0.1875"]),
        ("HSS3-1/2X3-1/2X1/8", ["HSS3.5x3.5x1/8", "HSS 3 1/2 x 3 1/2 x 1/8", "HSS3½×3–1/2×⅛"]),
        ("L5X3X1/2", ["L5x3x1/2", "L127x76x12.7"]),
        ("2L5X3X1/4X3/4LLBB", ["2L5x3x1/4x3/4LLBB", "2L 5x3x.25x.75 llbb", "2-L5x3x1/4x3/4-LLBB"]),
    ],
)
def test_names_as_people_type_them(label, spellings):
    assert {find(spelling).name for spelling in spellings} == {label}


def test_w14x82_as_the_manual_prints_it():
    section = find("W14x82")
    printed = {"A_g": 24.0 * INCH**2, "r_y": 2.48 * INCH, "Z_x": 139 * INCH**3, "C_w": 6710 * INCH**6, "h/t_w": 22.4}
    assert {symbol: section[symbol] for symbol in printed} == pytest.approx(printed)
    assert (section.family, section.shape, section.metric_name, round(section.mass)) == ("W", "I", "W360X122", 122)


def test_every_shape_is_found_by_both_names():
    sections = all_sections()
    assert len({section.name for section in sections}) == 2299
    for section in sections:
        assert find(section.name) == section
        found = replace(find(section.metric_name), name=section.name)  # it keeps a name that settles a doubt
        assert found == section or section.name in name_warning(section.metric_name)


def test_every_shape_has_its_properties_and_they_agree():
    for section in all_sections():
        assert set(section.properties) == set(f"A_g I_x I_y r_x r_y S_x S_y Z_x Z_y J {SYMBOLS[section.shape]}".split())
        assert set(section.properties) <= set(PROPERTIES)
        for axis in "xy":
            assert section[f"r_{axis}"] == pytest.approx(math.sqrt(section[f"I_{axis}"] / section["A_g"]), rel=0.02)
        if section.shape == "angle":
            assert section["b_l"] >= section["b_s"]
            assert section["I_w"] > section["I_x"] >= section["I_y"] > section["I_z"]
            assert section["y_bar"] >= section["x_bar"]


def test_metric_names_of_tubes_and_angles_give_their_sizes():
    for section in search("HSS") + search("L") + search("2L"):
        inches, millimetres = names.parse(section.name).sizes, names.parse(section.metric_name).sizes
        # A fourth size is a gap, and AISC writes 3/8 in there as 9.
        assert millimetres[:3] == pytest.approx([size * 25.4 for size in inches[:3]], rel=0.025), section.name


def test_double_angles_follow_from_their_components():
    for pair in search("2L"):
        angle = component(pair)
        short_back = pair.name.endswith("SLBB")
        legs, I, offset = (("b_s", "b_l"), "I_x", "y_bar") if short_back else (("b_l", "b_s"), "I_y", "x_bar")
        assert (pair["d"], pair["b"], pair["J"]) == pytest.approx((angle[legs[0]], angle[legs[1]], 2 * angle["J"]))
        parallel_axis = 2 * (angle[I] + angle["A_g"] * (angle[offset] + pair["s"] / 2) ** 2)
        assert pair["I_y"] == pytest.approx(parallel_axis, rel=0.02), pair.name
    with pytest.raises(ValueError, match="not a double angle"):
        component(find("W14x82"))


def test_a_name_read_both_ways_is_us_and_warns():
    assert find("Pipe 20 Std")["D"] == pytest.approx(20 * INCH)
    assert "Type Pipe500STD or Pipe3/4STD" in name_warning("Pipe 20 Std")
    assert [name_warning(name) for name in ("Pipe500STD", "Pipe3/4STD", "W14x82", "nothing")] == [""] * 4


def test_a_metric_name_that_fits_two_shapes_is_refused(monkeypatch):
    twins = [row._replace(metric_name="W1X1") for row in catalogue._table("I")[:2]]
    monkeypatch.setattr(catalogue, "_table", lambda shape: twins)
    with pytest.raises(ValueError, match="both W44X408 and W44X368"):
        find("W1x1")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("W14x83", "W14X82"),
        ("W920x474", "W920X473"),
        ("WF14x82", "W14X82"),
        ("14x82", "W14X82"),
        ("W14x8 2", "W14X82"),
        ("L3x5x1/2", "L5X3X1/2"),
        ("2L5x3x1/4", "2L5X3X1/4SLBB"),
        ("Pipe 10", "Pipe10STD"),
        ("HSS6x6x1/0", "HSS6x6x1/4"),
        ("HSS6x6x0.233", "HSS6X6X1/4"),
        ("", "W14x82"),
    ],
)
def test_a_near_miss_is_refused_with_the_nearest_names(typed, offered):
    with pytest.raises(ValueError, match="; .*" + re.escape(offered)):
        find(typed)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(["W", "HSS", "2L", "Pipe", ""]), st.text("0123456789x./- ½eE", max_size=12))
def test_any_text_is_a_section_or_a_clear_refusal(family, rest):
    try:
        outcome = find(family + rest).source
    except ValueError as error:
        outcome = str(error)
    assert outcome.startswith(("AISC", "no section is named"))


def test_search_by_family_series_or_fragment():
    assert {section.name.split("X")[0] for section in search("w 14")} == {"W14"}
    assert search("W360") == search("W14")
    assert {section.family for section in search("W")} == {"W"}
    assert {section.shape for section in search("hss")} == {"box", "round"}
    assert {section.name.split("X")[0] for section in search("W4")} == {"W4"}
    assert [section.name for section in search("14x82")] == ["W14X82"]
    assert [section.name for section in search("360x122")] == ["W14X82"]
    assert {section.name[-3:] for section in search("Pipe XXS")} == {"XXS"}
    assert search("ZZ") == []


def test_a_footnote_mark_is_no_part_of_a_name():
    with pytest.raises(ValueError, match="W14x34²"):
        find("W14x34²")
