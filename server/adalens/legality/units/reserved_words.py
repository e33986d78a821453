"""The word that Ada 2022 reserves and GNAT does not (RM 2.9)."""

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.legality.rules import region_rule
from adalens.model.regions import Region
from adalens.resolve.core.context import Context


@region_rule("package", "package body", "generic", "body", "block", "type", "record", "concurrent")
def check_parallel_as_name(region: Region) -> None:
    for entity in region.names.get("parallel", ()) if region.file.std >= 2022 else ():
        message = f"`{entity.name.text}` is a reserved word since Ada 2022, and cannot be a name"
        Context(region.end).tolerate(SYNTAX_ERROR, entity.name, message, "2.9(2)")
