"""How each word is used in the text around the cursor: how lately, how often, and after what."""

from collections import Counter

from adalens.ide import layout
from adalens.ide.completion.phrase import Phrase
from adalens.lookup.everything import Filter
from adalens.syntax.lexer import lex

_BEFORE, _AFTER = 16_000, 4_000  # characters
_RECENCY = ((12, "just used"), (40, "used lately"), (150, "used nearby"), (600, "used before"))  # by tokens
_FREQUENCY = ((12, "used very often"), (4, "used often"), (1, "used"))


class Habits:
    def __init__(self, phrase: Phrase, wanted: Filter) -> None:
        text = phrase.source.text
        first = layout.line_start(text, max(0, phrase.start - _BEFORE))
        before = lex(text[first : phrase.start].lower(), phrase.std).texts[:-1]
        words = [*before, "", *lex(text[phrase.end : phrase.end + _AFTER].lower(), phrase.std).texts]
        here = len(before)
        words += [""] * 3  # so that no index near either end is out of range
        self._counts: Counter[str] = Counter()
        self._since: dict[str, int] = {}
        self._until: dict[str, int] = {}
        self._echoes: dict[str, int] = {}  # the most tokens before one of its uses that are also before the cursor
        matching = {word for word in set(words) if wanted(word)}
        previous = words[here - 1]
        for index in [index for index, word in enumerate(words) if word in matching]:
            word, leading = words[index], words[index - 1]
            if leading != previous and (leading in (".", "'") or previous in (".", "'")):
                continue  # a selector or an attribute has nothing to do with a direct name that is spelt alike
            self._counts[word] += 1
            if index < here:
                self._since[word] = here - index
            else:
                self._until.setdefault(word, index - here)
            length = 0
            while length < min(4, index, here) and words[index - length - 1] == words[here - length - 1]:
                length += 1
            self._echoes[word] = max(length, self._echoes.get(word, 0))

    def signals(self, key: str) -> list[str]:
        count = self._counts.get(key)
        if count is None:
            return []
        found = [next(name for least, name in _FREQUENCY if count >= least)]
        if key in self._since:
            found += [name for most, name in _RECENCY if self._since[key] <= most][:1]
        if self._until.get(key, _AFTER) <= 60:
            found.append("used next")
        if self._echoes[key]:
            found.append(f"echo of {self._echoes[key]}")
        return found
