"""The lines that differ between two texts, in a time that grows with their length.

difflib's own search takes a time that grows with the square of the number of columns that are alike.
"""

from bisect import bisect_left
from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from difflib import Match, SequenceMatcher

_PASSES = 5  # each looks between the lines that the one before has paired


def difference(old: str, new: str) -> list[str]:
    """Return a unified difference, without the names of files."""
    before, after = old.split("\n"), new.split("\n")
    lines = []
    for group in _Matcher(before, after).get_grouped_opcodes(2):
        lines.append(f"@@ -{_span(group[0][1], group[-1][2])} +{_span(group[0][3], group[-1][4])} @@")
        for kind, start, end, low, high in group:
            if kind == "equal":
                lines += [f" {line}" for line in before[start:end]]
            else:
                lines += [f"-{line}" for line in before[start:end]] + [f"+{line}" for line in after[low:high]]
    return lines


def _span(start: int, end: int) -> str:
    return str(end) if end - start == 1 else f"{min(start + 1, end)},{end - start}"


class _Matcher(SequenceMatcher[str]):
    def __init__(self, old: list[str], new: list[str]) -> None:
        super().__init__()
        self._old, self._new = old, new

    def get_matching_blocks(self) -> list[Match]:
        runs: list[list[int]] = []
        for left, right in _kept(self._old, self._new, 0, 0, _PASSES):
            if runs and left - runs[-1][0] == right - runs[-1][1] == runs[-1][2]:
                runs[-1][2] += 1
            else:
                runs.append([left, right, 1])
        return [*map(Match._make, runs), Match(len(self._old), len(self._new), 0)]


def _kept(old: list[str], new: list[str], left: int, right: int, passes: int) -> Iterator[tuple[int, int]]:
    """Yield both numbers of each line that is kept. `old` begins at the line `left`, and `new` at `right`."""
    shorter, head, tail = min(len(old), len(new)), 0, 0
    while head < shorter and old[head] == new[head]:
        yield left + head, right + head
        head += 1
    while head + tail < shorter and old[-1 - tail] == new[-1 - tail]:
        tail += 1
    old, new, left, right = old[head : len(old) - tail], new[head : len(new) - tail], left + head, right + head
    if passes and old and new and (pairs := _longest_rising(_pairs(old, new))):
        start = low = 0
        for end, high in pairs:
            yield from _kept(old[start:end], new[low:high], left + start, right + low, passes - 1)
            yield left + end, right + high
            start, low = end + 1, high + 1
        yield from _kept(old[start:], new[low:], left + start, right + low, passes - 1)
    yield from ((left + len(old) + at, right + len(new) + at) for at in range(tail))


def _pairs(old: list[str], new: list[str]) -> list[tuple[int, int]]:
    """Pair the lines that stand once in each text, such as ids. If there are none, pair equal lines in their order."""
    counts, places = Counter(old), defaultdict[str, deque[int]](deque)
    for at, line in enumerate(new):
        places[line].append(at)
    single = [(at, places[line][0]) for at, line in enumerate(old) if counts[line] == len(places[line]) == 1]
    return single or [(at, places[line].popleft()) for at, line in enumerate(old) if places[line]]


def _longest_rising(pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Return as many of the pairs as can be had without crossing."""
    ends: list[int] = []
    ranks = []
    for _, place in pairs:
        ranks.append(rank := bisect_left(ends, place))
        ends[rank : rank + 1] = [place]
    chosen: list[tuple[int, int]] = []
    for pair, rank in zip(reversed(pairs), reversed(ranks), strict=True):
        if rank == len(ends) - 1 - len(chosen):
            chosen.append(pair)
    return chosen[::-1]
