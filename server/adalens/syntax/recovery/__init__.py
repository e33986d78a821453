"""Broken text into tokens that follow the grammar, by the cheapest repair that agrees with the indentation.

Recovery only recognizes, on a stack that is never changed in place, so it can try many repairs and go back to any
earlier token. The repaired tokens then go through the same builders as legal code.
"""
