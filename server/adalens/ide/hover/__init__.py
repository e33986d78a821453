"""What a name or expression is: its type and value first, then what else is worth knowing."""

from adalens.ide.hover.describing import Hover, describe, describe_entity, hover_at

__all__ = ["Hover", "describe", "describe_entity", "hover_at"]
