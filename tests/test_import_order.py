"""Each package imports only from those before it, even inside functions and for annotations."""

import ast
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[1] / "server" / "adalens"
ORDER = (
    "text diagnostics syntax model static lookup resolve declare legality check project workspace ide lsp cli".split()
)
# Libraries that only one package may know.
OWNERS = {"pygls": "lsp", "lsprotocol": "lsp", "tqdm": "cli"}


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def is_allowed(package, name):
    library, inner, *_ = [*name.split("."), ""]
    if library == "adalens" and inner in ORDER:
        return ORDER.index(inner) <= ORDER.index(package)
    return OWNERS.get(library, package) == package


def test_every_package_has_a_place():
    assert {path.parent.name for path in SOURCE.glob("*/*.py")} == set(ORDER)


@pytest.mark.parametrize("package", ORDER)
def test_imports_go_one_way(package):
    found = [(path, name) for path in sorted((SOURCE / package).rglob("*.py")) for name in imports(path)]
    assert [f"{path.relative_to(SOURCE)}: {name}" for path, name in found if not is_allowed(package, name)] == []


def test_imports_go_one_way_inside_resolve():
    folders = "core values names subtypes operators expressions aggregates attributes".split()
    assert {path.parent.name for path in SOURCE.glob("resolve/*/*.py")} == set(folders)
    for rank, folder in enumerate(folders):
        later = tuple(f"adalens.resolve.{name}." for name in [*folders[rank + 1 :], "applications"])
        found = [(path.name, name) for path in (SOURCE / "resolve" / folder).glob("*.py") for name in imports(path)]
        assert [each for each in found if each[1].startswith(later)] == []
