import base64
import csv
import json
import re
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import httpx
import openpyxl
import pytest
from command_line import command
from page_driving import downloaded, drop, tab_to
from playwright.sync_api import expect

from cases_on_disk import PENALTY, THREE_DAYS, Copy
from coes_pr22.web.uploads import safe_name

pytestmark = pytest.mark.xdist_group("web")


def as_workbook(folder, path):
    book = openpyxl.Workbook()
    for table in folder.glob("*.csv"):
        sheet = book.create_sheet(table.stem)
        for row in csv.reader(table.read_text(encoding="utf-8").splitlines()):
            sheet.append(row)
    book.save(path)
    return path


def test_a_good_workbook_gives_what_the_command_gives(url, open_page, tmp_path, scratch):
    book = as_workbook(THREE_DAYS, tmp_path / "octubre.xlsx")
    page = open_page(url)
    drop(page, book)
    expect(page.locator("#files")).to_contain_text("rer (1,728)")
    expect(page.locator("#allowed")).to_contain_text("IV.4.1")
    page.click("#run")
    expect(page.frame_locator("iframe").locator(".verdict.clean")).to_be_visible()
    command("audit", book, "--out", tmp_path / "out", "--xlsx")
    for button, name in (("JSON", "report.json"), ("HTML", "report.html"), ("Excel", "report.xlsx")):
        assert downloaded(page, f"Download {button}") == (tmp_path / "out" / name).read_bytes()
    assert list(scratch.iterdir()) == []


def test_planted_faults_are_shown_and_options_apply(url, open_page, tmp_path):
    case = Copy(tmp_path).shift("liquidacion_coes", "461.50", urs="URS-005", concepto="PRNS")
    page = open_page(url)
    drop(page, as_workbook(case.folder, tmp_path / "octubre.xlsx"))
    expect(page.locator("#allowed")).to_contain_text("IV.1.6")
    page.click("#run")
    report = page.frame_locator("iframe")
    report.locator("#stakes tr", has_text="URS-005").get_by_role("link").first.click()
    expect(report.locator("#filtered")).to_be_visible()
    expect(report.locator("article:visible")).to_contain_text("overcharged S/ 461.50")
    page.get_by_text("Tolerance and other").click()
    page.locator("[name='set.tolerancia']").fill("500")
    expect(page.locator("#result")).to_be_hidden()
    page.click("#run")
    expect(page.locator("#verdict.clean")).to_be_visible()
    page.click("#language")
    expect(page.locator("#verdict.clean")).to_contain_text("COES")
    expect(page.locator("html")).to_have_attribute("lang", "es")


def test_errors_are_mended_without_starting_over(url, open_page, tmp_path):
    case = Copy(tmp_path, PENALTY)
    good = case.read("cmg")
    case.write("cmg", [good[0] | {"cmg": "<b>high</b>"}, *good[1:]])
    (tmp_path / "precios.xlsx").write_bytes(b"PK\x03\x04 not a workbook")
    page = open_page(url)
    drop(page, as_workbook(case.folder, tmp_path / "caso.xlsx"), tmp_path / "precios.xlsx")
    expect(page.locator("#errors")).to_contain_text(
        re.compile("caso.xlsx, sheet cmg, row 2, column cmg.*<b>high</b>")
    )
    expect(page.locator("#errors")).to_contain_text("precios.xlsx")
    page.get_by_role("button", name="Remove precios.xlsx").click()
    expect(page.locator("#errors li")).to_have_count(1)
    drop(page, as_workbook(case.write("cmg", good).folder, tmp_path / "caso.xlsx"))
    expect(page.locator("#allowed")).to_contain_text("IV.1.7")
    page.click("#run")
    expect(page.frame_locator("iframe").locator("article[data-severity=breach]")).to_have_count(3)


def test_the_keyboard_alone_is_enough(url, open_page):
    page = open_page(f"{url}?lang=es")
    page.on("filechooser", lambda chooser: None)  # Intercepting takes a moment to start.
    tab_to(page, "#choose")
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Enter")
    chooser.value.set_files(list(PENALTY.glob("*.csv")))
    expect(page.locator("#allowed")).to_contain_text("IV.1.7")
    tab_to(page, "#run")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("5,951.85")
    tab_to(page, "[data-download='report.html']")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "report.html"


@pytest.mark.parametrize(
    ("example", "title"),
    [("coverage-award", "Coverage-market award"), ("sizing", "Reserve sizing")],
)
def test_examples_and_their_jobs(url, open_page, example, title):
    page = open_page(url)
    page.select_option("#example", example)
    page.click("#try-example")
    expect(page.locator("#verdict")).not_to_be_empty()
    if title.startswith("Coverage"):
        expect(page.frame_locator("iframe").locator("h1")).to_contain_text("Audit report")
        page.select_option("[name=job]", "award")
        page.click("#run")
    expect(page.frame_locator("iframe").locator("h1")).to_contain_text(title)


def test_templates_working_days_and_clauses(url, open_page):
    page = open_page(url)
    assert downloaded(page, "Download").startswith(b"PK")
    page.get_by_label("From the day").fill("22/07/2026")
    page.locator("[name=days]").fill("3")
    page.get_by_label("Other non-working days").fill("27/07/2026")
    page.get_by_role("button", name="Count", exact=True).click()
    # 23, 28 and 29 July are holidays: the days counted are 24, 30 and 31.
    expect(page.locator("#deadline output h3")).to_contain_text("2026-07-31")
    page.get_by_label("Words, symbol or citation").fill("IV.1.6")
    page.keyboard.press("Enter")
    expect(page.locator("#lookup output")).to_contain_text("PRNS = 1.1 × (DRS + DRB)")


def posted(url, folder, prefix=""):
    files = [("files", (prefix + path.name, path.read_bytes())) for path in sorted(folder.glob("*.csv"))]
    progress, answer = httpx.post(f"{url}run", files=files, timeout=60, trust_env=False).text.splitlines()
    assert json.loads(progress)["progress"] == "Writing the report…"
    return base64.b64decode(json.loads(answer)["files"]["report.json"]).decode()


def test_runs_at_once_do_not_mix(url, tmp_path):
    cases = [
        Copy(tmp_path / str(n)).shift("liquidacion_coes", n, urs="URS-001", concepto="AR")
        for n in (1, 2, 3, 4)
    ]
    with ThreadPoolExecutor(4) as pool:
        reports = list(pool.map(lambda case: posted(url, case.folder), cases))
    assert reports == [case.audit().to_json() for case in cases]


def test_a_name_is_never_a_path(url, scratch):
    assert '"12005.93"' in posted(url, PENALTY, prefix="../../")
    assert list(scratch.iterdir()) == []
    names = ["..\\..\\a.csv", "C:b.csv", "..", "NUL.csv", "a" * 400 + ".csv"]
    assert list(map(safe_name, names)) == ["a.csv", "C_b.csv", "_", "_NUL.csv", "a" * 150 + ".csv"]


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {}, 200),
        ("GET", {"Host": "other.example"}, 403),
        ("POST", {"Origin": "http://other.example"}, 403),
        ("POST", {"Origin": "null"}, 403),
        ("POST", {"Content-Length": "200000001"}, 413),
        ("POST", {"Transfer-Encoding": "chunked"}, 411),
    ],
)
def test_foreign_or_oversized_requests_are_refused(url, method, headers, status):
    connection = HTTPConnection(url.split("/")[2])
    connection.request(method, "/" if method == "GET" else "/run", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_a_busy_port_gets_a_clear_message(url):
    run = command("serve", "--no-browser", "--port", url.split(":")[2].strip("/"))
    assert (run.exit_code, "--port" in run.stderr) == (2, True)
