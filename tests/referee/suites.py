"""Files whose errors are marked: the ACATS conformity suite and the small cases."""

import os
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import marks
import product

CASES = Path(__file__).resolve().parent.parent / "cases"
# ACATS's other files need macros expanded, another language or a particular target.
SUFFIXES = {".ada", ".adb", ".a", ".am"}
Log = Callable[[str], None]
Figures = dict[str, float]


def acats_illegal(log: Log, groups: list[str], seed: int) -> Figures:
    """ACATS B tests: illegal lines caught, legal lines left alone. Groups: prefixes such as b4, b452."""
    root = _acats()
    return _figures(_judge_acats([root / group[:2] / f"{group}*" for group in groups or ["b4"]], log))


def acats_legal(log: Log, groups: list[str], seed: int) -> Figures:
    """ACATS A and C tests: legal programs, so any error is false. Groups: a, c2..c9, ca..ce, cxa."""
    root = _acats()
    folders = [root / g for g in groups] or sorted(path for path in root.glob("[ac]*") if path.is_dir())
    total = _judge_acats([folder / "*" for folder in folders], log)
    return {"files": total["files"], "false": total["false"]}


def cases(log: Log, groups: list[str], seed: int) -> Figures:
    """Small programs after users' reports and the RM's rules. Groups: reports, rules."""
    return _figures(_judge_all([CASES / group / "*.adb" for group in groups or ["reports", "rules"]], log))


def _figures(total: Counter[str]) -> Figures:
    marked = total["caught"] + total["missed"]
    if not marked:
        sys.exit("these files mark no errors")
    return {"marked": marked, "caught%": 100 * total["caught"] / marked, "false": total["false"]}


def _acats() -> Path:
    folder = os.environ.get("ACATS")
    if not folder:
        sys.exit("this trial needs ACATS, which is not part of adalens: unpack it and give --acats DIR, or set ACATS")
    if not Path(folder, "support").is_dir():
        sys.exit(f"{folder} is not an unpacked ACATS: it has no folder `support`")
    return Path(folder)


def _texts(pattern: Path) -> dict[str, str]:
    """The matching sources, each under a name that adalens takes for Ada."""
    paths = [path for path in sorted(pattern.parent.glob(pattern.name)) if path.suffix in SUFFIXES]
    if not paths:
        sys.exit(f"no Ada source matches {pattern}")
    return {path.name if path.suffix == ".adb" else f"{path.stem}.ada": path.read_text("latin-1") for path in paths}


@contextmanager
def _without_comments(texts: dict[str, str]) -> Iterator[str]:
    """A folder of these files, with nothing in them that tells the expected answer."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in texts.items():
            Path(folder, name).write_text(marks.without_comments(text), "latin-1")
        yield folder


def _judge_acats(patterns: list[Path], log: Log) -> Counter[str]:
    with _without_comments(_texts(_acats() / "support" / "*")) as support:
        return _judge_all(patterns, log, "--std", "2012", "-I", support)


def _judge_all(patterns: list[Path], log: Log, *options: str | Path) -> Counter[str]:
    with ThreadPoolExecutor(2) as pool:
        return sum(pool.map(lambda pattern: _judge(pattern, log, *options), patterns), Counter())


def _judge(pattern: Path, log: Log, *options: str | Path) -> Counter[str]:
    """Check the matching files with their comments removed, and score the reports."""
    folder = pattern.parent
    texts = _texts(pattern)
    reports: dict[str, dict[int, str]] = defaultdict(dict)
    with _without_comments(texts) as bare:
        for found in product.report(*options, bare)["diagnostics"]:
            # These marks follow the RM, so what GNAT lets pass counts too.
            if found["severity"] == "error" or found.get("accepted_by_gnat"):
                reports[Path(found["file"]).name].setdefault(found["line"], found["message"])
    total = Counter(files=len(texts))
    for name, text in texts.items():
        score = marks.score(marks.read_marks(text), reports[name])
        total.update(caught=len(score.caught), missed=len(score.missed), false=len(score.false))
        lines = text.split("\n")
        for line in score.missed:
            log(f"missed {folder.name}/{name}:{line}: {' '.join(lines[line - 1].split())}")
        for line in score.false:
            log(f"false  {folder.name}/{name}:{line}: {reports[name][line]}")
    return total
