"""Entities, types, regions and static values: data, and how it prints."""
