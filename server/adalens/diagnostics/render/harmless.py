"""Users' text on a terminal, where it must stay text."""


def harmless(text: str) -> str:
    """One line, with whatever could move the cursor, restyle or reorder the output spelt as an escape."""
    return text if text.isprintable() else "".join(map(_shown, text))


def _shown(character: str) -> str:
    if character.isprintable():
        return character
    return " " if character in "\t\n\r\f\v" else character.encode("unicode_escape").decode()
