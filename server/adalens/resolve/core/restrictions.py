"""The restrictions that a file's configuration pragmas impose on what it may use (RM 13.12.1)."""

from adalens.diagnostics.catalogue.representation import VIOLATED_RESTRICTION
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

_LANGUAGE_DEFINED_ATTRIBUTES = frozenset(
    "access address adjacent aft alignment base bit_order body_version callable caller ceiling class component_size "
    "compose constrained copy_sign count definite delta denorm digits enum_rep enum_val exponent external_tag first "
    "first_bit first_valid floor fore fraction has_same_storage identity image index input last last_bit last_valid "
    "leading_part length machine machine_emax machine_emin machine_mantissa machine_overflows machine_radix "
    "machine_rounding machine_rounds max max_alignment_for_allocation max_size_in_storage_elements min mod model "
    "model_emin model_epsilon model_mantissa model_small modulus object_size old output overlaps_storage "
    "parallel_reduce partition_id pos position pred preelaborable_initialization priority put_image range read reduce "
    "relative_deadline remainder result round rounding safe_first safe_last scale scaling signed_zeros size small "
    "storage_pool storage_size stream_size succ tag terminated truncation unbiased_rounding unchecked_access val valid "
    "value version wide_image wide_value wide_wide_image wide_wide_value wide_wide_width wide_width width write "
    # Ada 83's, which GNAT does not count as its own.
    "emax epsilon large mantissa safe_emax safe_large safe_small".split()
)


def check_allowed(context: Context, node: nodes.Node, restriction: str, name: str = "") -> bool:
    """Report the node if the restriction holds, for this name if it takes one."""
    file = context.file
    if file.is_silent or file.is_predefined or (restriction, name) not in file.configuration.restrictions:
        return True
    written = f"{restriction.title()} => {name.title()}" if name else restriction.title()
    context.report(VIOLATED_RESTRICTION, node, f"the restriction `{written}` forbids this", "13.12.1(1)")
    return False


def check_attribute_allowed(context: Context, designator: nodes.Identifier) -> None:
    key = designator.key
    if check_allowed(context, designator, "no_use_of_attribute", key) and key not in _LANGUAGE_DEFINED_ATTRIBUTES:
        check_allowed(context, designator, "no_implementation_attributes")
