"""Exact arithmetic, scalar attributes and choice coverage: values in, values out."""
