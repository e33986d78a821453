"""Visibility, views, inheritance and conformance, each a function of the place that asks."""
