"""The kinds of load in ASCE 7 (2.2)."""

from calcdoc.inputs.load_cases import LoadCases

LOAD_CASES = LoadCases(
    {"D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "H": "soil", "W": "wind", "E": "seismic"},
    permanent="D",
    lateral=("W", "E"),
    floor_live="L",
    roof_live="Lr",
    # Dead, live, soil, wind and earthquake may have several cases: D_cladding, L2, W1, Wx, EQy, W_north.
    names=r"(?:Lr|S|R|(?:[DLH]|(?:WL?|E[QL]?)[xyzXYZ]?)\d{0,2}(?:_[A-Za-z0-9]{1,12})?)",
)


def is_horizontal(case: str) -> bool:
    """Whether a case pushes the frame sideways: wind, earthquake, soil, or a live load that is declared a crane's."""
    return LOAD_CASES.kind_of(case) in ("W", "E", "H") or "crane" in case.casefold()
