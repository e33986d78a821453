"""Declarations into entities, on demand; generics."""
