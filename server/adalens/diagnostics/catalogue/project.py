"""Diagnostics in project files. None has an example, which would have to be an Ada compilation."""

from adalens.diagnostics.diagnostic import Rule, Severity

INVALID_PROJECT = Rule(
    "invalid-project",
    "",
    "A project file has a mistake",
    "A .gpr file, alire.toml or .als.json could not be read in full. Only the first mistake in each file is reported. "
    "The rest of the file is still used, and where that leaves the sources unknown, the project's folder is searched.",
)
MISSING_PROJECT = Rule(
    "missing-project",
    "",
    "A project file was not found",
    "An imported project is looked for beside the file that imports it, among an Alire crate's dependencies, in the "
    "folders of GPR_PROJECT_PATH and ADA_PROJECT_PATH, and in GNAT's installation. The other imports still work.",
)
MISSING_RUNTIME = Rule(
    "missing-runtime",
    "",
    "The runtime for the project's target is not on this machine",
    "The built-in units stand in for it, with the target's sizes. What belongs to the board is unknown: priorities, "
    "interrupts and the runtime's own packages. Put the cross compiler on PATH, or name the runtime with `--runtime`.",
    severity=Severity.INFORMATION,
)
UNFETCHED_CRATE = Rule(
    "unfetched-crate",
    "",
    "An Alire dependency is not on this machine",
    "adalens never runs `alr`; it reads the dependencies that Alire has already fetched. Run `alr build` once.",
    severity=Severity.INFORMATION,
)
