import json
from copy import deepcopy

import pytest
from PIL import Image

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.project.files.folder import Folder
from calcdoc.project.reader import parse
from calcdoc.publish.attached import Issued
from calcdoc.publish.revisions.diff import difference
from calcdoc.support.errors import InputError
from tests.support import project_text

COLUMN = {"section": "W14x82", "length": "14 ft", "loads": {"D": "180 kip", "L": "250 kip"}}
PLATE = {"N": "22 in", "B": "22 in", "t": "2 in", "fc": "3 ksi"}
WELDED = {"type": "welded-i", "bf": "12 in", "tf": "1 in", "h": "15 in", "tw": "0.5 in"}


def issued(*columns, folder=None, **settings):
    project = parse(project_text(*columns, **settings), folder=folder)
    return Issued(project, calcdoc.check(project).to_dict(), "1")


def beams(**keys):
    return {"loads": {"D": ["9 kip", {"P": "5 kip", **keys}]}}


def sign(pressure):
    return {"pressure": pressure, "area": "60 ft2"}


def spring(stiffness):
    return {"supports_x": [{"at": "0 ft", "stiffness": f"{stiffness} kip-ft/rad"}, "14 ft"]}


def service(combination):
    return {"deflection_limit": "L/240", "service_combinations": [combination]}


def frame(span):
    return {"GA": {"girders": {"section": "W24x55", "length": span}}, "GB": "pinned", "sway": True}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"length": "14 ft"}, {"length": "168 in"}),
        ({"length": "14 ft"}, {"length": "4.2672 m"}),
        ({}, {"section": "w 14×82"}),
        ({}, {"loads": {"L": {"P": "250,000 lb"}, "D": "180 k"}}),
        ({"K": 0.8}, {"Kx": 0.8, "Ky": 0.8}),
        ({"supports": [0, "14 ft"]}, {"supports_x": [0, "168 in"], "supports_y": [0, {"at": "14 ft"}]}),
        ({}, {"analysis": "first-order"}),
        ({}, {"loads": {"D": ["180 kip"], "L": "250 kip"}}),
        ({"braces": ["7 ft"]}, {"braces": {"both": "84 in"}}),
        ({"section": WELDED}, {"section": {**WELDED, "bf": "1 ft"}}),
    ],
)
def test_another_way_to_type_a_value_is_no_change(old, new):
    assert difference(issued({**COLUMN, **old}), issued({**COLUMN, **new})).same


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ({}, {"length": "15 ft"}, ("length", "14 ft", "15 ft")),
        (beams(wy="1 klf", **{"from": "2 ft"}), beams(wy="1 klf"), ("loads.D[2].from", "2 ft", None)),
        (beams(Hy=sign("30 psf")), beams(Hy=sign("35 psf")), ("loads.D[2].Hy.pressure", "30 psf", "35 psf")),
        (spring("900"), spring("950"), ("supports_x[1].stiffness", "900 kip-ft/rad", "950 kip-ft/rad")),
        ({}, {"length": "14.000001 ft"}, ("length", "14 ft", "14.000001 ft")),
        ({}, {"section": "W14x90"}, ("section", "W14X82", "W14X90")),
        ({}, {"Ly": "7 ft"}, ("Ly", None, "7 ft")),
        ({}, {"loads": {"D": "180 kip"}}, ("loads.L.P", "250 kip", None)),
        ({}, {"loads": {**COLUMN["loads"], "S": "0 kip"}}, ("loads.S.P", None, "0 kip")),
        ({"Kx": 1}, {"Kx": "fixed-pinned"}, ("Kx", "1", "fixed-pinned")),
        ({"Kx": frame("30 ft")}, {"Kx": frame("35 ft")}, ("Kx.GA.girders[1].length", "30 ft", "35 ft")),
        ({"base_plate": PLATE}, {"base_plate": {**PLATE, "fc": "4000 psi"}}, ("base_plate.fc", "3 ksi", "4 ksi")),
        (
            {"factored": {"name": "U", "Mx": "9 kip-ft"}},
            {"factored": {"name": "U", "Mx": ["9 kip-ft", "0 kip-ft"]}},
            ("factored[U].Mx", "9 kip-ft, 9 kip-ft", "9 kip-ft, 0 kip-ft"),
        ),
        (
            {"factored": {"Mx": "9 kip-ft"}},
            {"factored": {"Mx": ["9 kip-ft", "9 kip-ft"]}},
            ("factored[1].Mx", "9 kip-ft, 9 kip-ft, given as one value", "9 kip-ft, 9 kip-ft"),
        ),
        (beams(at="8 ft"), beams(at="9 ft"), ("loads.D[2].at", "8 ft", "9 ft")),
        (beams(wy="1 klf"), beams(wy=["1 klf", 0]), ("loads.D[2].wy", "1000 plf", "1000 plf, 0 plf")),
        ({"deflection_limit": "L/240"}, {"deflection_limit": "1 in"}, ("deflection_limit", "L/240", "1 in")),
        (service("D + L"), service("D + 0.5L"), ("service_combinations", "D + L", "D + 0.5L")),
        ({"braces": {"outer": "7 ft"}}, {"braces": {"outer": "continuous"}}, ("braces.outer", "7 ft", "continuous")),
        ({"notes": "x" * 500 + "a"}, {"notes": "x" * 500 + "b"}, ("notes", f"…{'x' * 40}a", f"…{'x' * 40}b")),
    ],
)
def test_a_changed_input_is_named_once_with_its_unit(old, new, change):
    assert difference(issued({**COLUMN, **old}), issued({**COLUMN, **new})).inputs == (("C1", *change),)


def test_other_units_change_a_setting_and_no_result():
    found = difference(issued(COLUMN), issued(COLUMN, units="SI", paper="letter"))
    assert (found.inputs, found.results) == (((None, "units", "US", "SI"),), ())


def test_the_projects_own_combinations_are_shown_as_typed():
    found = difference(issued(COLUMN, combinations=["D + L"]), issued(COLUMN, combinations=["1.2D + 1.6L"]))
    assert found.inputs == ((None, "combinations", "D + L", "1.2D + 1.6L"),)


def test_members_added_removed_and_moved():
    a, b, c, d = ({**COLUMN, "id": id} for id in "ABCD")
    found = difference(issued(a, b, c), issued(b, a, d))
    assert (found.added, found.removed) == (("D",), ("C",))
    assert found.inputs == ((None, "order of members", "A, B", "B, A"),)


def test_a_changed_file_is_found():
    old, new = (issued(COLUMN, chapters="notes.md", folder=Folder(None, {"notes.md": text})) for text in (b"a", b"b"))
    # The published digests of "a" and "b".
    assert (None, "file notes.md", "SHA-256 ca978112ca1b", "SHA-256 3e23e8160039") in difference(old, new).inputs


def test_a_changed_image_is_found_where_both_are_at_hand(tmp_path):
    issues = []
    for shade in (0, 255):
        Image.new("L", (8, 8), shade).save(tmp_path / "logo.png")
        issues.append(issued(COLUMN, logo="logo.png", folder=tmp_path))
    assert [change.key for change in difference(*issues).inputs] == ["logo"]
    assert difference(*issues, pictures=False).same


def test_results_are_compared_as_issued_even_with_no_load():
    new = issued({**COLUMN, "loads": None})
    results = deepcopy(new.results)
    check = next(each for each in results["members"][0]["checks"] if each["id"] == "compression")
    check["capacity"]["value"] = 786
    (change,) = difference(new._replace(results=results), new).results
    assert (change.check, str(change.old), str(change.new)) == (
        "compression",
        "NO LOAD (786 kip)",
        "NO LOAD (772.2 kip)",
    )
    check["capacity"] = "plenty"
    with pytest.raises(InputError, match="damaged"):
        difference(new._replace(results=results), new)


def test_the_command(tmp_path, capsys):
    old, new, package = (str(tmp_path / name) for name in ("old.toml", "new.toml", "old.pdf"))
    (tmp_path / "old.toml").write_text(project_text(COLUMN))
    (tmp_path / "new.toml").write_text(project_text({**COLUMN, "loads": {"D": "180 kip", "L": "400 kip"}}))
    calcdoc.build(calcdoc.load(old), package)
    assert main(["diff", package, old]) == 0
    assert main(["diff", package, new]) == 1
    shown = capsys.readouterr().out
    assert "loads.L.P: 250 kip -> 400 kip" in shown
    assert "overall: 0.798 OK -> 1.109 NG" in shown  # (1.2 × 180 + 1.6 × 400) / 772.2
    assert main(["diff", old, new, "--json"]) == 1
    overall = json.loads(capsys.readouterr().out)["results"][0]
    assert (overall["check"], overall["old"]["status"], overall["new"]["status"]) == (None, "pass", "fail")
    assert main(["diff", str(tmp_path / "lost.toml"), str(tmp_path / "lost.pdf")]) == 2
    assert [line.count("lost.") for line in capsys.readouterr().err.splitlines()] == [1, 1]
