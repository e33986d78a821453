"""Checks a file, one body at a time, so that the work can stop, go on, and be redone for one body alone."""

from collections import deque
from collections.abc import Callable as Function
from functools import partial

from adalens.check.declarations import check_item
from adalens.check.walk import Walk
from adalens.declare.items import items_of
from adalens.declare.units import FileUnits, Unit
from adalens.legality.rules import UNIT_RULES


class Checker:
    def __init__(self, units: FileUnits) -> None:
        self._units = units
        self._queue: deque[Function[[], None]] = deque(partial(self._check_unit, each) for each in units.units)
        self.walk = Walk(units.file, self._queue.append)

    @property
    def is_done(self) -> bool:
        return not self._queue

    def run(self, should_stop: Function[[], bool] | None) -> None:
        while self._queue:
            self._queue.popleft()()
            if should_stop is not None and should_stop():
                return

    def _check_unit(self, unit: Unit) -> None:
        with self.walk.guard(unit.declaration.name if unit.declaration else unit.node):
            item = self._units.open(unit)
            for clause in items_of(unit.context) if unit.context else ():
                if clause is not item:
                    check_item(self.walk, clause)
            if item is not None:
                check_item(self.walk, item)
            for rule in UNIT_RULES:
                rule(self._units, unit)
