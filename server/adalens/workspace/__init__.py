"""Documents, loaded units, their dependencies, and invalidation."""
