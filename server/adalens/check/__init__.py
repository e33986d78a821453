"""Walks units and bodies, schedules their rules, and owns the results."""
