"""Made-up amendments, written into a copy of the package as a maintainer would write a real one."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import coes_pr22
from support import ROOT, environment, pr22, write_tables

RESOLUTION = "Resolución de prueba: N° 0"
AMENDMENT = "  amended:\n    - {{from: {}, value: {}, resolution: '" + RESOLUTION + "'}}\n"
DAYS = ("2026-10-05", "2026-10-06")


def copy_of_the_package(folder):
    shutil.copytree(Path(coes_pr22.__file__).parent, folder / "coes_pr22")
    return folder


@pytest.fixture(scope="module")
def amended(tmp_path_factory):
    """The factor of IV.1.6 rises from 1.1 to 1.2 on the second day."""
    package = copy_of_the_package(tmp_path_factory.mktemp("package"))
    file = package / "coes_pr22/spec/pr22/anexo_iv/parameters.yaml"
    edit = "unsupplied_factor:\n" + AMENDMENT.format(DAYS[1], "1.2")
    file.write_text(file.read_text("utf-8").replace("unsupplied_factor:\n", edit), "utf-8")
    return {"PYTHONPATH": str(package)}


@pytest.fixture
def case(tmp_path):
    """10 MW short at a limit of S/ 250 on each day: S/ 2,750, then S/ 3,000. COES charges 2,750 on both."""

    def each_day(header, row):
        return "\n".join([header, *(row.format(day) for day in DAYS)])

    tables = {
        "urs": "urs,barra\nA,X",
        "deficit": each_day("fecha,periodo,urs,sentido,mw,imputable", "{},8,A,subir,10,si"),
        "limites": each_day("fecha,limite_ma", "{},250"),
        "cmg": each_day("fecha,periodo,barra,cmg", "{},8,X,90"),
        "liquidacion_coes": each_day("fecha,periodo,urs,concepto,monto", "{},8,A,PRNS,2750.00"),
    }
    return write_tables(tmp_path / "case", tables)


@pytest.mark.xdist_group("amended")
def test_the_report_and_the_workbook_take_each_days_value(amended, case, tmp_path):
    assert pr22("audit", case, "--out", tmp_path / "out", "--xlsx", **amended).returncode == 1
    report = json.loads((tmp_path / "out/report.json").read_text("utf-8"))
    assert report["results"]["settlement"][0]["PRNS"] == "5750.00"
    (finding,) = [finding for finding in report["findings"] if finding["severity"] == "breach"]
    assert (finding["date"], finding["expected"], finding["amended_by"]) == (DAYS[1], "3000.00", [RESOLUTION])
    assert finding["derivation"]["formula"].startswith("1.2 ×")
    assert RESOLUTION in finding["message"]
    assert RESOLUTION in finding["derivation"]["note"]
    book = openpyxl.load_workbook(tmp_path / "out/report.xlsx")
    cells = "\n".join(str(value) for sheet in book for row in sheet.values for value in row)
    assert set(re.findall(r"\b1\.[12](?=\*)", cells)) == {"1.1", "1.2"}
    assert RESOLUTION in cells


@pytest.mark.xdist_group("amended")
def test_explain_and_the_clauses_page_cite_the_value_used(amended, case):
    before, after = (
        pr22("explain", case, "--urs", "A", "--term", "PRNS", "--date", day, **amended).stdout for day in DAYS
    )
    assert ("2,750.00" in before, RESOLUTION in before) == (True, False)
    assert ("3,000.00" in after, RESOLUTION in after) == (True, True)
    pages = "from coes_pr22.reports.site.on_demand import manual_file"
    check = "print(ascii(manual_file('en/clauses/IV.1.6/index.html')[0].decode()))"
    command = [sys.executable, "-c", f"{pages}; {check}"]
    page = subprocess.run(command, env=environment(**amended), capture_output=True, check=True).stdout
    assert all(ascii(text)[1:-1].encode() in page for text in ("1.1", "1.2", DAYS[1], RESOLUTION))


def test_any_number_can_be_amended_by_one_edit(tmp_path):
    """Amended to the value that it has, each leaves every worked case as it was. Undated, it would raise."""
    for file in copy_of_the_package(tmp_path).glob("coes_pr22/spec/*/*/parameters*.yaml"):
        entries = re.split(r"(?m)^(?=\w)", file.read_text("utf-8"))
        for position, entry in enumerate(entries):
            if (value := re.search(r"(?m)^  value: (\S+)", entry)) and "\n  fixed:" not in entry:
                entries[position] = entry.rstrip() + "\n" + AMENDMENT.format("1901-01-01", value[1])
        file.write_text("".join(entries), "utf-8")
    command = [sys.executable, "-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider"]
    run = subprocess.run(
        [*command, "tests/spec/test_cases.py"],
        cwd=ROOT,
        env=environment(PYTHONPATH=str(tmp_path)),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert run.returncode == 0, run.stdout[-6000:]
