import pytest

from adalens.lsp.diagnostics import plain_text


@pytest.mark.parametrize(
    ("message", "plain"),
    [
        ("expected type `String`: write `N'Image`", "expected type “String”: write “N'Image”"),
        ("""`"a`b"` is not `'`'`""", """"a`b" is not '`'"""),
        ('`"a" & "b"` has one `', '“"a" & "b"” has one `'),
    ],
)
def test_code_is_quoted_without_markup(message, plain):
    assert plain_text(message) == plain
