"""The `adalens` command. Each subcommand imports only what it uses, because start-up time counts."""

import gc
import io
import os
import sys
from collections.abc import Sequence

from adalens.cli.arguments import parse
from adalens.cli.status import CANNOT_RUN, INTERRUPTED, CannotRun
from adalens.cli.terminal import complain


def main() -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if sys.argv[1:2] != ["serve"]:
        gc.disable()  # nearly all that a short run allocates lives until its end
    status = run(sys.argv[1:])
    gc.freeze()  # or the interpreter would take every tree apart on its way out
    return status


def run(arguments: Sequence[str]) -> int:
    """Run a command line, and return its exit status."""
    try:
        status = _dispatch(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return INTERRUPTED
    except CannotRun as error:
        complain(str(error))
    except OSError as error:
        _abandon_broken_output()
        if not isinstance(error, BrokenPipeError):  # as under `| head`, where the reader has seen enough
            complain(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
    except Exception as error:
        if os.environ.get("ADALENS_DEBUG"):
            raise
        complain(f"internal error: {error!r} (set ADALENS_DEBUG=1 to see where)")
    return CANNOT_RUN


def _dispatch(arguments: Sequence[str]) -> int:
    options = parse(arguments)
    if options.command == "check":
        from adalens.cli.check import check

        return check(options)
    if options.command == "eval":
        from adalens.cli.evaluate import evaluate_command

        return evaluate_command(options)
    if options.command == "project":
        from adalens.cli.project import project_command

        return project_command(options)
    if options.command == "explain":
        from adalens.cli.explain import explain

        return explain(options)
    from adalens.lsp.server import serve

    return serve()


def _abandon_broken_output() -> None:
    """Or the interpreter would try once more to write it, and print that failure."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
