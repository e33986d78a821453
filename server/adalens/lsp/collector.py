"""Garbage collection between keystrokes. Left to itself, Python rescans every loaded unit in the middle of one."""

import gc

_FLOOR = 400_000  # objects; below this, memory is not worth a pause
_OBJECTS_A_SECOND = 150_000  # of pause: about a twentieth of what a collection gets through


class Collector:
    def __init__(self) -> None:
        gc.freeze()  # modules and tables live for good
        gc.disable()
        self._survivors = 0

    @property
    def is_worthwhile(self) -> bool:
        """Whether to collect if the user pauses."""
        return gc.get_count()[0] > max(self._survivors, _FLOOR) // 8

    @property
    def pause(self) -> float:
        """The seconds to wait first. A key cannot interrupt a collection, so a long one waits for a long pause."""
        return max(1.0, (self._survivors + gc.get_count()[0]) / _OBJECTS_A_SECOND)

    def bound_growth(self) -> None:
        """For a user who never pauses. The work stays in proportion to what was allocated."""
        if gc.get_count()[0] > max(self._survivors // 2, _FLOOR):
            self.collect()

    def collect(self) -> None:
        gc.collect()
        self._survivors = len(gc.get_objects())
