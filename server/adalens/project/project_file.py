"""The text of a project file of any kind, and the reports on it."""

from pathlib import Path

from adalens.diagnostics.catalogue.project import INVALID_PROJECT
from adalens.diagnostics.diagnostic import Diagnostic, Rule
from adalens.text.decoding import decode
from adalens.text.files import read_bytes
from adalens.text.source import Source

_MAX_BYTES = 4 * 2**20


class ProjectFiles:
    """Every file that a project was read from, or would have been if it existed, and what is wrong in them."""

    def __init__(self) -> None:
        self.paths: set[Path] = set()
        self.diagnostics: list[Diagnostic] = []
        self.generated: dict[str, str] = {}  # stand-ins for the files that a build would write
        self.found_nearby: dict[str, None] = {}  # imports that only a search of the workspace has found
        self._reported: set[object] = set()

    def read(self, path: str) -> Source | None:
        """Reports a file that cannot be read as text."""
        self.watch(path)
        try:
            text = self.generated.get(path) or decode(read_bytes(path, _MAX_BYTES)).text
            if "\0" not in text:
                return Source(Path(path), text)
            cause = "it is not text"
        except OSError as error:
            cause = error.strerror or str(error)
        self.report(Source(Path(path), ""), 0, 0, f"this project file cannot be read: {cause}")
        return None

    def read_quietly(self, path: str) -> str:
        """For a file that only refines the project, and may be absent."""
        self.watch(path)
        try:
            return decode(read_bytes(path, _MAX_BYTES)).text
        except (OSError, ValueError):
            return ""

    def generate(self, texts: dict[str, str]) -> None:
        self.generated |= texts
        self.paths.update(map(Path, texts))

    def draft(self) -> "ProjectFiles":
        """For a reading that may be thrown away; `adopt` keeps it."""
        draft = ProjectFiles()
        draft.generated = dict(self.generated)
        draft._reported = set(self._reported)
        return draft

    def adopt(self, draft: "ProjectFiles") -> None:
        self.paths |= draft.paths
        self.diagnostics += draft.diagnostics
        self.generated |= draft.generated
        self.found_nearby |= draft.found_nearby
        self._reported |= draft._reported

    def adopt_part(self, other: "ProjectFiles", path: Path) -> None:
        """What another load found of one project file, but for its missing imports."""
        self.paths |= other.paths
        self.found_nearby |= {str(path): None} if str(path) in other.found_nearby else {}
        for each in other.diagnostics:
            if each.rule is INVALID_PROJECT and each.source.path == path:
                self.report(each.source, each.start, each.end, each.message, each.help)

    def watch(self, path: str) -> None:
        self.paths.add(Path(path))

    def report(
        self, source: Source, start: int, end: int, message: str, help: str = "", rule: Rule = INVALID_PROJECT
    ) -> None:
        """Only a file's first mistake is reported, since the others may follow from it."""
        key = source.path if rule is INVALID_PROJECT else (source.path, start, message)
        if key not in self._reported:
            self._reported.add(key)
            self.diagnostics.append(Diagnostic(rule, source, start, end, message, help=help))

    def report_at_text(
        self, source: Source, text: str, message: str, help: str = "", rule: Rule = INVALID_PROJECT
    ) -> None:
        """For formats whose readers keep no positions: report where `text` first stands."""
        start = source.text.find(text)
        self.report(source, max(start, 0), start + len(text) if start >= 0 else 0, message, help, rule)
