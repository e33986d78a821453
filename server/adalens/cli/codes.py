"""Diagnostic codes as the user types them."""

from adalens.cli.status import CannotRun
from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.index import rules


def rule_named(text: str) -> Rule:
    code = text.strip(" []").lower().replace("_", "-")
    if code in rules():
        return rules()[code]
    from difflib import get_close_matches

    close = get_close_matches(code[:100], rules(), n=1)
    advice = f"did you mean {close[0]}?" if close else "`adalens explain` lists them"
    raise CannotRun(f"no diagnostic has the code '{text}' ({advice})")
