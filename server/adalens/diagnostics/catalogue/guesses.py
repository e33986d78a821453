"""What adalens would have had to guess in finding and reading a source. None has an example: each takes a folder."""

from adalens.diagnostics.diagnostic import Rule, Severity

AMBIGUOUS_UNIT = Rule(
    "ambiguous-unit",
    "",
    "Several files declare a unit, and no project chooses",
    "They are equally near, and differ in more than comments. What depends on the unit is not checked, so that no "
    "error follows from a wrong choice. Name the project with `-P` or the `projectFile` setting, or the folder of the "
    "right file with `-I` or `includeDirs`.",
    severity=Severity.INFORMATION,
)
NOT_ADA = Rule(
    "not-ada",
    "",
    "A file is not Ada, though it is named like it",
    "It does not parse and has the placeholders of a template, or it has errors and is named like one, as "
    "`config.template.ads` is; or it is not text at all. Nothing else is reported for it.",
    severity=Severity.INFORMATION,
)
UNDEFINED_SYMBOL = Rule(
    "undefined-symbol",
    "",
    "Nothing defines a symbol of the preprocessor",
    "The project has no `-gnateD` or `-gnatep` that gives it a value, so the branch in use is not known. Nothing is "
    "reported inside such an `#if`, or about the names in it.",
    severity=Severity.INFORMATION,
)
