"""A rule, and one report of it. Every `start` and `end` is a position in a `Source`."""

from enum import StrEnum

from attrs import define, frozen

from adalens.text.source import Source


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFORMATION = "information"
    HINT = "hint"


# Stands for all that the RM forbids and GNAT accepts, where codes are switched off.
ACCEPTED_BY_GNAT = "accepted-by-gnat"


@frozen
class Rule:
    code: str
    clause: str  # such as "RM 8.6(30)"; a report may cite a closer paragraph
    summary: str
    explanation: str
    example: str = ""  # a whole compilation that gives this diagnostic and no other
    severity: Severity = Severity.ERROR


@define(eq=False)
class Note:
    """A candidate or a cause, with where it stands if it has a place in a file."""

    message: str
    source: Source | None = None
    start: int = 0
    end: int = 0


@define(eq=False)
class Edit:
    start: int
    end: int  # equal to `start` for an insertion before that character, unless `after`
    text: str
    after: bool = False  # insert after the character before `start`: use it with a node's `end`


@define(eq=False)
class Fix:
    title: str
    edits: list[Edit]
    certain: bool = False  # it has only one possible meaning, so `check --fix` may apply it
    may_change_value: bool = False  # so it is never the one that an editor applies unasked


class RemedyKind(StrEnum):
    USE_TYPE = "use type"  # `text` is the expanded name of the type
    WITH = "with"  # `text` is the name of the library unit
    REGROUP = "regroup"  # parentheses somewhere inside the range may mend it
    SCENE = "scene"  # see `resolve.core.context`
    MISFIT = "misfit"  # see `resolve.core.remedies`
    CASE_CHOICES = "case choices"  # `text` is the missing choices; the range is the case statement or expression
    BODY = "body"  # the range is the name of a declaration without a body, or of the body that should hold it
    OVERRIDINGS = "overridings"  # the range is the name of a record extension that lacks some
    CONFORM = "conform"  # the range is the name of a body whose profile is not that of its declaration


@define(eq=False)
class Remedy:
    """A fix whose edits take a search or a look at the layout, so they are worked out only on request."""

    kind: RemedyKind
    start: int
    end: int
    text: str = ""


@define(eq=False)
class Diagnostic:
    rule: Rule
    source: Source
    start: int
    end: int
    message: str
    clause: str = ""  # closer than the rule's own, if given
    help: str = ""
    notes: tuple[Note, ...] = ()
    fixes: tuple[Fix | Remedy, ...] = ()
    is_accepted_by_gnat: bool = False  # the RM forbids it, but it compiles
    level: Severity | None = None  # where this report's differs from its rule's

    @property
    def severity(self) -> Severity:
        return self.level or (Severity.WARNING if self.is_accepted_by_gnat else self.rule.severity)
