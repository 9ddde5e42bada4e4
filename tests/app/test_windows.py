"""What is done for Windows and for old processors, as far as another system can show it."""

import json
import re
import sys

import pytest

from coes_pr22.cli import as_a_shell_would
from coes_pr22.commands._console import print_json
from coes_pr22.validators.inputs.formats.processor import require_polars
from coes_pr22.validators.tables.base.problems import InputError
from support import ROOT


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("octubre[1].xlsx", ["octubre[1].xlsx"]),
        ("octubre[2].xlsx", ["octubre[2].xlsx"]),
        ("octubre?.xlsx", ["octubre1.xlsx", "octubre2.xlsx"]),
        ("*[1]*", ["octubre[1].xlsx"]),
        ("$PR22_WORD.csv", ["$PR22_WORD.csv"]),
        ("$PR22_WORD?.xlsx", ["octubre1.xlsx", "octubre2.xlsx"]),
        ("*.ods", ["*.ods"]),
    ],
)
def test_only_a_path_that_does_not_exist_is_a_pattern(tmp_path, monkeypatch, typed, meant):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PR22_WORD", "octubre")
    for name in ("octubre[1].xlsx", "octubre1.xlsx", "octubre2.xlsx", "$PR22_WORD.csv"):
        (tmp_path / name).touch()
    assert list(as_a_shell_would(["audit", typed])) == ["audit", *meant]


def test_piped_json_is_ascii(capsys):
    print_json({"name": "Río α ≤ 𝛽"})
    piped = capsys.readouterr().out
    assert (piped.isascii(), json.loads(piped)["name"]) == (True, "Río α ≤ 𝛽")


def test_an_old_processor_is_told_what_to_install(tmp_path, monkeypatch):
    warning = 'import warnings\nwarnings.warn("Missing required CPU features.\\n\\navx2", RuntimeWarning)'
    (tmp_path / "polars.py").write_text(warning, encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "polars", raising=False)
    with pytest.raises(InputError, match=r"AVX2.*polars\[rtcompat\]"):
        require_polars()


def test_the_launcher_has_windows_line_ends_and_every_label_that_it_jumps_to():
    script = (ROOT / "abrir-pr22.cmd").read_bytes().decode("ascii")
    assert script.count("\n") == script.count("\r\n")
    assert set(re.findall(r"goto (\w+)", script)) == set(re.findall(r"^:(\w+)", script, re.MULTILINE))
