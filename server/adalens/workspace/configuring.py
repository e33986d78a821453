"""A file's configuration: its project's, and then what the pragmas in its context clauses say."""

from adalens.model.configuration import Configuration
from adalens.project.options import Options, configured
from adalens.syntax import nodes
from adalens.syntax.tree import Tree


def configuration_of(tree: Tree, options: Options, has_project: bool) -> Configuration:
    pragmas = [each for unit in tree.units for each in unit.context if isinstance(each, nodes.Pragma)]
    if pragmas:
        options = configured(options, "\n".join(tree.source.excerpt(each.start, each.end) for each in pragmas))
    return Configuration(
        options.disabled_assertions,
        options.std is None,
        has_project,
        options.allows_integer_address,
        options.system_extension,
    )
