import json
import re
from pathlib import Path

import pytest

from adalens.cli.main import run
from adalens.diagnostics.index import families, rules
from adalens.diagnostics.render import manual

# No Ada text alone gives these.
WITHOUT_EXAMPLE = {"internal-error", *(rule.code for name in ("project", "guesses") for rule in families()[name])}
OPTIONS = {"newer-syntax": ["--std", "2012"]}


def test_codes_are_unique_and_well_formed():
    codes = [rule.code for family in families().values() for rule in family]
    assert sorted(codes) == sorted(set(codes))
    assert [code for code in codes if not re.fullmatch(r"[a-z]+(-[a-z]+)*", code)] == []


def test_every_rule_is_explained():
    assert [code for code, rule in rules().items() if not rule.explanation] == []
    assert {code for code, rule in rules().items() if not rule.example} == WITHOUT_EXAMPLE


@pytest.mark.parametrize("code", [code for code, rule in rules().items() if rule.example])
def test_example_gives_its_diagnostic_and_no_other(code, tmp_path, capsys):
    path = tmp_path / "example.ada"
    path.write_text(rules()[code].example, "utf-8")
    run(["check", str(path), "--runtime", "builtin", "--no-cache", "--format", "json", *OPTIONS.get(code, [])])
    found = json.loads(capsys.readouterr().out)["diagnostics"]
    assert [each["code"] for each in found] == [code], [each["message"] for each in found]


def test_the_page_is_up_to_date():
    page = Path(__file__).parents[2] / "docs" / "diagnostics.md"
    assert page.read_text("utf-8") == manual.page(), "run `make docs`"
