import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_automata_are_those_of_the_grammar():
    made = subprocess.run([sys.executable, ROOT / "grammar/generate.py"], capture_output=True, text=True, check=True)
    assert made.stdout == (ROOT / "server/adalens/syntax/automata.json").read_text(), "run `make grammar`"
