"""Judge adalens from outside: print each fault, then the figures."""

import argparse
import os
import re
import subprocess
import sys

import advice
import editing
import generated
import gnat
import keystrokes
import libraries
import repositories
import speed
import suites

TRIALS = {
    trial.__name__.replace("_", "-"): trial
    for trial in (
        *(suites.cases, suites.acats_illegal, suites.acats_legal),
        *(libraries.clean, libraries.projects, libraries.mutants, libraries.recovery, libraries.definitions),
        *(repositories.samples, repositories.repositories),
        *(generated.overloads, generated.folding, generated.parentheses, advice.advice),
        *(editing.completion, editing.references, editing.rename),
        *(speed.typing, speed.batch, speed.growth, keystrokes.keystrokes, keystrokes.crowding),
    )
}


def setup() -> int:
    """Install GNAT and the libraries (Debian 12, as root)."""
    install = ["apt-get", "install", "-qqy", "--no-install-recommends", "gnat", "gprbuild", *gnat.packages()]
    return subprocess.run(["apt-get", "update", "-qq"]).returncode or subprocess.run(install).returncode


def requirement(text: str) -> str:
    if not re.fullmatch(r"[\w%]+[<>]=\d+(\.\d+)?", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not like 'caught%>=98' or 'false<=0'")
    return text


def holds(need: str, figures: suites.Figures) -> bool:
    name, sign, bound = re.split("([<>]=)", need)
    if name not in figures:
        sys.exit(f"this trial has no figure {name!r}; it has {', '.join(figures)}")
    return figures[name] >= float(bound) if sign == ">=" else figures[name] <= float(bound)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python tests/referee",
        description=__doc__,
        epilog="\n".join(f"{name:14} {trial.__doc__}" for name, trial in {"setup": setup, **TRIALS}.items()),
        formatter_class=argparse.RawTextHelpFormatter,
    )
    parser.add_argument("trial", choices=["setup", *TRIALS], metavar="TRIAL", help="one of those below")
    parser.add_argument("groups", nargs="*", metavar="GROUP", help="folders, test prefixes or Debian packages")
    parser.add_argument("--seed", type=int, default=1, help="for the random trials (default: 1)")
    parser.add_argument(
        "--need", type=requirement, action="append", default=[], metavar="FIGURE>=N", help="exit 1 unless this holds"
    )
    parser.add_argument("--acats", metavar="DIR", help="the unpacked ACATS (default: the variable ACATS)")
    options = parser.parse_intermixed_args()
    if options.acats:
        os.environ["ACATS"] = options.acats
    if options.trial == "setup":
        return setup()
    figures = TRIALS[options.trial](print, options.groups, options.seed)
    short = [need for need in options.need if not holds(need, figures)]
    shown = " ".join(f"{name}={round(value, 2)}" for name, value in figures.items())
    print(f"{options.trial}: {shown}" + (f"; needs {' '.join(short)}" if short else ""))
    return bool(short)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except FileNotFoundError as error:
        sys.exit(f"{error.filename} was not found: tests/referee/README.md says what each trial needs")
