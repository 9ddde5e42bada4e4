import hashlib
import json

import pytest
from command_line import command

import coes_pr22
from cases_on_disk import PENALTY, THREE_DAYS, Copy
from coes_pr22.examples import catalogue, company_claim
from support import pr22, write_tables


def test_json_is_the_api_report_and_the_same_bytes_each_time(tmp_path):
    first = pr22("audit", PENALTY, "--format", "json", "--out", tmp_path, "--xlsx", PYTHONHASHSEED="1")
    written = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    again = pr22("audit", PENALTY, "--format", "json", "--out", tmp_path, "--xlsx", PYTHONHASHSEED="2")
    assert (first.returncode, first.stderr) == (1, "")
    assert written["report.json"].decode() == coes_pr22.audit(PENALTY, lang="en").to_json()
    assert (first.stdout == again.stdout, first.stdout.isascii()) == (True, True)
    assert json.loads(first.stdout) == json.loads(written["report.json"])
    assert written == {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    hashes = {file["file"]: file["sha256"] for file in json.loads(first.stdout)["inputs"]}
    assert hashes["cmg.csv"] == hashlib.sha256((PENALTY / "cmg.csv").read_bytes()).hexdigest()


@pytest.mark.parametrize(("lang", "verdict"), [("es", "Las 45 cifras"), ("en", "All 45 of COES")])
def test_the_summary_survives_a_legacy_console(lang, verdict):
    run = pr22("audit", THREE_DAYS, PR22_LANG=lang, PYTHONIOENCODING="ascii")
    assert (run.returncode, run.stdout.startswith(verdict), "1,384,396.56" in run.stdout) == (0, True, True)


def test_users_text_cannot_drive_the_terminal(tmp_path):
    run = command("audit", Copy(tmp_path).rename("URS-001", "[red]A\u202eB\u009b2J").folder)
    assert "[red]A" in run.stdout + run.stderr
    assert not {"\u202e", "\u009b"} & set(run.stdout + run.stderr)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (["--set", "tolerancia"], "NAME=VALUE"),
        (["--set", "tolerancya=1"], "Did you mean “tolerancia”"),
        (["--set", "tolerancia=-1"], "--set tolerancia"),
        (["--reading", "prndi-price=other"], "norm, example"),
        (["--reading", "nothing=norm"], "prndi-price"),
        (["--month", "2026-13"], "YYYY-MM"),
        (["--xlsx"], "--out"),
    ],
)
def test_bad_options_are_named(options, named):
    run = command("audit", PENALTY, "--format", "json", *options)
    assert (run.exit_code, named in run.stderr, len(json.loads(run.stdout)["errors"])) == (2, True, 1)


def test_a_run_that_can_check_nothing_is_unusable():
    run = command("audit", THREE_DAYS / "liquidacion_coes.csv")
    assert (run.exit_code, "No check could run" in run.stderr, "reserva" in run.stderr) == (2, True, True)


def test_nothing_is_written_unless_everything_can_be(tmp_path):
    (tmp_path / "report.json").mkdir()
    run = command("audit", PENALTY, "--out", tmp_path)
    assert (run.exit_code, "report.json" in run.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["report.json"]


def test_a_workbook_of_an_earlier_run_is_named_and_kept(tmp_path):
    first = command("audit", PENALTY, "--out", tmp_path, "--xlsx")
    again = command("audit", PENALTY, "--out", tmp_path)
    assert ("earlier run" in first.stdout, (tmp_path / "report.xlsx").exists()) == (False, True)
    assert f"{tmp_path / 'report.xlsx'} is from an earlier run" in again.stdout


def test_the_demo_keeps_a_table_that_was_edited(tmp_path, monkeypatch):
    # test_packaging.py runs the whole demo.
    two = {name: catalogue.examples()[name] for name in ("official-example-penalty", "offers")}
    monkeypatch.setattr(catalogue, "examples", lambda: two)
    monkeypatch.setattr(company_claim, "walk", lambda *arguments: {})
    edited = tmp_path / "official-example-penalty/inputs/parametros.csv"
    edited.parent.mkdir(parents=True)
    edited.write_text("clave,valor\ntolerancia,9000\n", encoding="utf-8")
    run = command("demo", "--out", tmp_path, "--format", "json")
    verdicts = {example["name"]: example["verdict"] for example in json.loads(run.stdout)["examples"]}
    assert (run.exit_code, verdicts) == (0, {"official-example-penalty": "clean", "offers": "breach"})
    assert "9000" in edited.read_text(encoding="utf-8")


def test_an_empty_table_is_named_as_the_reason(tmp_path):
    header = "urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar"
    run = command("audit", write_tables(tmp_path, {"grupos": f"{header},respuesta_s,mando_remoto"}))
    assert (run.exit_code, "no rows; fill them in: grupos" in run.stderr) == (2, True)
