"""Finding sources: folders, GPR, Alire, the runtime and the built-in declarations."""
