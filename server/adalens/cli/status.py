"""How a command ends."""

NO_ERRORS = 0
ERRORS_FOUND = 1
CANNOT_RUN = 2
INTERRUPTED = 130  # as shells report Ctrl-C


class CannotRun(Exception):
    """Why a command could not run, in one line."""
