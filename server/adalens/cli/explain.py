"""`adalens explain`: the catalogue, for people."""

import sys
from argparse import Namespace

from adalens.cli.codes import rule_named
from adalens.cli.status import NO_ERRORS
from adalens.cli.terminal import wants_colour
from adalens.diagnostics.render import manual


def explain(options: Namespace) -> int:
    rule = None if options.code is None else rule_named(options.code)
    if options.markdown:
        sys.stdout.write(manual.section(rule) if rule else manual.page())
    else:
        colour = wants_colour(options.color)
        sys.stdout.write(manual.explanation(rule, colour) if rule else manual.listing(colour))
    return NO_ERRORS
