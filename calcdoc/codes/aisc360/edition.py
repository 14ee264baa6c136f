"""The symbols and clause numbers that differ between the editions of AISC 360."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Edition:
    name: str
    year: int
    stress: str  # the symbol for the stress in compression
    stress_title: str
    loads: str  # the load standard it goes with
    length: str = "L_c"  # the symbol for effective length
    renumbered: Mapping[str, str] = field(default_factory=dict, compare=False)  # by the number in 360-22
    most_gradient: float | None = None  # a limit on C_b, where a code that adopts this edition keeps one
    may_keep_2005_slenderness: bool = False  # of built-up members, in a code that adopts this edition

    def cite(self, clause: str) -> str:
        return f"{self.name} {clause}"

    def equation(self, number: str) -> str:
        """Return this edition's reference to the equation that has this number in 360-22."""
        return f"Eq. {self.clause(number)}"

    def clause(self, number: str) -> str:
        """Return this edition's number for a clause or equation of 360-22."""
        return self.renumbered.get(number, number)


_NUMBERS_2010 = {"E4-2": "E4-4", "E4-3": "E4-5", "E4-4": "E4-6", "E4-7": "E4-9", "E4-8": "E4-10", "E7-7": "E7-19"}
_NUMBERS_2010 |= {"F7-6": "F7-5", "G2-10": "G2-4", "G2-11": "G2-5", "G4": "G5", "G5": "G6", "G6": "G7"}
_NUMBERS_2010 |= {"F9-11": "F9-5", "F9-12": "F9-5", "F9-14": "F9-6", "F9-15": "F9-7", "F9-16": "F9-8", "G3": "G4"}
_NUMBERS_2010 |= {"F10-2": "F10-3", "F10-3": "F10-2", "F10-6": "F10-7", "F10-7": "F10-8", "F10-8": "F10-9"}
EDITIONS = {
    edition.name: edition
    for edition in (
        Edition("AISC 360-22", 2022, "F_n", "Nominal stress", "ASCE 7-22"),
        Edition("AISC 360-16", 2016, "F_cr", "Critical stress", "ASCE 7-16"),
        Edition("AISC 360-10", 2010, "F_cr", "Critical stress", "ASCE 7-10", "KL", _NUMBERS_2010),
    )
}
