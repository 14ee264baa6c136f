import json
import re
import tomllib

import pikepdf
import pytest
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.status import SignatureCoverageLevel

from tests.apps.web.bench import HEAD, column
from tests.publish.signing.keys import PASSPHRASE, Identity

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
JOB = "# Kept\n" + HEAD + column("C1").replace('"14 ft"', '"14 ft"  # floor to floor') + column("C2", length="12 ft")


def sheet(page):
    return page.frame_locator("#sheet").locator("main")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def saved(page, file):
    page.keyboard.press("Control+s")
    expect(page.locator("#status")).to_have_text("saved")
    return tomllib.loads(file.read_text())


def tab(page, name):
    page.get_by_role("tab", name=name).click()


def fill(within, **boxes):
    for label, text in boxes.items():
        within.get_by_label(label.replace("_", " "), exact=True).fill(text)


def case(page, name):
    return page.locator(f"[data-case={name}]")


def test_from_an_empty_folder_to_a_signed_pdf_of_three_jobs(visit, file, tmp_path):
    page = visit()
    fill(page, Name="Annex")
    press(page, "A building's stacks")
    fill(page, Floors_below_the_roof="1", Section="W10x33", Tributary_area="400")
    press(page, "Add to the project")
    expect(page.get_by_label("Name of Roof")).to_be_focused()  # until then the grid takes no keys
    page.get_by_label("Story height of Roof").press("Enter")
    page.keyboard.type("15")
    page.get_by_label("L, live of L2").fill("500")
    expect(page.locator(".tile.fail")).to_have_accessible_name(re.compile(r"L2/B-2, W10X33, 1\.\d+, NG"))
    page.get_by_label("L, live of L2").fill("50")
    page.get_by_role("button", name=re.compile("L2.B-2.*OK")).click()
    expect(page.get_by_role("tab", name="Member")).to_be_focused()
    # 1.2 (400 ft2 x 100 psf + 28 ft x 33 plf) + 1.6 (400 ft2 x 50 psf) + 0.5 (400 ft2 x 20 psf)
    expect(sheet(page)).to_contain_text("85.11 kip")
    fill(page, Grade="A572-50")
    press(page, "Building")
    page.get_by_label("Name of L2").fill("Floor")

    press(page, "Start")
    press(page, "Wall column")
    fill(page, Section="W10x33", Wall_pressure="30")
    page.keyboard.press("Enter")
    expect(page.locator(".figures")).to_contain_text("0.6 kip/ft")
    fill(case(page, "W_pressure"), Tributary_width="15")
    expect(page.locator(".figures .active")).to_contain_text("0.45 kip/ft")

    press(page, "Start")
    press(page, "Canopy post with anchors")
    press(page, "Add to the project")
    page.get_by_label("Embedment").fill("14")
    expect(page.locator(".figures")).to_contain_text("Embedded 14 in")
    expect(page.locator(".entry .verdict")).to_have_text(["OK"] * 4)

    press(page, "Issue")
    page.select_option("#issue-status", "for permit")
    expect(page.locator("#standing.caution")).to_contain_text("for permit, and its cover and sheets have no date")
    press(page, "Today")
    expect(page.locator("#issue-date")).to_have_value(re.compile(r"\d{4}-\d\d-\d\d"))
    expect(page.locator("#standing.good")).not_to_contain_text("date")
    page.select_option("#issue-detail", "brief")
    page.click("#issue-pdf")
    page.click("#to-sign", timeout=120_000)
    page.set_input_files("#key-file", Identity(tmp_path).p12)
    page.fill("#passphrase", PASSPHRASE)
    page.click("#issue-sign")
    page.wait_for_selector("#to-verify", timeout=120_000)
    (signed,) = file.parent.glob("issued/* signed.pdf")
    with signed.open("rb") as stream:
        (signature,) = PdfFileReader(stream).embedded_signatures
        assert signature.evaluate_signature_coverage() == SignatureCoverageLevel.ENTIRE_FILE
    with pikepdf.open(signed) as pdf:
        assert file.read_bytes() in [each.get_file().read_bytes() for each in pdf.attachments.values()]
    typed = tomllib.loads(file.read_text(encoding="utf-8"))
    assert [each["id"] for each in (*typed["stack"], *typed["column"])] == ["B-2", "W1", "P1"]
    assert typed["stack"][0]["levels"] == {"Floor": {"material": "A572-50"}}
    assert [each["height"] for each in typed["level"]] == ["13 ft", "15 ft"]
    assert typed["column"][0]["loads"]["W_pressure"]["wy"] == {"pressure": "30 psf", "width": "15 ft"}


def test_any_other_column_is_typed_in_the_form(visit, file):
    page = visit()
    press(page, "Any other column")
    page.get_by_role("combobox", name="Section", exact=True).fill("w14x13")
    page.get_by_role("option", name="W14X132").click()
    fill(page, Length="30")
    page.get_by_role("radio", name="pinned-pinned").check()
    tab(page, "Loads")
    for name, P in {"D": "140", "L": "420"}.items():
        case(page, name).get_by_label("Axial force").fill(P)
    # AISC Design Example E.1A: 840 kips required, and 893 available.
    expect(sheet(page)).to_contain_text(re.compile(r"840 kip\s*893\.\d kip"))
    expect(page.locator(".entry[aria-current]")).to_contain_text("0.940")
    with page.expect_download() as download:
        press(page, "Download Project file")
    assert not file.exists()
    assert saved(page, file)["column"][0]["K"] == "pinned-pinned"
    assert download.value.path().read_bytes() == file.read_bytes()


def test_a_bare_number_takes_the_unit_that_its_box_shows(visit, file):
    page = visit(JOB.replace("14 ft", "168 in").replace(HEAD, HEAD + 'units = "SI"\n'))
    page.get_by_text("Bracing and buckling").click()
    page.fill("#f-Ly", "3")
    length, unit = page.locator("#f-length"), page.locator("#f-length-unit")
    expect(length).to_have_value("168")
    for typed, shown, written in (("150 1/2", "in", "150 1/2 in"), ("12'-6\"", "", "12'-6\""), ("4 m", "", "4 m")):
        length.fill(typed)
        expect(unit).to_have_text(shown)
        assert saved(page, file)["column"][0]["length"] == written
    length.press("Tab")
    expect(unit).to_have_text("m")
    length.fill("")
    length.press_sequentially("5")
    assert [saved(page, file)["column"][0][key] for key in ("length", "Ly")] == ["5 m", "3 m"]


def test_an_error_is_shown_at_its_field_and_mended(visit, file):
    page = visit(JOB)
    length = page.get_by_label("Length", exact=True)
    length.fill("")
    expect(length).to_have_accessible_description(re.compile("missing"))
    length.fill("16 f")
    expect(length).to_have_accessible_description(re.compile('"16 f"|"f"'))
    expect(page.locator("#state")).to_contain_text("Out of date")
    expect(sheet(page)).to_contain_text("14 ft")
    expect(page.locator(".entry .verdict")).to_have_text(["ERROR", "OK"])
    page.keyboard.type("t")
    expect(sheet(page)).to_contain_text("16 ft")
    expect(page.locator("#state")).to_be_empty()
    saved(page, file)
    assert file.read_text() == JOB.replace("14 ft", "16 ft")


def test_a_sheet_that_is_mended_in_place_is_the_one_that_a_reload_draws(visit):
    page = visit(JOB)
    for key, typed in (("length", "40 ft"), ("section", "HSS8x8x1/2"), ("length", "9 ft")):
        page.fill(f"#f-{key}", typed)
        expect(sheet(page)).to_contain_text(typed, ignore_case=True)
    mended = sheet(page).inner_html()
    page.reload()
    expect(sheet(page)).to_contain_text("9 ft")
    assert sheet(page).inner_html() == mended


def test_the_form_and_its_errors_name_the_major_axis_as_the_sheet_does(visit):
    loads = 'loads = { DL = { P = "90 kN", Mx = "9 kN-m" } }'
    page = visit(f'{HEAD}code = "IS 800"\n[[column]]\nid = "C1"\nsection = "ISMB 400"\nlength = "3 m"\n{loads}\n')
    page.get_by_text("Bracing and buckling").click()
    page.get_by_label("Unbraced length, Lz", exact=True).fill("-2")
    expect(page.locator("#state")).to_contain_text("C1, Unbraced length, Lz")
    expect(page.locator("#f-Lx")).to_have_value("-2")
    tab(page, "Loads")
    expect(case(page, "DL")).to_contain_text("Mz")
    expect(case(page, "DL")).not_to_contain_text("Mx")


def test_the_page_follows_the_disk_and_a_conflict_loses_nothing(visit, file):
    page = visit(JOB.replace('"14 ft"', "14 ft"))
    expect(page.get_by_label("Source text")).to_have_accessible_description(re.compile("a quantity goes in quotes"))
    file.write_text(JOB)
    expect(sheet(page)).to_contain_text("14 ft")
    press(page, "Form")
    page.get_by_label("Length", exact=True).fill("15 ft")
    file.write_text(JOB.replace("12 ft", "11 ft"))
    press(page, "Save")
    press(page, "Combine both")
    assert [each["length"] for each in saved(page, file)["column"]] == ["15 ft", "11 ft"]

    page.get_by_label("Length", exact=True).fill("16 ft")
    file.write_text(theirs := JOB.replace("14 ft", "17 ft"))
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("cannot be combined safely")
    assert file.read_text() == theirs
    press(page, "Keep mine")
    expect(page.locator("#status")).to_have_text("saved")
    assert '"16 ft"' in file.read_text()
    assert file.with_name("project.disk-1.toml").read_text() == theirs


def test_unsaved_work_survives_a_reload_and_each_tab_has_its_own(visit, file):
    tabs = {"15 ft": visit(JOB), "16 ft": visit()}
    for length, page in tabs.items():
        page.get_by_label("Length", exact=True).fill(length)
    for length, page in tabs.items():
        page.reload()
        expect(sheet(page)).to_contain_text(length)
    saved(tabs["15 ft"], file)
    expect(tabs["16 ft"].locator("#status")).to_have_text("changed on disk")
    press(tabs["16 ft"], "Keep the disk's")
    expect(sheet(tabs["16 ft"])).to_contain_text("15 ft")


def test_a_later_tab_takes_up_the_draft_as_this_release_or_the_first_kept_it(visit, file):
    page, draft = visit(JOB), JOB.replace("Kept", "Kept 𝜆").replace("12 ft", "2 ft")
    press(page, "Source")
    page.fill("#source", draft)
    page.goto("/static/base.css")
    later = visit()
    tab(later, "Loads")
    expect(later.locator(".figures")).to_contain_text("250 kip")
    saved(later, file)
    assert file.read_text(encoding="utf-8") == draft
    later.goto("/static/base.css")
    assert later.evaluate("Object.values(localStorage).join('')") == ""
    disk = later.request.get("/api/file").json()["disk"]
    whole = json.dumps({"saved": disk, "text": JOB.replace("14 ft", "19 ft"), "queue": []})
    later.evaluate("([name, work]) => sessionStorage.setItem(name, work)", [f"calcdoc:{file.resolve()}", whole])
    later.goto("/")
    expect(sheet(later)).to_contain_text("19 ft")


def test_members_are_copied_deleted_restored_and_dropped_in_by_keyboard(visit, file, tmp_path):
    page = visit(JOB)
    marks = page.locator(".entry:has(progress) b")
    page.locator(".entry[aria-current]").press("ArrowDown")
    expect(sheet(page)).to_contain_text("12 ft")
    for key in ("Tab", "Tab", "Tab", "Enter"):  # past the list's two adders, to Copy
        page.keyboard.press(key)
    expect(marks).to_have_text(["C1", "C2", "C3"])
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(marks).to_have_text(["C1", "C2"])
    page.keyboard.press("Control+z")
    expect(marks).to_have_text(["C1", "C2", "C3"])
    section = page.locator("#f-section")
    section.fill("HSS6x6")
    page.wait_for_selector("[role=option]")
    section.press("ArrowDown")
    section.press("Enter")
    expect(section).to_have_value("HSS6X6X5/8")
    (tmp_path / "more.csv").write_text("Mark,Shape,Length (ft),Dead (kip)\nD1,W8x31,10,50\n")
    page.set_input_files("#files", tmp_path / "more.csv")
    expect(marks).to_have_text(["C1", "C2", "C3", "D1"])
    for width in (1366, 1024, 768):
        page.set_viewport_size({"width": width, "height": 768})
        assert page.evaluate(
            "[...document.querySelectorAll('html, .scrolls')].every(e => e.scrollWidth <= e.clientWidth)"
        )
        expect(page.locator("#sheet")).to_be_in_viewport()


def test_wind_is_given_by_its_kind_and_tab_reaches_every_control(visit, file):
    page = visit(JOB)
    page.get_by_role("tab", name="Member").press("ArrowRight")
    page.get_by_role("button", name="Add a case of wind load").press("Enter")
    wind = case(page, "W")
    expect(wind.get_by_role("textbox")).to_have_count(0)
    expect(wind.get_by_role("button", name="Pressure on a wall")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.type("25")
    page.keyboard.press("Tab")
    expect(wind.get_by_label("Tributary width")).to_have_accessible_description(re.compile("is empty"))
    page.keyboard.type("20")
    wind.get_by_label("Axis of W").select_option("minor axis")
    wind.get_by_label("Also acts in reverse").uncheck()
    wall = {"pressure": "25 psf", "width": "20 ft"}
    assert saved(page, file)["column"][0]["loads"]["W"] == {"wx": wall, "reversible": False}
    page.evaluate("document.querySelectorAll('summary').forEach(each => each.click())")
    page.evaluate("addEventListener('focusin', (event) => (event.target.wasReached = true))")
    controls = page.locator(".form :is(input:not([type=radio]), select, textarea, button, summary)")
    controls.first.focus()
    for _ in range(controls.count()):
        page.keyboard.press("Tab")
    assert controls.evaluate_all("(all) => all.filter((each) => !each.wasReached).map((each) => each.outerHTML)") == []


def test_a_listed_problem_leads_to_its_own_field_and_focus_is_never_lost(visit):
    plate = 'base_plate = { fc = "4 ksi", anchors = { count = 4 } }'
    page = visit(HEAD + column("C1", plate, length="14"))
    expect(page.locator("#f-length-unit")).to_be_empty()  # the file's "14" has no unit, and none is implied
    for label in ("Offset, along N", "Length"):
        page.locator("#state button", has_text=f"{label}:").click()
        expect(page.get_by_label(label, exact=True)).to_be_focused()
    press(page, "Delete")
    expect(page.get_by_role("button", name="Add column")).to_be_focused()


def test_nested_and_inherited_keys_are_edited(visit, file):
    page = visit(JOB + '[defaults]\nLy = "7 ft"\nloads = { S = "9 kip" }\n')
    page.get_by_label("How Ends, K is given").select_option("from a frame")
    page.fill("#f-K-GA", "1.5")
    page.fill("#f-K-GB", "pinned")
    page.select_option("#f-K-sway", "no")
    tab(page, "Loads")
    expect(page.locator(".inherited #f-loads-S")).to_have_attribute("placeholder", "9")
    press(page, "Remove S")
    press(page, "More of L")
    page.get_by_label("How Moment, Mx is given").select_option("each end")
    fill(page, Bottom="0", Top="20")
    page.locator("summary", has_text="Factored loads").click()
    press(page, "Add Factored loads")
    page.fill("#f-factored-P", "100")
    tab(page, "Base")
    press(page, "Add a base plate")
    page.keyboard.type("4")
    expect(sheet(page)).to_contain_text("Concrete bearing")
    expect(page.locator(".figures figure")).to_contain_text("in plan")
    press(page, "Add anchor rods")
    fill(page, Number_of_rods="")
    page.get_by_text("More about the rods").click()
    press(page, "Add Positions")
    fill(page.locator("details"), Along_N="9", Along_B="4")
    assert saved(page, file)["column"][0] == tomllib.loads(JOB)["column"][0] | {
        "loads": {"D": "180 kip", "L": {"P": "250 kip", "Mx": ["0 kip-ft", "20 kip-ft"]}, "S": False},
        "K": {"GA": 1.5, "GB": "pinned", "sway": False},
        "factored": {"P": "100 kip"},
        "base_plate": {"fc": "4 ksi", "anchors": {"positions": [["9 in", "4 in"]]}},
    }


def test_a_list_of_loads_is_edited_without_loss(visit, file):
    loads = """{ D = ["70 kip", { P = "20 kip", ey = "9 in" }, "5 kip"], L = { P = "30 kip", ex = "3" } }"""
    shared = '[defaults]\nloads = { W = [{ wy = "0.5 klf" }, { Hy = "2 kip", at = "8 ft" }], L = { at = "9 ft" } }\n'
    keys = f'id = "C1"\nsection = "W14x82"\nlength = "14 ft"\nbraces = ["7 ft"]\nloads = {loads}\n'
    page = visit(f"{HEAD}[[column]]\n{keys}{shared}")
    page.get_by_text("Bracing and buckling").click()
    page.get_by_label("How Braces is given").select_option("by flange")
    page.get_by_label("How Outer flange is given").select_option("value")
    page.fill("#f-braces-outer", "continuous")
    tab(page, "Loads")
    page.fill("#f-loads-L-ex", "3.5")
    press(page, "Add a load to L")
    press(page, "Axial force")
    page.keyboard.type("4")
    page.fill("#f-loads-D-0", "")
    page.fill("#f-loads-D-0", "75")
    page.fill("#f-loads-D-1-P", "21 psf")
    expect(page.locator("#f-loads-D-1-P")).to_have_accessible_description(re.compile("Axial force, P: .*a force"))
    page.fill("#f-loads-D-1-P", "21")
    press(page, "Remove load 3 of D")
    press(page, "Give each end")
    page.get_by_label("wy at the top").fill("0.2")
    expect(page.locator(".entry .verdict")).to_have_text(["OK"])
    edited = saved(page, file)["column"][0]
    assert edited["braces"] == {"both": ["7 ft"], "outer": "continuous"}
    assert edited["loads"] == {
        "D": ["75 kip", {"P": "21 kip", "ey": "9 in"}],
        "L": [{"P": "30 kip", "ex": "3.5 in", "at": "9 ft"}, {"P": "4 kip"}],
        "W": [{"wy": ["0.5 klf", "0.2 klf"]}, {"Hy": "2 kip", "at": "8 ft"}],
    }


# It opens every tab, fold and load of the form, and gives the ids that it meets, with the boxes that have no help.
UNFOLD = """() => {
  const [ids, unhelped] = [[], []], all = (selector) => [...document.querySelectorAll(selector)];
  for (const tab of all("[role=tab]").length ? all("[role=tab]") : [null]) {
    tab?.click();
    all(".form :is(details:not([open]) summary, .load .more[aria-expanded=false])").forEach((each) => each.click());
    ids.push(...all(".form [id]").map((each) => each.id.slice(2)));
    const isHelp = (id) => id.endsWith("-hint") && document.getElementById(id)?.textContent;
    const hasHelp = (box) => box.ariaDescription || box.getAttribute("aria-describedby")?.split(" ").some(isHelp);
    const boxes = all(".form :is(input, select, textarea)");
    unhelped.push(...boxes.filter((box) => !hasHelp(box)).map((box) => box.outerHTML));
  }
  document.getElementById("part-member")?.click();
  return [ids, unhelped];
}"""


def test_every_key_is_offered_with_its_help_under_a_code_that_takes_it(visit):
    building = '[[level]]\nname = "Roof"\n[[stack]]\nid = "A"\n'
    page = visit(HEAD + building + column("C1", "base_plate = { anchors = {} }", "Kx = 1", "K = 1"))
    tables, offered = page.evaluate("fetch('/schema.json').then((answer) => answer.json())")["$defs"], {}

    def keys(entry):
        page.locator(".entry", has_text=entry).first.click()
        page.wait_for_selector("body[aria-busy=false]")
        ids, unhelped = page.evaluate(UNFOLD)
        assert unhelped == []
        return set(ids)

    def wanted(table, start=""):
        own = tables[table]["properties"].items()
        return {start + key for key, each in own if not each.get("description", "").startswith("The same as")}

    of_stack = keys("Stack A")
    for code in ("AISC 360-22", "IS 800:2007", "NSCP 2015", "classical"):
        page.locator(".entry", has_text="Project").click()
        page.select_option("#f-code", code)
        offered[code] = keys("Project") | keys("C1")
    every = set().union(*offered.values())
    assert (wanted("Settings") | wanted("Column")) - every == set()
    assert (wanted("BasePlate", "base_plate-") | wanted("Anchors", "base_plate-anchors-")) - every == set()
    unoffered = ("P", "name", "of", "reversible")  # a bare P is D, and the rest are not for dead load
    assert wanted("Actions", "loads-D-") - every == {f"loads-D-{key}" for key in unoffered}
    assert (wanted("Stack") - wanted("Column")) - of_stack == set()
    assert [[key in each for each in offered.values()] for key in ("method", "buckling_class", "theory")] == [
        [True, False, True, False],
        [False, True, False, False],
        [False, False, False, True],
    ]


BUILDING = f"""{HEAD}
[[level]]
name = "Roof"
height = "4 m"  # clear
loads = {{ D = ["20 psf", "5 psf"] }}

[[level]]
name = "L2"
height = "13 ft"
loads = {{ D = "70 psf", L = {{ pressure = "100 psf", use = "assembly" }} }}

[[stack]]
id = "A-1"
section = "W10x49"
tributary_area = "300 ft2"
KLL = 2
"""


def paste(page, label, text):
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    page.get_by_label(label, exact=True).focus()
    page.keyboard.press("Control+v")


@pytest.fixture
def grids(visit):
    page = visit(BUILDING)
    page.context.grant_permissions(["clipboard-write"])
    press(page, "Building")
    return page


def test_a_pasted_block_is_one_edit_that_adds_rows_and_keeps_bad_cells(grids, file):
    block = 'Roof\t4.5\t\t\r\n"Level\n""3"""\t4\t75\t50\r\nL2\t12\'-6"\t80\t125\r\n007\ttall\t=B2\r\n\t\t\t\t\r\n'
    paste(grids, "Name of Roof", block)
    expect(grids.locator("#said")).to_contain_text("Pasted 4 rows, and added 2.")
    expect(grids.get_by_label("Story height of 007")).to_have_accessible_description(re.compile("tall"))
    expect(grids.get_by_label("Name of Roof")).to_be_focused()
    assert saved(grids, file)["level"] == [
        {"name": "Roof", "height": "4.5 m", "loads": {"D": ["20 psf", "5 psf"]}},
        {"name": 'Level "3"', "height": "4 m", "loads": {"D": "75 psf", "L": "50 psf"}},
        {"name": "L2", "height": "12'-6\"", "loads": {"D": "80 psf", "L": {"pressure": "125 psf", "use": "assembly"}}},
        {"name": "007", "height": "tall", "loads": {"D": "=B2"}},
    ]
    press(grids, "Undo")
    expect(grids.get_by_label("Name of 007")).to_have_count(0)
    saved(grids, file)
    assert file.read_text() == BUILDING

    paste(grids, "Section of A-1", "W10x60\t450\t\tL2\t1\nW8x31\t20 m2\tL2\n")
    expect(grids.get_by_label("Mark of stack 2")).to_have_accessible_description(re.compile("missing"))
    paste(grids, "Mark of stack 2", "B-1\r\n")
    paste(grids, "Top level of A-1", "Roof\nL2")
    expect(grids.locator(".tile")).to_have_count(3)
    first = {"id": "A-1", "section": "W10x60", "tributary_area": "450 ft2", "KLL": 2}
    assert saved(grids, file)["stack"] == [
        first | {"top": "Roof", "bottom": "L2", "splices": 1},
        {"id": "B-1", "section": "W8x31", "tributary_area": "20 m2", "top": "L2"},
    ]


def test_a_pasted_block_that_would_lose_something_is_refused(grids, file):
    paste(grids, "Story height of L2", "14\t75\t50\t20")
    expect(grids.get_by_role("alert")).to_contain_text("has 4 columns, and the grid has 3 from “Story height” on")
    paste(grids, "Story height of Roof", "14\t25")
    expect(grids.get_by_role("alert")).to_contain_text("cannot replace “D, dead” of Roof")
    assert saved(grids, file) == tomllib.loads(BUILDING)


def test_supports_a_partial_line_load_and_a_sign_are_typed_in_the_form(visit, file):
    page = visit(HEAD + column("C1", 'supports_y = [0, "10 ft", "20 ft"]', length="20 ft"))
    press(page, "Add to Supports, major axis")
    page.keyboard.type("16")
    fill(page, **{"Rotational spring, Supports, major axis 1": "9000 kip-ft/rad"})
    page.get_by_label("Type, Supports, minor axis 1").select_option("fixed")
    press(page, "Remove Supports, minor axis 2")
    tab(page, "Loads")
    press(page, "Add a case of wind load")
    press(page, "Line load")
    fill(case(page, "W"), **{"Line load, wy": "0.5", "From height": "10"})
    press(page, "Add a load to W")
    press(page, "Pressure on a sign or panel")
    fill(case(page, "W"), Pressure_on_the_face="30", Area_of_the_face="60")
    expect(page.locator(".figures")).to_contain_text("1.8 kip")
    press(page, "Copy")
    expect(page.locator(".entry .verdict")).to_have_count(2)
    typed, copy = saved(page, file)["column"]
    assert copy | {"id": "C1"} == typed
    assert typed["supports_x"] == [{"at": "0 ft", "stiffness": "9000 kip-ft/rad"}, {"at": "16 ft"}]
    assert typed["supports_y"] == [{"at": 0, "type": "fixed"}, "20 ft"]
    line, sign = typed["loads"]["W"]
    assert (line["wy"], line["from"]) == ("0.5 kip/ft", "10 ft")
    assert sign["Hy"] == {"pressure": "30 psf", "area": "60 ft2"}
