"""The frames around the catalogue's examples. Each argument is a line."""


def package(*declarations: str) -> str:
    return f"package Example is\n{_indented(declarations)}end Example;\n"


def procedure(*declarations: str, does: str) -> str:
    return f"procedure Example is\n{_indented(declarations)}begin\n{_indented((does,))}end Example;\n"


def _indented(lines: tuple[str, ...]) -> str:
    return "".join(f"   {line}\n" for each in lines for line in each.split("\n"))
