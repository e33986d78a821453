"""Attribute references and reductions (RM 4.1.4, 4.5.10)."""
