"""Tags say what an item of the record is, so that no feature has to read its printed words.

A tag never changes, since course files name headings and decisions by it. A design code may use tags of its own.
"""

from enum import StrEnum


class Tag(StrEnum):
    # Headings
    GIVEN = "given"
    REQUIRED_STRENGTH = "required strength"
    BASIS = "basis"  # a topic of the design basis
    ASSUMPTIONS = "assumptions"  # those of one member
    SOFTWARE = "software"
    LARGEST_LOAD = "largest load"
    CHOICE = "choice of section"
    FIND = "find"
    SOLUTION = "solution"
    ANSWER = "answer"
    SUMMARY = "summary"  # of results that are worked below it
    # Givens
    SECTION = "section"
    SUPPORTS = "supports"
    ASSUMED = "assumed"  # a default, where nothing was typed
    ENDS = "ends"  # named end conditions, or the length factor that they give
    CHOSEN = "chosen"  # a size that calcdoc chose
    COMBINED_LOAD = "combined load"  # a force that was typed already combined
    BY_THICKNESS = "by thickness"  # its source names the section's thickness
    CUSTOMARY = "customary"  # a section property whose symbol needs no words
    # Steps
    COMBINATION = "combination"  # its reference is a load combination
    # Outcomes of decisions
    INELASTIC = "buckles inelastically"
    ELASTIC = "buckles elastically"
    SLENDER = "slender"  # an element, in axial compression
    SLENDER_IN_FLEXURE = "slender in flexure"
    PARTLY_EFFECTIVE = "partly effective"
    # Checks of compression, by the mode that governs
    TORSIONAL = "torsional buckling governs"
    FLEXURAL_TORSIONAL = "flexural-torsional buckling governs"
    # Tables
    LOADS = "loads"  # the loads as they were typed, each row under its case
    TAKEDOWN = "takedown"
    NAMED_ROWS = "named rows"  # its first column is the same whatever the results
    # Figures, and labels in them
    SECTION_SKETCH = "section sketch"
    ELEVATION = "elevation"
    CURVE = "column curve"
    STATICS = "statics"  # the loads on a member, with its moment and shear
    BASE = "base"  # its plan or its elevation, as calculated
    BASE_DETAIL = "detail"  # the base as it is built, with its rods and welds
    RESULT = "result"  # a label that shows a calculated value
