"""Packages, declarative regions and compilation units (RM 7.1, 7.2, 8, 10)."""
