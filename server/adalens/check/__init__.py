"""Walks units and bodies; yields diagnostics and what each expression means."""
