"""A member under chapter 5, which is computed by AISC 360-10. The two differ where chapter 5 follows 360-05."""

from calcdoc.calc.sheet import Sheet
from calcdoc.codes.aisc360 import procedure
from calcdoc.codes.aisc360.keys.column import Column
from calcdoc.codes.nscp.keys import Basis, adopted
from calcdoc.support.advice import Advised


def check_member(sheet: Sheet, column: Column, basis: Basis) -> None:
    sheet.enter("Codes and method", "NSCP 2015", "National Structural Code of the Philippines", "Loads and steel")
    sheet.state(
        "Codes and method",
        "Chapter 5 of NSCP 2015 is computed by the matching provisions of AISC 360-10, which are cited. As in "
        "chapter 5, $C_b$ is at most 3.0, and $R_M$ is 0.85 for a moment frame.",
    )
    for axis in "xy":
        if (story := column.story(axis)) and 0 < (story.moment_frames or 0) < 1:
            sheet.warn(
                Advised(
                    f"story_{axis}.moment_frames is taken as 1, as NSCP has RM = 0.85 for every moment frame.",
                    "All of the story's load is taken as on moment frames, as NSCP has one curvature factor, "
                    "0.85, for every moment frame.",
                )
            )
    procedure.check_member(sheet, adopted(column), basis)
    if basis.seismic or any(case.startswith("E") for case in column.loads):
        sheet.state("Not checked", "The seismic provisions for steel buildings in NSCP 2015 chapter 5.")
