"""Colours as the protocol packs them: five integers for each name."""

from collections.abc import Sequence
from typing import get_args

from adalens.ide.navigation.colours import Colour, Modifier, coloured
from adalens.ide.navigation.search import Steps
from adalens.lsp.documents import Document
from adalens.workspace.analysis import Analysis

LEGEND = {"tokenTypes": list(get_args(Colour)), "tokenModifiers": list(get_args(Modifier))}

_TYPES = {name: index for index, name in enumerate(LEGEND["tokenTypes"])}
_MODIFIERS = {name: 1 << index for index, name in enumerate(LEGEND["tokenModifiers"])}
_NAMES_IN_A_STEP = 200


def encoded_tokens(document: Document, analysis: Analysis, offsets: Sequence[int]) -> Steps[list[int]]:
    data: list[int] = []
    last_line = last_column = 0
    for first in range(0, len(offsets), _NAMES_IN_A_STEP):
        for token in coloured(analysis, offsets[first : first + _NAMES_IN_A_STEP]):
            line, column = document.buffer.position(token.start)
            length = document.buffer.position(token.end)[1] - column
            data += (line - last_line, column - last_column * (line == last_line), length)
            data += (_TYPES[token.colour], sum(_MODIFIERS[each] for each in token.modifiers))
            last_line, last_column = line, column
        yield 0, 0
    return data
