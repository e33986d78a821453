"""Runs the bundled server.

The extension starts this with `-I -S`, so modules come from the standard library and the bundle alone: never from the
workspace, `PYTHONPATH` or whatever is installed in the user's Python.
"""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.append(str(Path(__file__).resolve().parents[1] / "dist" / "server"))
    from adalens.cli.main import main

    sys.exit(main())
