"""Expressions: a module for each construct, with its legality rules and folding."""
