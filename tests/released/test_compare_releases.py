"""The script that lists what changed since a release. A changed copy of this tree stands for the release."""

import re
import shutil

from scripts import compare_releases as script
from scripts.random_projects import KINDS, project_names
from tests.support import ROOT


def member(status="pass", section="W8X31", id="C1", **checks):
    listed = [{"id": name, "status": status, "ratio": ratio} for name, (status, ratio) in checks.items()]
    return {"members": [{"id": id, "section": section, "status": status, "ratio": None, "checks": listed}]}


def changes(before, after, schema=True):
    old, new = ({"schema": schema, "outcomes": {"aisc-1": outcome}} for outcome in (before, after))
    return {(change.direction, change.subject) for change in script.compare(old, new)}


def test_each_change_of_a_member_has_its_direction():
    before = member(a=("pass", 0.5), b=("pass", 0.9), c=("pass", 0.5), d=("pass", 0.5), e=("fail", None))
    after = member(
        "fail", "W8X35", a=("pass", 0.4), b=("fail", 1.1), c=("pass", 0.5 + 1e-9), e=("fail", 2), f=("pass", 0)
    )
    assert changes(before, before) == set()
    assert changes(before, after) == {
        ("section changed", ""),
        ("verdict changed", "the member, pass to fail"),
        ("ratio fell", "a"),
        ("ratio rose", "b"),
        ("verdict changed", "b, pass to fail"),
        ("check gone", "d"),
        ("ratio fell", "e"),
        ("check new", "f"),
    }
    assert changes(member(), member(id="C2")) == {("member gone", ""), ("member new", "")}


def test_a_refusal_is_a_change_unless_the_release_lacked_a_key():
    refused = {"refused": "No."}
    assert changes(member(), refused) == {("newly refused", "")}
    assert changes(refused, member()) == {("newly accepted", "")}
    assert changes(refused, refused) == set()
    assert changes(refused, member(), {"additionalProperties": False}) == {(script.APART, "aisc")}
    assert changes(member(), {"crashed": "KeyError()"}) == {("crashes now", "")}


def test_the_seed_decides_the_projects():
    assert project_names(200)[50:] == project_names(150, 50)
    assert {name.rpartition("-")[0] for name in project_names(200)} == set(KINDS)


def test_a_changed_coefficient_is_listed_with_its_project(tmp_path, monkeypatch, capsys):
    def unpack(_, folder):
        shutil.copytree(ROOT / "calcdoc", folder / "calcdoc")
        clause = folder / "calcdoc/codes/aisc360/flexural_buckling.py"
        clause.write_text(clause.read_text("utf-8").replace("0.658", "0.6"), "utf-8")
        return folder

    monkeypatch.setattr(script, "unpack", unpack)
    names = [f"{kind}-1" for kind in KINDS]
    script.main(["--release", "weaker", "--show", *names, "--save", str(tmp_path)])
    printed = capsys.readouterr().out
    assert (tmp_path / "stack-1/project.toml").read_text("utf-8") in printed
    assert "0 refused by both, 0 not compared" in printed
    fell = re.search(r"ratio fell\n((?:    .*\n)+)", printed)[1]
    assert re.search(r"compression: .*aisc-1 C1 [\d.]+ to [\d.]+", fell)
    assert "is800" not in fell
