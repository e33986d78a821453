"""Representation and freezing (RM 13). An aspect that does not suit its declaration is in `legality`."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package

ILLEGAL_REPRESENTATION = Rule(
    "illegal-representation",
    "RM 13.1(12)",
    "A representation cannot be what is specified",
    "A size must have room for every value, components must not overlap, and the codes of an enumeration type must "
    "rise with its literals. A clause or pragma stands in the same list of declarations as what it names, after the "
    "full declaration, and each aspect is specified once. Sizes that depend on the machine follow `--target`.",
    package("type Level is range 0 .. 300 with Size => 8;"),
)
DECLARED_TOO_LATE = Rule(
    "declared-too-late",
    "RM 13.14(16)",
    "Something is said of an entity that is already frozen",
    "An entity is frozen where the compiler must settle its representation: a type by an object, a value, an extension "
    "or an instance that uses it, and everything by a body. Representation items, the primitive subprograms of a "
    "tagged type and the names in an aspect must come before that. A note shows what freezes the entity.",
    package("type Pet is tagged null record;", "Tom : Pet;", "procedure Feed (Item : Pet) is null;"),
)
FROZEN_TOO_EARLY = Rule(
    "frozen-too-early",
    "RM 13.14(17)",
    "A private type or a deferred constant is needed before its full declaration",
    "Until the full declaration, the compiler knows neither a private type's size nor a deferred constant's value. "
    "Profiles, components, access types and defaults may name them. Objects, values, extensions and instances must "
    "wait: move them into the private part, after the full declaration, or into a child package.",
    package("type Key is private;", "Master : Key;", "private", "type Key is new Integer;"),
)
VIOLATED_RESTRICTION = Rule(
    "violated-restriction",
    "RM 13.12(8)",
    "A restriction is malformed, or the unit does not keep to it",
    "`pragma Restrictions` forbids a unit to use some part of the language. adalens checks those about the units, "
    "aspects, attributes and pragmas that it names. The pragma stands at the top of the file, or among the project's "
    "configuration pragmas. Restrictions on what a program does when it runs are left to the compiler.",
    "pragma Restrictions (No_Dependence => Ada.Text_IO);\nwith Ada.Text_IO;\n" + package("Count : Natural;"),
)
