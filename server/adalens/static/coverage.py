"""Sets of discrete values, for choices and static predicates (RM 3.8.1). A set is sorted, disjoint intervals."""

from collections.abc import Iterable, Sequence

Interval = tuple[int, int]


def union(intervals: Iterable[Interval]) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(intervals):
        if low > high:
            continue
        if merged and low <= merged[-1][1] + 1:
            merged[-1] = (merged[-1][0], max(high, merged[-1][1]))
        else:
            merged.append((low, high))
    return merged


def difference(values: Sequence[Interval], removed: Sequence[Interval]) -> list[Interval]:
    left: list[Interval] = []
    first = 0
    for low, high in values:
        while first < len(removed) and removed[first][1] < low:
            first += 1
        index = first
        while index < len(removed) and removed[index][0] <= high:
            if removed[index][0] > low:
                left.append((low, removed[index][0] - 1))
            low = removed[index][1] + 1
            index += 1
        if low <= high:
            left.append((low, high))
    return left


def intersection(first: Sequence[Interval], second: Sequence[Interval]) -> list[Interval]:
    return difference(first, difference(first, second))


def contains(values: Sequence[Interval], value: int) -> bool:
    return any(low <= value <= high for low, high in values)


def overlaps(choices: Sequence[Sequence[Interval]]) -> dict[int, tuple[int, Interval]]:
    """For each choice that repeats values: the index of an earlier choice that has them too, and the values."""
    found: dict[int, tuple[int, Interval]] = {}
    reach: tuple[int, int] | None = None  # the greatest value so far, and its choice
    for low, high, index in sorted((low, high, index) for index, each in enumerate(choices) for low, high in each):
        if reach is not None and low <= reach[0]:
            found.setdefault(max(index, reach[1]), (min(index, reach[1]), (low, min(high, reach[0]))))
        if reach is None or high > reach[0]:
            reach = (high, index)
    return found
