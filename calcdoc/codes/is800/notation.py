"""The standard's names for axes and section properties. Keys and sections call its z axis x."""

import re
from functools import cache, cached_property

from calcdoc.sections.section import Properties

STANDARD = "IS 800:2007"
# Of an angle, w and z are the principal axes.
AXES = {"x": "z", "y": "y", "w": "u", "z": "v"}
NAMES = {
    **AXES,
    **{"d": "h", "h": "d", "h/t_w": "d/t_w", "h/t": "d/t", "d/t_w": "h/t_w", "d/t": "h/t", "d/2t": "h/2t"},
    **{
        "B": "b_t",
        "B/2t": "b_t/2t",
        "d_o": "h_t",
        "h_o": "h_f",
        "h_x": "h_z",
        "d_s": "h_s",
        "b_l": "b_1",
        "b_s": "b_2",
    },
    **{"b_l/t": "b_1/t", "b_s/t": "b_2/t", "x_bar": "c_y", "y_bar": "c_z", "x_bar_1": "c_y", "y_bar_1": "c_z"},
    **{"I_x": "I_z", "r_x": "r_z", "S_x": "Z_ez", "S_y": "Z_ey", "Z_x": "Z_pz", "Z_y": "Z_py"},
    **{"I_w": "I_u", "I_z": "I_v", "r_w": "r_u", "r_z": "r_v", "J": "I_t", "C_w": "I_w"},
    **{"I_1x": "I_1z", "S_1x": "Z_e1z", "S_1y": "Z_e1y", "Z_1x": "Z_p1z", "Z_1y": "Z_p1y"},
    **{"r_i": "r_1", "k_des": "h_2"},
}
_WORDS = {
    "x-axis": "z-z",
    "y-axis": "y-y",
    "along x": "along z",
    "x and y": "z and y",
    "the z-z": "z-z",
    "the y-y": "y-y",
}


def cite(clause: str) -> str:
    return f"{STANDARD} {clause}"


def axis_name(axis: str) -> str:
    """Return the printed name of an axis, such as "z-z" for x."""
    return f"{AXES[axis]}-{AXES[axis]}"


@cache
def renamed(text: str) -> str:
    """Return a section's own text with this standard's axes and symbols."""
    for theirs, ours in _WORDS.items():
        text = text.replace(theirs, ours)
    return re.sub(r"\$(\w+)\$", lambda match: f"${NAMES.get(match[1], match[1])}$", text)


class RenamedProperties(Properties):
    def label(self, symbol: str, title: str = "") -> tuple[str, str]:
        shown, meaning = super().label(symbol, title)
        return NAMES.get(shown, shown), renamed(meaning)

    @cached_property
    def component(self) -> Properties:
        parts = self.section.built_up
        assert parts is not None
        return RenamedProperties(parts.component, self.sheet, self._inputs, parts.symbols)
