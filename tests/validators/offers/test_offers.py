import datetime
import random
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coes_pr22
from coes_pr22.reports.figures.chart import charts_of
from support import ROOT, failing, run_tables

EXAMPLE = ROOT / "app/examples/offers"
HEADER = "fecha,periodo,urs,sentido,mw,precio,bloques,programa,cobertura,situacion,desde_periodo"
AROUND = {
    "urs": "urs,banda_mw\nA,60",
    "limites": "fecha,limite_ma\n2026-10-01,110",
    "cobertura": "fecha,urs,sentido,mw,precio\n2026-10-01,A,subir,20,100",
}
STARTS = {"PDO": "", "RDO1": 5, "RDO2": 13, "RDO3": 19}
LANES = [("subir", "si"), ("subir", "no"), ("bajar", "no")]

figures = st.tuples(
    st.sampled_from(["10", "20", "25.559", "40", "61"]),
    st.sampled_from(["-1", "80", "90.009", "100", "105", "120"]),
    st.sampled_from(["0", "2.5", "4", "6", "12", "24"]),
    st.sampled_from(["puede_cumplir", "no_puede_cumplir"]),
)
chains = st.dictionaries(
    st.tuples(st.sampled_from(list(STARTS)), st.sampled_from(LANES)), figures, min_size=1
)


def offers_table(chain):
    lines = [HEADER, "2026-10-01,1,A,bajar,10,50,1,PDO,no,,"]
    for (programme, (direction, covered)), (mw, price, blocks, situation) in chain.items():
        update = f"{situation},{STARTS[programme]}" if STARTS[programme] else ","
        lines.append(f"2026-10-01,20,A,{direction},{mw},{price},{blocks},{programme},{covered},{update}")
    return "\n".join(lines)


def in_force(folder, chain, reading="each"):
    report = run_tables(folder, {**AROUND, "ofertas": offers_table(chain)}, readings={"band-check": reading})
    return report, [row for row in report.results.offers if row["period"] == 20]


def lane_of(row):
    return row["direction"], "si" if row["block"] == "awarded" else "no"


@given(chains)
def test_the_price_in_force_never_rises_and_the_band_holds(tmp_path_factory, chain):
    _, rows = in_force(tmp_path_factory.mktemp("chain"), chain)
    for lane in LANES:
        prices = [Decimal(row["price"]) for row in rows if lane_of(row) == lane]
        assert all(later <= earlier for earlier, later in pairwise(prices))
    for programme in STARTS:
        upward = [row for row in rows if (row["programme"], row["direction"]) == (programme, "subir")]
        assert sum(Decimal(row["mw"]) for row in upward) <= 60


@given(chains, st.sampled_from(["each", "sum"]))
def test_the_offer_in_force_submitted_again_has_no_breach(tmp_path_factory, chain, reading):
    _, rows = in_force(tmp_path_factory.mktemp("chain"), chain, reading)
    again = {}
    for row in rows:
        key = row["programme"], lane_of(row)
        again[key] = (
            row["mw"],
            row["price"],
            row["blocks"],
            chain[key][3] if key in chain else "puede_cumplir",
        )
    report, rows_again = in_force(tmp_path_factory.mktemp("again"), again, reading)
    assert failing(report) == []
    assert rows_again == rows


def test_the_example_has_exactly_its_planted_faults():
    report = coes_pr22.audit(EXAMPLE, lang="en")
    assert [(f.clause, f.subject, f.period, f.source.row) for f in failing(report)] == [
        ("11.3.1", "URS-HIDRO", 3, 28),
        ("11.3.3", "URS-HIDRO", 11, 12),
        ("11.4", "URS-HIDRO", 20, 21),
        ("11.7.1", "URS-TERMO", 23, 42),
        ("11.7.3", "URS-TERMO", 19, 33),
        ("11.8.1.ii", "URS-HIDRO", 14, 44),
        ("11.8.1.ii", "URS-HIDRO", 16, 46),
    ]
    assert "at most 100.00" in failing(report)[5].message


def test_the_chart_shows_the_offer_before_and_after():
    chart = charts_of(coes_pr22.audit(EXAMPLE, lang="en"), "offers")[0]
    taken, submitted = (series.values for series in chart.series)
    assert chart.title == "Quantity of URS-HIDRO's free upward offer, PDO of 2026-10-01"
    assert [(submitted[period - 1], taken[period - 1]) for period in (1, 5, 11)] == [
        (40, 40),
        (40.567, 40.56),
        (95, None),
    ]


def test_offers_alone_say_what_was_not_checked():
    report = coes_pr22.audit(EXAMPLE / "ofertas.csv")
    skipped = {(entry.clause, *entry.missing) for entry in report.skipped}
    assert {("11.3.3", "urs"), ("11.4", "limites"), ("11.7.3", "cobertura")} <= skipped
    assert not {"11.3.3", "11.4", "11.7.3"} & {entry.clause for entry in report.checked}
    assert [finding.clause for finding in failing(report)] == ["11.3.1", "11.7.1", "11.8.1.ii", "11.8.1.ii"]


def test_row_order_does_not_matter(tmp_path):
    tables = {path.stem: path.read_text(encoding="utf-8") for path in EXAMPLE.glob("*.csv")}
    header, *lines = tables["ofertas"].splitlines()
    random.Random(1).shuffle(lines)
    first = run_tables(tmp_path / "a", tables)
    second = run_tables(tmp_path / "b", {**tables, "ofertas": "\n".join([header, *lines])})
    assert first.results == second.results
    assert [f.message for f in first.findings] == [f.message for f in second.findings]


@pytest.mark.parametrize(
    ("tested", "rows"), [(datetime.date(2022, 10, 1), 1), (datetime.date(2022, 9, 30), 0)]
)
def test_an_unqualified_urs_has_no_offer_in_force(tmp_path, tested, rows):
    tables = {"urs": f"urs,fecha_prueba\nA,{tested}", "ofertas": offers_table({})}
    report = run_tables(tmp_path, tables)
    assert len(report.results.offers) == rows
    assert [finding for finding in report.findings if finding.clause.startswith("11.")] == []


def test_rdo10_comes_after_rdo2(tmp_path):
    steps = {"PDO,no,,": 100, "RDO2,no,puede_cumplir,5": 90, "rdo 10,no,puede_cumplir,9": 80}
    lines = [f"2026-10-01,20,A,subir,10,{price},4,{step}" for step, price in steps.items()]
    report = run_tables(tmp_path, {"ofertas": "\n".join([HEADER, *lines])})
    assert failing(report) == []
    assert [row["programme"] for row in report.results.offers] == ["PDO", "RDO2", "RDO10"]


@pytest.mark.parametrize(
    ("rows", "column"),
    [
        (["4,PDO2,no,,"], "programa"),
        (["4,RDO1,no,puede_cumplir,"], "desde_periodo"),
        (["4,RDO1,no,,13"], "situacion"),
        ([",PDO,no,,"], "bloques"),
        (["4,RDO1,no,sin_programa,13", "5,RDO01,no,sin_programa,13"], "programa"),
    ],
)
def test_an_offer_that_cannot_be_placed_is_unusable(tmp_path, rows, column):
    lines = [f"2026-10-01,20,A,subir,10,100,{row}" for row in rows]
    with pytest.raises(coes_pr22.InputError) as raised:
        run_tables(tmp_path, {"ofertas": "\n".join([HEADER, *lines])})
    assert [(error["row"], error["column"]) for error in raised.value.errors] == [(len(rows) + 1, column)]
