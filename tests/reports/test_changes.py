import json
from decimal import Decimal

import pytest
from command_line import command
from liquidation_support import HOUR as ONE_HOUR
from made_up_reports import JUDGED, compared, finding, report_of
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES, Copy, hostile_case
from coes_pr22 import InputError
from coes_pr22.reports.changes.compare import compare, read_report
from coes_pr22.reports.changes.page import revision_html
from support import run_tables


def run(*arguments):
    return command("compare", *arguments, "--lang", "en")


def saved(report, path):
    path.parent.mkdir(exist_ok=True)
    path.write_text(report.to_json(), encoding="utf-8")
    return path


def test_a_revision_corrects_leaves_and_adds(tmp_path):
    case = Copy(tmp_path)

    def shift(urs, by):
        return case.shift("liquidacion_coes", by, urs=urs, concepto="AR")

    shift("URS-001", "-400")
    old = saved(shift("URS-002", "-50").audit(), tmp_path / "old/report.json")
    shift("URS-001", "400")
    shift("URS-002", "70")
    new = saved(shift("URS-003", "-9").audit(), tmp_path / "new/report.json")
    answer = run(old.parent, new, "--format", "json", "--out", tmp_path / "out")
    revision = json.loads(answer.stdout)
    assert [
        tuple(c[key] for key in ("status", "subject", "term", "before", "after")) for c in revision["changes"]
    ] == [
        ("corrected", "URS-001", "AR", "400.00", "0.00"),
        ("remaining", "URS-002", "AR", "50.00", "-20.00"),
        ("new", "URS-003", "AR", "0.00", "9.00"),
    ]
    moves = {
        a["subject"]: Decimal(a["published_after"]) - Decimal(a["published_before"])
        for a in revision["amounts"]
    }
    assert moves == {"URS-001": 400, "URS-002": 70, "URS-003": -9}
    assert [(c["kind"], c["name"]) for c in revision["conditions"]] == [("file", "liquidacion_coes.csv")]
    assert (answer.exit_code, json.loads((tmp_path / "out/compare.json").read_bytes())) == (1, revision)
    assert run(old, new).stdout.startswith("1 finding corrected, 1 remaining and 1 new")


BY_HOUR = "A,AR,1500,2026-10-01,19"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (f"{BY_HOUR}\nA,AR,1500,,", "A,AR,1800,,"),
        (BY_HOUR, "A,AR,1800,,"),
        ("A,AR,1500,,", "A,AR,1800,2026-10-01,19"),
        ("A,AR,1500,,", "A,AR,1800,2026-10-01,19\nA,AR,1800,,"),
    ],
)
def test_an_error_itemised_otherwise_is_counted_once(tmp_path, old, new):
    # S/ 1,900 are due.
    reports = [
        run_tables(
            tmp_path / name, ONE_HOUR | {"liquidacion_coes": f"urs,concepto,monto,fecha,periodo\n{rows}"}
        )
        for name, rows in (("old", old), ("new", new))
    ]
    (change,) = compare(*reports).changes
    assert (change.status, change.date, change.before, change.after) == ("remaining", None, 400, 100)


HOUR = {"date": "2026-10-01", "period": 19}


@pytest.mark.parametrize(
    ("now", "status"),
    [
        ([compared("9", "9", **HOUR)], "corrected"),
        ([compared("90", "90")], "corrected"),
        ([compared("9", None, **HOUR)], "remaining"),
        ([compared("9", "9", date="2026-10-01", period=20)], "remaining"),
        ([], "remaining"),
    ],
)
def test_a_figure_that_was_not_judged_again_is_not_corrected(now, status):
    old = report_of([finding(at_stake="4.00", **HOUR)], results={"comparisons": [compared("5", "9", **HOUR)]})
    revision = compare(old, report_of([], results={"comparisons": now}))
    (change,) = revision.changes
    is_open = status == "remaining"
    assert (change.status, change.unchecked, change.after is None) == (status, is_open, is_open)
    assert (revision.exit_status, revision.tone) == ((1, "incomplete") if is_open else (0, "clean"))


def test_nor_is_a_dispute_without_the_own_record_or_a_clause_that_no_longer_runs():
    own = [{"file": "mine.csv", "sha256": "0", "tables": {}, "own": True}]
    old = report_of([finding("dispute", to_confirm="4.00")], inputs=own)
    assert [compare(old, report_of([], inputs=i)).changes[0].status for i in (own, [])] == [
        "corrected",
        "remaining",
    ]
    old, ran = report_of([finding(term=None, clause="11.4")]), [JUDGED | {"clause": "11.4"}]
    assert [compare(old, report_of([], checked=c)).changes[0].status for c in (ran, [])] == [
        "corrected",
        "remaining",
    ]


def test_a_what_if_names_the_reading_and_the_amounts_that_it_moves(tmp_path):
    case = Copy(tmp_path).remove("liquidacion_coes", "pagos_coes")
    revision = compare(case.audit(), case.audit(readings={"allocation-base": "individual"}))
    assert [(c.name, c.before, c.after) for c in revision.conditions] == [
        ("allocation-base", "total", "individual")
    ]
    assert ({amount.term for amount in revision.amounts}, revision.changes) == ({"PagRSF"}, [])


@pytest.mark.parametrize(
    ("other", "told"),
    [
        (report_of([], month="2026-11").to_json(), "different months (2026-10 and 2026-11)"),
        (report_of([], company="Río Claro").to_json(), "the same --company"),
        (report_of([], month="octubre").to_json(), "new.json: It is not a report"),
        (report_of([], job="size").to_json(), "the same command"),
        ('{"format": 1, "months": []}', "new.json: It holds several months"),
        ('{"format": 2}', "new.json: It has format 2"),
        *(
            (text, "new.json: It is not a report")
            for text in ("", "[]", '{"format": 1}', "urs,monto", "[" * 10**5)
        ),
        (None, "new.json: It cannot be opened"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_bad_input_is_named_and_nothing_is_written(tmp_path, other, told):
    if other is not None:
        (tmp_path / "new.json").write_text(other, encoding="utf-8")
    answer = run(
        saved(report_of([]), tmp_path / "old.json"), tmp_path / "new.json", "--out", tmp_path / "out"
    )
    assert (answer.exit_code, told in answer.stderr, (tmp_path / "out").exists()) == (2, True, False)


def test_an_input_is_never_overwritten(tmp_path):
    path = saved(report_of([]), tmp_path / "compare.json")
    assert (run(path, path, "--out", tmp_path).exit_code, path.read_text("utf-8")) == (
        2,
        report_of([]).to_json(),
    )


def test_a_report_redirected_by_powershell_opens():
    assert read_report(report_of([]).to_json().encode("utf-16"), "a.json") == report_of([])
    with pytest.raises(InputError):
        read_report(b"PK\x03\x04\xff\xfe", "report.xlsx")


def test_the_page_keeps_users_text_as_text_and_fits_a_phone(tmp_path, open_page):
    old = hostile_case(tmp_path).audit()
    (tmp_path / "page.html").write_text(revision_html(compare(old, old)), encoding="utf-8")
    page = open_page(tmp_path / "page.html")
    page.set_viewport_size({"width": 375, "height": 700})
    expect(page.locator("#remaining .cause")).to_have_count(4)
    assert set(page.locator("tbody th").all_inner_texts()) == set(HOSTILE_NAMES.values())
    assert (page.locator("img").count(), page.evaluate("document.documentElement.scrollWidth")) == (0, 375)
