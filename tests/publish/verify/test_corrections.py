"""The results of another version, against this one's."""

from copy import deepcopy

import pytest

import calcdoc
from calcdoc.project.reader import parse
from calcdoc.publish.attached import Issued
from calcdoc.publish.verify.results import compare
from calcdoc.publish.verify.verify import _no_longer_passing
from tests.support import project_text

AXIAL = {"section": "W14x82", "length": "14 ft", "loads": {"D": "100 kip", "L": "50 kip"}}


@pytest.fixture(scope="module")
def now():
    return calcdoc.check(parse(project_text(AXIAL, AXIAL))).to_dict()


def weaker(members):
    check = members[0]["checks"][1]
    check["capacity"]["value"] = 400.0
    members[0]["ratio"] = check["ratio"] = 200 / 400


def one_more_check(members):
    members[0]["checks"].append({"id": "gone", "status": "pass", "ratio": 0.1})


CHANGES = {
    "capacity": (weaker, "C1 compression: was status pass, demand 200 kip, capacity 400 kip, ratio 0.5; now"),
    "check removed": (one_more_check, "C1 gone: was status pass, ratio 0.1; now none."),
    "check added": (lambda members: members[0]["checks"].pop(0), "C1 slenderness: status pass"),
    "id": (lambda members: members[0].update(id="1.1"), "C1 as a whole: was id 1.1; now id C1."),
    "section": (lambda members: members[0].update(section="W14X90"), "C1 as a whole: was section W14X90"),
    "member added": (lambda members: members.pop(0), "C1 as a whole: section W14X82"),
    "member removed": (lambda members: members.append(members[0] | {"id": "C3"}), "C3 as a whole: was section"),
    "reaction": (
        lambda members: members[0]["reactions"][1]["P"].update(value=45.0),
        "C1 as a whole: was reactions L (P 45 kip); now reactions L (P 50 kip).",
    ),
    "reaction added": (lambda members: members[0]["reactions"].pop(), "C1 as a whole: was reactions none; now"),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_difference_is_a_mismatch_only_where_nothing_may_differ(now, name):
    change, words = CHANGES[name]
    change((issued := deepcopy(now))["members"])
    found = compare(issued, now, fixed=())
    assert found.mismatches == []
    assert str([*found.corrections, *found.new_checks][0]).startswith(words)
    assert bool(found.new_checks) == (name == "check added")
    found = compare(issued, now, fixed={"C1", "C3"})
    assert (bool(found.mismatches), found.corrections, found.new_checks) == (True, [], [])


def test_order_wording_and_further_quantities_are_no_difference(now):
    issued = deepcopy(now)
    issued["members"].reverse()
    issued["members"][0]["reactions"].reverse()
    issued["members"][1]["reactions"][0]["case"] = "Dead"
    del issued["members"][1]["reactions"][0]["My"]
    found = compare(issued, now, fixed=())
    assert (found.mismatches, found.corrections, found.new_checks) == ([], [], [])


def test_no_version_attaches_a_member_twice(now):
    issued = {"members": [*now["members"], now["members"][0]]}
    assert compare(issued, now, fixed=()).mismatches == ["C1 is attached more than once."]


# By Table 4-1a of the Manual, at 14 ft a W14x61 carries 571 kips, a W14x68 640 kips and a W14x82 772 kips.
@pytest.mark.parametrize(("section", "failing"), [("W14X61", ["C1"]), ("W14X68", []), ("W14X82", [])])
def test_a_chosen_section_is_judged_as_it_was_issued(section, failing):
    project = parse(project_text({"section": "W14", "length": "14 ft", "factored": {"P": "600 kip"}}))
    now = calcdoc.check(project).to_dict()
    assert (now["members"][0]["section"], now["members"][0]["status"]) == ("W14X68", "pass")
    issued = Issued(project, {"members": [now["members"][0] | {"section": section}]}, "0.2.0")
    assert _no_longer_passing(issued, now) == failing


def test_a_member_that_is_gone_no_longer_passes_and_a_renamed_one_does(now):
    first, second = now["members"]
    assert _no_longer_passing(Issued(None, {"members": [first, second, first | {"id": "C3"}]}, ""), now) == ["C3"]
    assert _no_longer_passing(Issued(None, {"members": [first, second | {"id": "C3"}]}, ""), now) == []
