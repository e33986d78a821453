"""The problems of the files that are not open. A process of low priority finds them, as `adalens check` would.

It goes by the files on disk, and is replaced whenever those change; the cache keeps what it had done until then.
"""

import json
import logging
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from lsprotocol import types

from adalens.lsp.connection import Connection
from adalens.lsp.documents import Json
from adalens.lsp.errand import Errand
from adalens.lsp.session import Session

_NICENESS = 10
# It must import what this process does, and nothing from the current folder, which is the user's project.
_PROGRAM = "import sys; sys.path[:] = sys.argv[1:]; from adalens.cli.background import main; main()"

_log = logging.getLogger(__name__)


class ClosedFiles:
    def __init__(self, connection: Connection, session: Session, wake: Callable[[], None]) -> None:
        """`wake` is called from another thread when `step` has work."""
        self._session = session
        self._wake = wake
        self._progress = _Progress(connection)
        self._version = -1  # of the disk, when the last run began
        self._run: _Run | None = None

    def step(self) -> bool:
        """One short piece of work on the analysis thread. False if there is none."""
        is_outdated = self._version != self._session.disk_version
        if self._run is None:
            if is_outdated:
                self._start()
            return is_outdated
        if is_outdated:
            self._run.stop()
        if not self._run.lines:
            return False
        line = self._run.lines.popleft()
        if line is None:
            self._run.stop()
            self._run = None
            self._progress.end()
        elif not is_outdated:
            self._take(json.loads(line))
        return True

    def _start(self) -> None:
        session = self._session
        self._version = session.disk_version
        errand = Errand(
            session.folders.plan(),
            session.folders.left_alone(),
            list(session.closed_problems),
            session.last_saved,
            session.abilities.encoding,
            session.abilities.related_information,
        )
        if not errand.has_work:
            for path in errand.shown:
                session.show_closed(path, [])
            return
        try:
            self._run = _Run(errand, self._wake)
        except OSError as error:
            _log.warning("closed files are not checked, since no process could be started: %s", error)

    def _take(self, message: Json) -> None:
        if "path" in message:
            self._session.show_closed(Path(message["path"]), message["diagnostics"])
        elif self._session.abilities.progress:
            self._progress.report(message["done"], message["total"])


class _Run:
    """The process ends when its standard input does, so it never outlives the server."""

    def __init__(self, errand: Errand, wake: Callable[[], None]) -> None:
        self.lines: deque[bytes | None] = deque()  # `None` follows the last
        self._stopped = threading.Event()
        command = [sys.executable, "-I", "-S", "-c", _PROGRAM, *filter(os.path.isabs, sys.path)]
        pipe = subprocess.PIPE
        if sys.platform == "win32":
            flags = subprocess.IDLE_PRIORITY_CLASS | subprocess.CREATE_NO_WINDOW
            self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, creationflags=flags)
        else:
            self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe)
            with suppress(OSError):
                niceness = os.getpriority(os.PRIO_PROCESS, 0) + _NICENESS
                os.setpriority(os.PRIO_PROCESS, self._process.pid, niceness)
        threading.Thread(target=self._write, args=(pickle.dumps(errand),), daemon=True).start()
        threading.Thread(target=self._read, args=(wake,), daemon=True).start()

    def stop(self) -> None:
        self._stopped.set()

    def _write(self, errand: bytes) -> None:
        assert self._process.stdin is not None
        with suppress(OSError), self._process.stdin as stream:
            stream.write(errand)
            stream.flush()
            self._stopped.wait()

    def _read(self, wake: Callable[[], None]) -> None:
        assert self._process.stdout is not None
        with self._process.stdout as stream:
            for line in stream:
                if line.endswith(b"\n"):  # else it was cut off
                    self.lines.append(line)
                    if len(self.lines) == 1:
                        wake()
        self._process.wait()
        self.lines.append(None)
        wake()


class _Progress:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._serial = 0
        self._is_granted: Callable[[], bool] | None = None
        self._is_shown = False

    def report(self, done: int, total: int) -> None:
        """The first report only asks the editor for a token."""
        if self._is_granted is None:
            self._serial += 1
            params = types.WorkDoneProgressCreateParams(self._token)
            answer = self._connection.request(types.WINDOW_WORK_DONE_PROGRESS_CREATE, params)
            self._is_granted = lambda: answer.done() and not answer.cancelled() and answer.exception() is None
        elif self._is_granted():
            value: Json = {"kind": "report"} if self._is_shown else {"kind": "begin", "title": "Checking closed files"}
            self._send(value | {"message": f"{done} of {total}", "percentage": 100 * done // total})
            self._is_shown = True

    def end(self) -> None:
        if self._is_shown:
            self._send({"kind": "end"})
        self._is_granted, self._is_shown = None, False

    @property
    def _token(self) -> str:
        return f"adalens/closed-files/{self._serial}"

    def _send(self, value: Json) -> None:
        self._connection.notify(types.PROGRESS, {"token": self._token, "value": value})
