"""Quick fixes. A diagnostic carries plain edits, or a `Remedy` that is worked out here when someone asks."""

from adalens.ide.fixes.offers import certain_fix, fixes_for_each

__all__ = ["certain_fix", "fixes_for_each"]
