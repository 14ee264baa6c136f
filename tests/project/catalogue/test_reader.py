import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.project.catalogue.reader import read_catalogue
from calcdoc.project.files.folder import Folder
from calcdoc.project.reader import parse
from calcdoc.sections.project_catalogue import Catalogue
from calcdoc.support.errors import InputError
from tests.support import ROOT, project_text

HEADER = "name,mass (kg/m),D (mm),B (mm),tw (mm),tf (mm),A (cm2),Iz (cm4),Iy (cm4),ry (cm),Zez (cm3),Zpz (cm3)\n"
ROW = "MB 300,46.02,300,140,7.7,13.1,58.6,8990,486,2.87,599,681\n"
MINE = HEADER + ROW.replace("MB 300", "Mine 1")
AMERICAN = "Type,Section,W,A,d,bf,tw,tf,Ix,Iy,Zx\n,,lb/ft,in2,in,in,in,in,in4,in4,in3\n"
W14 = "W,W14X82,82,24,14.3,10.1,0.51,0.855,881,148,"


def project(text, section="Mine 1", **keys):
    column = {"section": section, "length": "3 m", "Fy": "250 MPa", **keys}
    data = text.encode() if isinstance(text, str) else text
    return parse(project_text(column, catalogues=["my.csv"]), folder=Folder(stored={"my.csv": data}))


def section(text, name="Mine 1"):
    return project(text, name).columns[0].section


def test_indian_headings():
    found = section(MINE)
    assert (found.shape, found.source) == ("I", "my.csv, row 2")
    assert [found[symbol] for symbol in ("I_x", "S_x", "Z_x")] == pytest.approx([8990e-8, 599e-6, 681e-6])


@pytest.mark.parametrize(("value", "symbol"), [(139, "Z_x"), (123, "S_x")])
def test_a_plain_z_is_the_modulus_that_it_fits(value, symbol):
    found = section(f"{AMERICAN}{W14}{value}", "W14x82").properties
    assert found.keys() & {"S_x", "Z_x"} == {symbol}
    assert found[symbol] == pytest.approx(value * 0.0254**3)


@pytest.mark.parametrize("headings", ["Ix (in4),Iy (in4),Iz (in4),Iw (in4)", "Izz (in4),Iyy (in4),Iv (in4),Iu (in4)"])
def test_z_of_an_angle_follows_the_other_axes(headings):
    found = section(f"name,d (in),b (in),t (in),{headings}\nL5x3x1/2,3,5,0.5,9.43,2.55,1.55,10.4", "L5x3x0.5")
    assert [found[symbol] / 0.0254**4 for symbol in ("I_x", "I_z")] == pytest.approx([9.43, 1.55])


def test_the_properties_tell_a_channel_from_an_i_shape():
    text = "name,D_mm,B_mm,tw_mm,tf_mm,Iy_cm4,Cy_cm\nMine 1,300,90,7.8,13.6,311,2.35"
    assert section(text).shape == "channel"
    with pytest.raises(InputError, match='needs a column "shape"'):
        section(text.replace("311,2.35", ","))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("2.87", "3.1", r"Mine 1 in my.csv, row 2 is inconsistent: ry \(cm\) = 3.1"),
        ("58.6", "68.6", r"A \(cm2\) = 68.6"),
        ("46.02", "52", "what the area weighs"),
        ("599,681", "681,599", r"Zez \(cm3\) = 681"),
        ("Iz (cm4),Iy (cm4)", "Iy (cm4),Iz (cm4)", "inconsistent"),
        ("8990", "899O", 'row 2, column H: "899O" is not a number'),
        ("8990", "-8990", "cannot be -8990"),
        ("7.7", "", "lacks a dimension"),
        ("A (cm2)", "A", 'row 1, column G: "A" has no unit'),
        ("Iz (cm4)", "Iz (cm3)", "give a moment of inertia"),
        ("Iz (cm4)", "Iy (cm4)", "repeats"),
        ("Mine 1", "Mine 2", "the catalogue has Mine 2"),
        ("name", "what", "has no sections"),
    ],
)
def test_a_fault_is_refused_with_its_place(old, new, words):
    with pytest.raises(InputError, match=words):
        project(MINE.replace(old, new))


def test_a_bad_row_matters_only_when_used():
    sections, refusals = project(MINE + ROW.replace("2.87", "28.7")).catalogue.family("ISMB")
    assert len(sections) == 13
    assert "row 3" in refusals[0]


def test_a_repeated_name_asks_for_the_mass():
    text = MINE + "Mine 1,52.33,350,140,8.1,14.2,66.7,13600,537\n"
    assert section(text, "mine 1 @ 52.3")["d"] == pytest.approx(0.35)
    with pytest.raises(InputError, match="add the mass"):
        section(text)
    with pytest.raises(InputError, match=r"row 2 and my\.csv, row 3"):
        section(MINE + MINE.removeprefix(HEADER))


def test_the_catalogue_wins_and_says_so():
    found = section(HEADER + ROW, "ISMB300")
    assert found.source == "my.csv, row 2"
    assert "in place of the built-in shape" in found.notes[0]


def test_a_high_warping_constant_gives_way():
    text = HEADER.replace("\n", ",Iw (cm6)\n") + ROW.replace("\n", ",")
    assert section(text + "123000", "MB 300")["C_w"] == pytest.approx(486e-8 * 0.2869**2 / 4)
    assert section(text + "95000", "MB 300")["C_w"] == pytest.approx(95000e-12)


def test_a_workbook_with_a_sheet_of_notes():
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Beams")
    for line in ["Stock list", *MINE.splitlines()]:
        sheet.append(line.split(","))
    book.save(data)
    assert section(data.getvalue()).source == 'my.csv, sheet "Beams", row 3'


def test_rows_serve_inside_other_tables():
    joint = {"columns": [{"section": "Mine 1", "length": "3 m"}], "girders": [{"section": "Mine 1", "length": "6 m"}]}
    read = project(
        MINE, {"type": "double-i", "shape": "Mine 1", "gap": "0 mm"}, Kx={"GA": joint, "GB": 10, "sway": True}
    )
    assert read.columns[0].section["I_y"] == pytest.approx(2 * (486 + 58.6 * 7**2) * 1e-8)


def test_projects_do_not_share_catalogues():
    areas = [58 + number / 100 for number in range(12)]
    with ThreadPoolExecutor(6) as pool:
        found = pool.map(lambda area: section(MINE.replace("58.6", str(area)))["A_g"] * 1e4, areas)
    assert list(found) == pytest.approx(areas)
    with pytest.raises(InputError, match="no section is named"):
        parse(project_text({"section": "Mine 1", "length": "3 m"}))


def test_a_file_on_disk(tmp_path, capsys):
    (tmp_path / "my.csv").write_text(MINE)
    text = project_text({"section": "Mine 1", "length": "3 m", "Fy": "250 MPa"}, catalogue="my.csv")
    assert calcdoc.check(parse(text, folder=tmp_path)).members[0].section == "Mine 1"
    assert main(["sections", "--catalogue", str(tmp_path / "my.csv"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["sections"][0]["properties"]["A_g"] == {"value": 5860, "unit": "mm2"}


def test_the_indian_tables_load_and_their_misprints_are_caught():
    files = sorted((ROOT.parent / "shared" / "sections").glob("is*.csv"))
    if not files:
        pytest.skip("the Indian tables are not at ../shared/sections")
    known = Catalogue()
    for file in files:
        known.add(read_catalogue(file.read_bytes(), file.name))
    sections, refusals = known.own()
    assert (len(sections), len(refusals)) == (823, 14)
    misprinted = (
        "WPB 280x280x284.13, SHS 38x38x3.2, RHS 96x48x4, RHS 122x61x3.6, CHS 76.1x2.9, CHS 101.6x4, CHS 165.1x5.9, "
        "CHS 219.1x8, WPB 340x300x290.64, WPB 360x300x91.04, WPB 360x300x125.81, WPB 360x300x163, MC 175*, ISA 30x20x3"
    )
    for name in misprinted.split(", "):
        with pytest.raises(ValueError, match=r"\.csv, row \d+"):
            known.find(name)
    assert all(known.find(each.name) is each for each in sections)
    assert all(0 < each[symbol] < 1 for each in sections for symbol in ("A_g", "r_y", "Z_x", "Z_y", "J"))
    assert known.find("SHS 88.9x88.9x3.6")["B"] == pytest.approx(0.0889)
