import pytest

from calcdoc.inputs.loads.names import read_name
from calcdoc.support.errors import InputError
from tests.support import checked

EARTHQUAKE = {
    True: "0.9D+1.0EQX|0.9d+1.0eqx|0.9D+SPECX|1.2(DL + LL − EQ+X)|1.2D_1.0EQX|0,9 x D - 1,0 x Ey|Seismic 3|D+RSX2|E"
    "|0.9D+E without overstrength|No wind: 1.2D+E|1.2D+EQXECC|1.2D+Sismo|(1.2+0.2SDS)D+Ω0QE|LC7: 0.9[D]±E"
    "|0.9D+EQ2|LRFD EQ1|Eq. 7: 0.9D+E|D+EXP|D+EQ. X",
    False: "1.2D+1.6L|0.9d + 1.0w|DEAD+LIVE|East wind|Wind E-W|1.5(DL+WL+X)|201 DL+LL|Gravity|0.9D+WX+"
    "|1.2D+1.6L+0.5(Lr or S)|1.2D + 1.2D_wall - W_north|Eq. 16-2 1.2D+1.6L"
    "|Eq. 5: 0.9D+W|0.9D+W (Eq. 5)|Eq. 2: 1.5DL|Wind from E|Wind E",
    None: "|Comb3|CASE 4|S1|Envelope|Equipment|Special|D+Foo|1.2D+SL|1.2D+1.0X|D+X|1.2D+LC3|No earthquake"
    "|Seismic weight|Eq. 16-2|1.2D+1.0North|((|/0|1.5(DL+EP)|Eq. 2: 1.5(DL+SL)|ASCE 7 Eq. 5|Case 2e",
}
LEVELS = {
    "strength": "1.4D|1.5(DL+LL)|0.9D+W|0.9DL+1.5WL|ULS 3|120%D+160%L|DL(1.2)+LL(1.6)|IBC 16-2 1.2D+1.6L",
    "service": "D|D+L|0.6D+0.6W|D+E/1.4|1.14D+0.7E|SLS 2|Service|unfactored"
    "|ASCE 7 2.4.1 D+L|ASCE 7-16 D+L|1,0G+1,0Q|Dead and Live|IBC 16-9|Seismic Weight",
    None: "W|Comb3|0.6D+W|D+Foo|Stage 2.1",
}


@pytest.mark.parametrize("has", EARTHQUAKE)
def test_what_a_name_shows_of_an_earthquake(has):
    assert [name for name in EARTHQUAKE[has].split("|") if read_name(name).has("E") is not has] == []


@pytest.mark.parametrize("level", LEVELS)
def test_what_a_name_shows_of_its_level(level):
    assert [name for name in LEVELS[level].split("|") if read_name(name).level != level] == []


def test_brackets_are_multiplied_out():
    assert read_name("0.75(1.4D + 1.7L - W/2.0)").factors == {"D": 1.05, "L": 1.275, "W": -0.375}


@pytest.mark.parametrize("of", ["0.9D + Q", "0.9D +", "1.2(D + L", "1.2D + 1.6", "5", "no E", "D + " * 200 + "L", 3])
def test_an_unreadable_makeup_is_refused(of):
    with pytest.raises(InputError, match=r"factored.*\.of: "):
        checked({"section": "W8x31", "length": "10 ft", "factored": {"P": "5 kip", "of": of}})
