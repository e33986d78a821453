"""Freezing (RM 13.14): where an entity's representation is settled, and what must come before that.

Nothing is recorded while declarations are read. The rules say which entities they ask about, and one pass over the list
of declarations finds where those are frozen. It resolves only the expressions whose names could lead to one of them.
"""
