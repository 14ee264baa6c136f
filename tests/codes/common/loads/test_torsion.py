"""Torques that are neglected, and those that a force table brings."""

import pytest

import calcdoc
from tests.codes.common.statics.members import MEMBER, demand
from tests.support import UNITS, checked, project_text


@pytest.mark.parametrize(("share", "status"), [(0.99, "advisory"), (1.01, "incomplete")])
def test_a_torque_is_neglected_up_to_a_shear_stress_of_10_mpa(share, status):
    """The stress is T t/J, and a W14x90 has J = 4.06 and flanges of 0.71 in."""
    T = share * 10 * UNITS["MPa"] / UNITS["ksi"] * 4.06 / 0.71
    assert checked({**MEMBER, "factored": {"P": "9 kip", "T": f"{T} kip-in"}}).check("torsion").status == status


def test_a_combination_in_a_force_table_brings_its_whole_torque(tmp_path):
    rows = ["Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3", "Text,in,Text,Text,Kip,Kip,Kip,Kip-in,Kip-in,Kip-in"]
    rows += [f"C1,{z},U1,Combination,-10,0,0,-200,0,0" for z in (0, 30, 60)]
    (tmp_path / "forces.csv").write_text("\n".join(rows))
    tube, forces = {"section": "HSS6x4x1/4", "length": "60 in"}, {"file": "forces.csv", "program": "SAP2000"}
    (tmp_path / "project.toml").write_text(project_text(tube, forces=forces))
    (result,) = calcdoc.check(calcdoc.load(tmp_path / "project.toml")).members
    assert demand(result, "torsion", "kip-in") == pytest.approx(200)
