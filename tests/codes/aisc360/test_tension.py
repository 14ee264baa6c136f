import pytest

from calcdoc import InputError
from tests.support import checked, printed

PULLED = {"section": "W8x21", "length": "10 ft", "factored": {"P": "-100 kip"}}


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize(
    ("keys", "method", "kips"),
    [
        ({}, "LRFD", 0.9 * 50 * 6.16),
        ({"Fy": "50 ksi"}, "ASD", 50 * 6.16 / 1.67),
        ({"net_section": {"An": "4.76 in2", "U": 0.908}}, "LRFD", 0.75 * 65 * 4.76 * 0.908),
        ({"net_section": {"U": 0.8}}, "ASD", 65 * 6.16 * 0.8 / 2),
    ],
)
def test_the_lesser_of_yielding_and_rupture(keys, method, kips, units):
    page = printed({**PULLED, **keys}, method=method, units=units)
    assert page.value("tension.capacity", "kip") == pytest.approx(kips)
    assert page.value("tension.demand", "kip") == pytest.approx(100)
    assert (page.result.status, len(page.result.warnings)) == ("pass", 1)  # of its signs


@pytest.mark.parametrize("keys", [{"section": "L4x4x1/2"}, {"Fy": "70 ksi"}])
def test_rupture_that_is_unknown_is_incomplete(keys):
    member = printed({**PULLED, **keys}).result
    assert member.status == member.check("tension_rupture").status == "incomplete"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"net_section": {"An": "7 in2", "U": 1}}, "above the gross area"),
        ({"net_section": {"U": 0.9}, "Fy": "50 ksi"}, "Fu: missing"),
        ({"net_section": {"An": "5 in2"}}, "U: missing"),
    ],
)
def test_bad_input(keys, message):
    with pytest.raises(InputError, match=message):
        checked({**PULLED, **keys})
