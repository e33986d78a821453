"""The syntax of the command line."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from typing import NoReturn

from adalens import __version__
from adalens.cli.status import CannotRun

_STATUSES = "Exit status: 0 no errors, 1 errors found, 2 the command could not run."


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise CannotRun(f"{message} (see `{self.prog} --help`)")


def parse(arguments: Sequence[str]) -> Namespace:
    top = _Parser(prog="adalens", description="A checker and language server for Ada.", epilog=_STATUSES)
    top.add_argument("--version", action="version", version=f"adalens {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary, add_options in (
        ("check", "report the mistakes in Ada sources", _add_check_options),
        ("eval", "show the type and value of an expression", _add_eval_options),
        ("project", "say which project, scenario and target a file is checked with", _add_project_command_options),
        ("explain", "say what a diagnostic means, with an example", _add_explain_options),
        ("serve", "run the language server on standard input and output", _add_serve_options),
    ):
        description = f"{summary[0].upper()}{summary[1:]}."
        parser = commands.add_parser(name, help=summary, description=description, allow_abbrev=False)
        if name in arguments[:1]:
            add_options(parser)
            parser.set_defaults(command=name)
            return _parse_command(parser, name, list(arguments[1:]))
    if not arguments or arguments[0].lower().endswith((".ads", ".adb", ".ada", ".gpr")):
        top.error(f"a command is required, as in `{' '.join(['adalens check', *arguments[:1]])}`")
    top.parse_args(arguments)  # prints the help or the version, or says what is wrong
    top.error("the command must come first")


def _parse_command(parser: ArgumentParser, name: str, arguments: list[str]) -> Namespace:
    if name == "check" and "--" not in arguments:
        return parser.parse_intermixed_args(arguments)
    options, rest = parser.parse_known_args(arguments)
    if name == "eval" and options.expression is None:
        if not rest:
            parser.error("an expression is required")
        if not rest[0].startswith("--"):
            options.expression = rest.pop(0)  # `-2**2` looks like an option
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return options


def _add_check_options(parser: ArgumentParser) -> None:
    parser.epilog = _STATUSES
    add = parser.add_argument
    add("paths", nargs="*", metavar="PATH", help="a file, or a folder to search (default: the project's sources)")
    _add_project_options(parser)
    add("--format", choices=("text", "gnu", "json", "sarif"), default="text", help="the output (default: text)")
    add("-j", "--jobs", type=_jobs, default=0, metavar="N", help="processes to use (default: as many as pay)")
    add("--fix", action="store_true", help="apply the fixes that have only one possible meaning")
    add("--no-cache", action="store_true", help="neither read nor write cached results")


def _add_eval_options(parser: ArgumentParser) -> None:
    parser.epilog = _STATUSES
    add = parser.add_argument
    add("expression", nargs="?", metavar="EXPRESSION", help="such as '2 ** 64 - 1'")
    add("--in", dest="place", metavar="FILE[:LINE]", help="see what is visible at this line (default: the last)")
    _add_project_options(parser)


def _add_project_command_options(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="a source (default: the current folder's project)")
    _add_project_options(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text", help="the output (default: text)")


def _add_explain_options(parser: ArgumentParser) -> None:
    parser.add_argument("code", nargs="?", metavar="CODE", help="such as ambiguous-call (default: list the codes)")
    parser.add_argument("--markdown", action="store_true", help="print Markdown; with no CODE, explain every code")
    _add_colour_option(parser)


def _add_serve_options(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="accepted because editors pass it; it is the default")
    parser.add_argument("--clientProcessId", metavar="PID", help="accepted because editors pass it")


def _add_project_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-P", dest="project_file", metavar="FILE.gpr", help="the GPR project")
    add(
        "-I",
        dest="include_dirs",
        action="append",
        default=[],
        metavar="DIR",
        help="see its units too; DIR/** for all below",
    )
    add(
        "-X",
        dest="variables",
        action="append",
        type=_variable,
        default=[],
        metavar="NAME=VALUE",
        help="set a scenario variable of the project",
    )
    add("--std", choices=("95", "2005", "2012", "2022"), help="the edition of Ada (default: the project's, or 2022)")
    add("--runtime", metavar="DIR|builtin", help="the predefined units (default: GNAT's, or the built-in ones)")
    add("--target", metavar="NAME", help="such as arm-eabi (default: the project's, or this machine)")
    add("--strict", action="store_true", help="what the RM forbids is an error even if GNAT accepts it")
    add("--encoding", metavar="NAME", help="of the sources (default: the project's, or detected)")
    add("--disable", action="append", default=[], metavar="CODE", help="leave out this warning or hint")
    _add_colour_option(parser)


def _add_colour_option(parser: ArgumentParser) -> None:
    choices = ("auto", "always", "never")
    parser.add_argument("--color", choices=choices, default="auto", help="default: on a terminal, unless NO_COLOR")


def _jobs(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 5):
        raise ArgumentTypeError(f"expected a number of processes, not '{text}'")
    return int(text)


def _variable(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise ArgumentTypeError(f"expected NAME=VALUE, not '{text}'")
    return name, value
