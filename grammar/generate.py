"""Prints ada.grammar as adalens/syntax/automata.json holds it: `make grammar`."""

import json
from pathlib import Path

from parso.pgen2.generator import generate_grammar


class _TokenNames:
    def __getattr__(self, name: str) -> str:
        return name


def automata(grammar: str) -> str:
    """A line for each rule: its states, the first one first. Each says if it is final, and where each symbol leads."""
    lines = []
    for rule, states in generate_grammar(grammar, _TokenNames()).nonterminal_to_dfas.items():
        # pgen2 orders states and arcs by address. Numbering them afresh gives the same file in every run.
        reached, numbers, rows = [states[0]], {id(states[0]): 0}, []
        for state in reached:
            arcs = {}
            for symbol, target in sorted(state.arcs.items()):
                if id(target) not in numbers:
                    numbers[id(target)] = len(reached)
                    reached.append(target)
                arcs[symbol] = numbers[id(target)]
            rows.append((state.is_final, arcs))
        lines.append(f"{json.dumps(rule)}:{json.dumps(rows, separators=(',', ':'))}")
    return "{\n" + ",\n".join(lines) + "\n}"


if __name__ == "__main__":
    print(automata(Path(__file__).with_name("ada.grammar").read_text("utf-8")))
