"""Quick fixes. A diagnostic carries plain edits, or a `Remedy` that is worked out here when someone asks."""

from adalens.ide.fixes.offers import advice, certain_fix, fixes_for_each

__all__ = ["advice", "certain_fix", "fixes_for_each"]
