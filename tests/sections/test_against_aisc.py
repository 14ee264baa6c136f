"""Every cell of our tables against AISC's own, where a copy lies beside the checkout."""

import csv
from fractions import Fraction
from pathlib import Path

import pytest

from calcdoc.sections import catalogue

TABLE = Path(__file__).parents[3] / "shared" / "sections" / "aisc_v16_us.csv"
pytestmark = pytest.mark.skipif(not TABLE.exists(), reason="AISC's own table is not at ../shared/sections")

COLUMNS = {"A_g": "A", "x_bar": "x", "y_bar": "y", "b_l": "b", "b_s": "d", "D": "OD", "d/t_w": "D/t"}
COLUMNS["tan_alpha"] = "tan_alpha"
HOLLOW_COLUMNS = {"d": "Ht", "t": "tdes", "b/t": "b/tdes", "h/t": "h/tdes"}
POWERS = {"A": 2, "S": 3, "Z": 3, "C": 3, "I": 4, "J": 4, "H": 0, "tan": 0}


@pytest.fixture(scope="module")
def aisc():
    with TABLE.open(encoding="utf-8") as stream:
        return {row["AISC_Manual_Label"]: row for row in csv.DictReader(stream)}


def cells(aisc):
    """Each property as (section, symbol, ours, AISC's), in inches."""
    for section in catalogue.all_sections():
        row = aisc[section.name]
        columns = COLUMNS | (HOLLOW_COLUMNS if section.shape in ("box", "round") else {})
        if section.family == "2L":
            gap = [part for size in section.name.rstrip("LSB").split("X")[3:] for part in size.split("-")]
            row = row | {"s": sum(map(Fraction, gap)), "J": 2 * float(aisc[catalogue.component(section).name]["J"])}
        for symbol, value in section.properties.items():
            power = 0 if "/" in symbol else 6 if symbol == "C_w" else POWERS.get(symbol.split("_")[0], 1)
            theirs = float(row[columns.get(symbol, symbol.replace("_", ""))])
            yield section, symbol, float(f"{value / 0.0254**power:.10g}"), theirs


def test_the_same_shapes_with_the_same_weights(aisc):
    ours = {section.name: section.mass / 1.48816394 for section in catalogue.all_sections()}
    assert ours == pytest.approx({name: float(row["W"]) for name, row in aisc.items()})


def test_every_dimension_and_property_is_equal(aisc):
    assert not [(s.name, symbol) for s, symbol, ours, theirs in cells(aisc) if "/" not in symbol and ours != theirs]


def test_ratios_are_equal_or_a_little_on_the_safe_side(aisc):
    for section, symbol, ours, theirs in cells(aisc):
        if "/" in symbol:
            margin = 1.12 if (section.shape, symbol) == ("channel", "h/t_w") else 1.01
            assert theirs <= ours <= theirs * margin, (section.name, symbol)


def test_metric_names_find_their_shapes(aisc):
    missed = set()
    for name, row in aisc.items():
        try:
            found = catalogue.find(row["Metric_Label"]).name
        except ValueError:
            missed.add(name)
        else:
            settles_a_doubt = found == row["Metric_Label"] and catalogue.name_warning(name)
            assert found == name or settles_a_doubt or name in catalogue.name_warning(row["Metric_Label"])
    # AISC's names for the first three are not their converted masses, even when rounded, and it misprints the last.
    assert missed == {"W36X318", "W36X286", "WT18X143", "HSS9X9X3/16"}
