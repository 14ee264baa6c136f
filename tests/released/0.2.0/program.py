"""A user's program, written for calcdoc 0.2.0. It uses the names, commands, flags and routes that 0.1.0 did not have.

Run it in an empty folder, as `python program.py PART`, where PART is `library`, `commands` or `server`. It borrows the
tools of 0.1.0's program.
"""

import base64
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pikepdf

import calcdoc
import calcdoc.sizing

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent / "0.1.0"))

from program import KIP, Client, answer, command, near, raised, text, write_key  # noqa: E402

JOB = (HERE / "signed/project.toml").read_text("utf-8")
COLUMN = {"section": "W14x82", "material": "A992", "length": "14 ft", "loads": {"D": "180 kip", "L": "250 kip"}}
SQUARE = (HERE.parent / "0.1.0/firm/square.svg").read_bytes()


def write_inputs():
    Path("job.toml").write_text(JOB, "utf-8", newline="\n")
    shutil.copy(HERE / "revised/model.xlsx", ".")
    shutil.copy(HERE / "signed/package.pdf", ".")
    with pikepdf.open("package.pdf") as pdf:
        note = pikepdf.Dictionary(
            Subtype=pikepdf.Name.Text, Rect=[99, 99, 119, 119], T="Checker", Contents="Why 14 ft?"
        )
        page = pdf.pages[-1]
        page.Annots = [*page.get("/Annots", ()), pdf.make_indirect(note)]
        pdf.save("marked.pdf")


# The library


def use_keywords():
    column = calcdoc.make_column(**COLUMN, name="One column", code="AISC 360-16", method="LRFD", units="US", Ly=None)
    assert isinstance(column, calcdoc.Project)
    (member,) = calcdoc.check(column).members
    assert near(member.ratio, 0.798)
    assert [(each.case, each.combination) for each in member.reactions] == [("D", None), ("L", None)]
    dead = member.reactions[0]
    assert near(dead.P, 180 * KIP)
    assert (dead.Vx, dead.Vy, dead.Mx, dead.My) == (0, 0, 0, 0)
    raised(calcdoc.InputError, lambda: calcdoc.make_column(**COLUMN | {"length": "14 kip"}))

    project = calcdoc.make_project(
        name="Office",
        defaults={"material": "A992"},
        groups={"inner": {"section": "W14x82"}},
        columns=[{"id": "C1", "group": "inner", "length": "14 ft", "loads": COLUMN["loads"]}],
        levels=[{"name": "Roof", "height": "13 ft", "loads": {"D": "25 psf"}}],
        stacks=[{"id": "B-2", "section": "W8x31", "tributary_area": "900 ft2"}],
    )
    Path("office.toml").write_text(project.text, "utf-8")
    assert calcdoc.check(calcdoc.load("office.toml")).to_dict() == calcdoc.check(project).to_dict()
    assert calcdoc.build(project, "office.html", detail="brief", schedules="lists").passed
    assert {path.suffix for path in Path("lists").iterdir()} == {".csv", ".xlsx"}

    own = {"id": "W1", "title": "Own", "function": "own.py:hanger"}
    Path("own.py").write_text("def hanger(sheet):\n    sheet.incomplete('yielding', 'Yielding', 'By others.')\n")
    project = calcdoc.make_project(name="Own", calculations=[own], folder=".", allow_python=True)
    assert calcdoc.check(project).members[0].checks[0].id == "yielding"


def use_other_files():
    assert near(calcdoc.check(calcdoc.load("package.pdf")).members[0].ratio, 0.798)
    results = calcdoc.check(calcdoc.load("model.xlsx"))
    assert results.members[0].id == "L1/C2"
    assert near(results.members[0].governing.demand, 1.2 * 400e3 + 1.6 * 300e3)
    assert list(results.assumptions) == results.to_dict()["assumptions"]


def use_sizing():
    project = calcdoc.make_column(**COLUMN | {"section": "W12"})
    choice = calcdoc.sizing.size_column(column=project.columns[0], settings=project.settings)
    assert isinstance(choice, calcdoc.sizing.Choice)
    assert isinstance(choice.chosen, calcdoc.sizing.Trial)
    assert (choice.fits, choice.chosen.section.name, choice.runners_up[0].section.name) == (True, "W12X65", "W12X72")
    assert calcdoc.sizing.choose_sections(project, exhaustive=True)["C1"].chosen.section.name == "W12X65"
    assert calcdoc.sizing.with_sections(project).columns[0].section.name == "W12X65"
    opened = calcdoc.sizing.with_families(calcdoc.load("job.toml"), target_ratio=0.8, per_group=False)
    assert calcdoc.check(opened).members[0].section == "W12X79"


def use_cell():
    sheet = calcdoc.Sheet()
    w, L = sheet.given("Line load", "w", "2 kip/ft"), sheet.given("Span", "L", "20 ft")
    assert near(sheet.number(sheet.run_cell("M_u = w * L**2 / n", {"n": 8}, w=w, L=L)["M_u"], "kip-ft"), 100)


def library():
    use_keywords()
    use_other_files()
    use_sizing()
    use_cell()


# The commands


def commands():
    command("import model.xlsx -o annex")
    assert answer("check annex/project.toml")["members"][0]["id"] == "L1/C2"
    assert answer("size package.pdf --family W12")["members"][0]["section"] == "W12X65"
    command("build package.pdf -o again.html --detail brief --schedules lists")
    assert "W14X82" in text("again.html")
    assert any("W14X82" in text(path) for path in Path("lists").glob("*.csv"))

    command("comments marked.pdf")
    assert text("comments.csv").splitlines()[0] == text(HERE / "revised/comments.csv").splitlines()[0]
    assert "Why 14 ft?" in text("comments.csv")
    command("comments marked.pdf --output log.xlsx")
    assert Path("log.xlsx").read_bytes().startswith(b"PK")


# The server


def upload(name, data=None):
    return {"name": name, "data": base64.b64encode(data or Path(name).read_bytes()).decode()}


def use_editing(client):
    def edited(text=JOB, **change):
        return client.json("/api/edit", {"text": text, "change": change, "diagrams": False})

    form = client.json("/api/form")
    assert all(form[key] for key in ("tables", "labels", "hints", "synonyms"))
    assert "changes" in client.json("/api/file")
    job = next(each for each in form["jobs"] if each["id"] == "gravity")
    asked = [question for _, questions in job["questions"] for question in questions]
    answers = {question["name"]: question["samples"]["US"] for question in asked} | {"id": "G1"}
    assert [row["id"] for row in edited(kind="job", job="gravity", answers=answers)["view"]["members"]] == ["C1", "G1"]
    level = {"name": "Roof", "height": "13 ft", "loads": {"D": "25 psf"}}
    assert "[[level]]" in edited(kind="rows", place=["level", 0], tables=[level])["text"]
    heavier = (HERE / "signed/heavier.toml").read_bytes()
    assert "400 kip" in edited(kind="open", files=[upload("heavier.toml", heavier)])["text"]

    assert "pending" in client.json("/api/edit", {"text": JOB, "hurry": True})["view"]
    view = client.json("/api/follow", {"text": JOB})["view"]
    assert (view["pending"], view["members"][0]["ratio"]) == (0, "0.798")
    return {"text": JOB, "stamp": view["stamp"]}


def use_issuing(client, current):
    assert b"<html" in client.fetch("/cover")
    assert "Signed test package" in str(client.json("/api/cover", {"text": JOB})["cover"])
    assert Path(client.json("/api/image", upload("logo.svg", SQUARE))["name"]).read_bytes() == SQUARE

    since = {"since": {"name": "package.pdf"}, "checker": False, "seal_anyway": False}
    issue = client.json("/api/issue", current | since)
    assert issue["remarks"]
    package = {"name": issue["files"][0]}
    assert client.fetch("/api/issued", package) == Path(package["name"]).read_bytes()
    listed = next(each for each in client.json("/api/packages")["packages"] if each["name"] == package["name"])
    assert [listed[key] for key in ("package", "checker", "signed", "differs")] == [True, False, False, False]
    assert all(Path(name).is_file() for name in client.json("/api/schedules", current)["files"])
    (copy,) = client.json("/api/checkers-copy", {"package": package})["files"]
    assert Path(copy).read_bytes().startswith(b"%PDF")

    write_key()
    (signed,) = client.json("/api/sign", {"package": package, "key": upload("key.p12"), "passphrase": "test only"})[
        "files"
    ]
    found = client.json("/api/verify", {"package": {"name": signed}, "trust": [upload("key.pem")]})
    assert (found["name"], found["verified"], found["tone"]) == (signed, True, "good")
    assert found.keys() >= {"conclusion", "remarks"}
    assert found["answers"][0].keys() >= {"title", "answer", "tone", "lines"}


def use_comments(client):
    assert client.json("/api/comments", {"text": JOB}) == {"name": "comments.csv", "comments": []}
    (row,) = client.json("/api/comments/read", {"text": JOB, "package": upload("marked.pdf")})["comments"]
    assert (row["comment"], row["author"], row["closed"]) == ("Why 14 ft?", "Checker", False)
    reply = {"line": row["line"], "comment": row["comment"], "heading": "status", "was": "open", "now": "closed"}
    assert client.json("/api/comments/answer", {"text": JOB, **reply})["comments"][0]["closed"] is True
    (responses,) = client.json("/api/comments/responses", {"text": JOB})["files"]
    assert Path(responses).read_bytes().startswith(b"%PDF")


def server():
    line = [sys.executable, "-m", "calcdoc", "serve", "job.toml", "--port", "0", "--no-browser"]
    with subprocess.Popen(line, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as process:
        try:
            client = Client(re.search(r"http://127\.0\.0\.1:\d+/\S*", process.stdout.readline())[0])
            use_issuing(client, use_editing(client))
            use_comments(client)
        finally:
            process.terminate()


if __name__ == "__main__":
    write_inputs()
    {"library": library, "commands": commands, "server": server}[sys.argv[1]]()
