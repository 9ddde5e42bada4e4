"""The command line's own errors and help are in the user's language."""

import re
import sys

import pytest

from coes_pr22.cli import main
from support import pr22


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("audit", "Falta el argumento PATH."),
        ("explain x --term AR", "Falta la opción --urs / --participant."),
        ("audit x --xslx", "No existe la opción --xslx. ¿Quiso decir '--xlsx'?"),
        ("audit x --fromat", "No existe la opción --fromat. ¿Quiso decir '--format', '--out'?"),
        ("audit x --zzz", "No existe la opción --zzz."),
        ("audti", "No existe el comando «audti». ¿Quiso decir 'audit'?"),
        ("zzz", "No existe el comando «zzz»."),
        (
            "audit x --format xml",
            "El valor de --format no puede ser «xml». Use uno de estos: 'text', 'json'.",
        ),
        ("serve --port x", "El valor de --port no es válido."),
        ("audit x --out", "La opción --out necesita un valor."),
        ("audit x --xlsx=1", "La opción --xlsx no lleva valor."),
        ("template mis libros", "Sobra «libros»."),
        ("template mis dos libros", "Sobra «dos libros»."),
    ],
)
def test_errors_in_spanish(monkeypatch, capsys, typed, said):
    monkeypatch.setenv("PR22_LANG", "es")
    monkeypatch.setattr(sys, "argv", ["pr22", *typed.split()])
    monkeypatch.setattr("gc.freeze", lambda: None)
    with pytest.raises(SystemExit, match="2"):
        main()
    assert capsys.readouterr().err.startswith(f"Error: {said}")


def test_an_interrupted_command_ends_with_130(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(sys, "argv", ["pr22", "deadline", "2026-10-01", "--days", "1"])
    monkeypatch.setattr("coes_pr22.validators.deadlines.due_date.due_date", interrupted)
    monkeypatch.setattr("gc.freeze", lambda: None)
    with pytest.raises(SystemExit, match="130"):
        main()


def test_lang_decides_the_help_too():
    shown = pr22("audit", "-h", "--lang", "es").stdout
    assert shown.startswith("Uso: pr22 audit")
    assert not re.search("Options|arguments|default|required|Show|Folders", shown)
