"""Ranges, choices and subtype indications, and the objects that they declare (RM 3.2 to 3.8)."""
