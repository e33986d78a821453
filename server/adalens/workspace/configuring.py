"""A file's configuration: its project's, and then what the pragmas in its context clauses say."""

from adalens.model.configuration import Configuration
from adalens.project.options import Options, configured
from adalens.syntax import nodes
from adalens.syntax.tree import Tree

_NO_EXTENSIONS = {(f"no_implementation_{each}", "") for each in ("aspect_specifications", "attributes", "pragmas")}


def configuration_of(tree: Tree, options: Options, has_project: bool) -> Configuration:
    pragmas = [each for unit in tree.units for each in unit.context if isinstance(each, nodes.Pragma)]
    of_project = len(options.pragmas)
    if pragmas:
        options = configured(options, "\n".join(tree.source.excerpt(each.start, each.end) for each in pragmas))
    return Configuration(
        options.disabled_assertions,
        options.std is None,
        has_project,
        options.allows_integer_address,
        options.system_extension,
        _restrictions(options, of_project),
        frozenset(each.name for each in options.pragmas),
    )


def _restrictions(options: Options, of_project: int) -> frozenset[tuple[str, str]]:
    """RM 13.12(4), 13.12.1(12). GNAT lets some of its own features pass, so a project's ban on all is not applied."""
    found: set[tuple[str, str]] = set()
    for index, (name, arguments) in enumerate(options.pragmas):
        if name == "restrictions":
            found.update((formal, text) if formal else (text, "") for formal, text in arguments)
        elif name == "profile" and arguments[:1] == (("", "no_implementation_extensions"),):
            found.update(_NO_EXTENSIONS)
        if index < of_project:
            found -= _NO_EXTENSIONS
    return frozenset(found)
