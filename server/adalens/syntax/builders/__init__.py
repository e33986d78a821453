"""A function for each rule of the grammar: it makes the node, and checks what the grammar lets through."""
