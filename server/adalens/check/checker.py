"""Checks a file, one body at a time, so that the work can stop, go on, and be redone for one owner alone."""

from collections.abc import Callable as Function
from collections.abc import Iterable
from functools import partial

from adalens.check.declarations import check_body, check_body_rules, check_item, check_item_rules, check_region_rules
from adalens.check.statements import check_statements
from adalens.check.walk import Walk
from adalens.declare.items import Item, items_of
from adalens.declare.units import FileUnits, Unit, is_stub
from adalens.legality.rules import UNIT_RULES
from adalens.model.regions import Place, Region, block_of
from adalens.model.results import Owner, Work
from adalens.syntax import nodes
from adalens.syntax.walk import walk as all_nodes


class Checker:
    def __init__(self, units: FileUnits) -> None:
        self._units = units
        self.walk = Walk(units.file)
        self.has_other_stubs = False  # a subunit may stand in a region that is gone, or now have one
        for unit in units.units:
            self.walk.jobs[unit.node, Work.ELABORATION] = partial(self._check_unit, unit)

    @property
    def is_done(self) -> bool:
        return not self.walk.jobs

    @property
    def knows_every_unit(self) -> bool:
        """Whether `walk.items` leads to all that other files may have read."""
        return all(unit.node.item is None or unit.node.item in self.walk.items for unit in self._units.units)

    def run(self, should_stop: Function[[], bool] | None) -> None:
        jobs = self.walk.jobs
        while jobs:
            for owner in list(jobs):
                jobs.pop(owner)()
                if should_stop is not None and should_stop():
                    return

    def step(self, is_wanted: Function[[nodes.Node], bool]) -> bool:
        """Do the next job whose node is wanted; a compilation unit always is. False if there is none."""
        for owner in self.walk.jobs:
            if isinstance(owner[0], nodes.CompilationUnit) or is_wanted(owner[0]):
                self.walk.jobs.pop(owner)()
                return True
        return False

    def forget(self, roots: Iterable[nodes.Node]) -> None:
        """Drop all that is known of these nodes and those inside them, and the work that waits for them."""
        walk, file = self.walk, self.walk.file
        gone = {each for root in roots for each in all_nodes(root)}
        for table in (file.meanings, file.places, walk.items, walk.regions):
            for node in gone if table else ():
                assert table is not None
                table.pop(node, None)
        for owner in [each for each in walk.jobs if each[0] in gone]:
            del walk.jobs[owner]
        file.results.forget_nodes(gone)
        self.has_other_stubs |= any(map(is_stub, gone))

    def add_statement(self, place: Place, statement: nodes.Statement) -> None:
        assert self.walk.file.places is not None
        self.walk.file.places[statement] = place
        self._schedule((statement, Work.RULES), partial(check_statements, self.walk, place, [statement]))

    def add_item(self, item: Item) -> None:
        self.walk.items[item.node] = item
        self.has_other_stubs |= is_stub(item.node)
        self._schedule((item.node, Work.ELABORATION), partial(check_item, self.walk, item))

    def redo_body(self, item: Item) -> None:
        block = block_of(item.node)
        assert block is not None
        self.forget([block])
        if (item.node, Work.ELABORATION) not in self.walk.jobs:
            self._schedule((block, Work.RULES), partial(check_body, self.walk, item))
        item.inner = None

    def redo_body_rules(self, item: Item) -> None:
        block = block_of(item.node)
        if block is not None and block in self.walk.regions:
            self._schedule((block, Work.BODY), partial(check_body_rules, self.walk, item))

    def redo_item_rules(self, item: Item) -> None:
        if (item.node, Work.ELABORATION) not in self.walk.jobs:
            self._schedule((item.node, Work.RULES), partial(check_item_rules, self.walk, item))

    def redo_region_rules(self, region: Region) -> None:
        assert region.node is not None
        self._schedule((region.node, Work.REGION), partial(check_region_rules, self.walk, region))

    def redo_unit_rules(self, node: nodes.Node) -> None:
        for unit in self._units.units:
            if unit.node.start == node.start:
                self._schedule((unit.node, Work.RULES), partial(self._check_unit_rules, unit))

    def _schedule(self, owner: Owner, job: Function[[], None]) -> None:
        self.walk.file.results.reports.pop(owner, None)
        self.walk.jobs.pop(owner, None)
        self.walk.jobs[owner] = job

    def _check_unit(self, unit: Unit) -> None:
        self.walk.perform(unit.node, Work.ELABORATION, self._units.open, unit)
        for clause in items_of(unit.context) if unit.context else ():
            check_item(self.walk, clause)
        self._check_unit_rules(unit)

    def _check_unit_rules(self, unit: Unit) -> None:
        for rule in UNIT_RULES if unit.context else ():
            self.walk.perform(unit.node, Work.RULES, rule, self._units, unit)
