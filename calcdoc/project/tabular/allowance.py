"""The work that a workbook may ask of its reader.

A few bytes can stand for a million merged rows, far columns or empty styles. Whatever the reader unpacks, parses or
fills in is counted against one allowance, which grows with the size of the file as the work of a real table does.
"""

LEAST = 4_000_000
# Real tables take 1 to 12 for each byte. A large file is slow anyway, so it gets more of the benefit of the doubt.
_LEAST_PER_BYTE, _MOST_PER_BYTE = 8, 50

# The cost of each thing, where an empty place in a row costs one. They are roughly in proportion to their time.
SHEET = 5000
STYLE = 200  # when a cell first uses it
FILLED = 40  # a cell that a range fills in
HEADING = 150  # a cell near the top, which is tried as one, if the row is unusually wide
ROW = 15
ELEMENT = 10
ELEMENT_IN_TREE = 4  # of a part that is parsed at once
ATTRIBUTE = 2
UNPACKED_CHARACTERS = 25  # so many cost one
TEXT_CHARACTERS = 4


class TooMuchWork(ValueError):
    """Its message is complete."""


class Allowance:
    def __init__(self, file: str, size: int = 0) -> None:
        self._file = file
        self._left = LEAST + size * min(_LEAST_PER_BYTE + size // 100_000, _MOST_PER_BYTE)

    def spend(self, work: int) -> None:
        self._left -= work
        if self._left < 0:
            raise TooMuchWork(
                f"{self._file} has far more cells, merged ranges, styles or other parts than a table of its size; "
                "copy the table's values to a new workbook, or save it as CSV"
            )
