"""From a right market, taking evidence away accuses nobody; from a wrong one, it clears nobody."""

import datetime
from decimal import Decimal
from itertools import product
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import coes_pr22
from coes_pr22.reports.overview import overview_of
from support import assert_only_an_input, failing, run_tables

DAYS = [datetime.date(2027, 3, day) for day in (16, 17)]
COMPANIES = {"A1": "ALFA", "A2": "ALFA", "B1": "BETA", "C1": "GAMA", "D1": "DELTA"}
SIDES = ("subir", "bajar")
FACTORS = {"factor_limite_ma": 2, "factor_limite_mc": 3, "fecha_corte": "2026-12-01"}
UNITS = [
    {"urs": urs, "titular": holder, "barra": f"BARRA {urs}", "banda_mw": 100, "fecha_prueba": "2026-06-01"}
    for urs, holder in COMPANIES.items()
]


def distinct_prices(random):
    return sorted(
        Decimal(cents).scaleb(-2) for cents in random.sample(range(4000, 20000, 20), len(COMPANIES))
    )


def adjustment_market(random):
    """Three offers fill 90 MW. In period 2 a deficit leaves 65, and the cheapest URS gets the 15 lacking."""
    names = ("ofertas", "reserva", "precios", "requerimiento", "deficit", "superavit")
    tables = {name: [] for name in names} | {"limites": [{"fecha": day, "limite_ma": 250} for day in DAYS]}
    for day, period in product(DAYS, (1, 2)):
        price = {"fecha": day, "periodo": period, "reparto": "subir" if period == 2 else "no"}
        for side in SIDES:
            where = {"fecha": day, "periodo": period, "sentido": side}
            order, prices = random.sample(list(COMPANIES), len(COMPANIES)), distinct_prices(random)
            is_shared = side == price["reparto"]
            for rank, (urs, offered) in enumerate(zip(order, prices, strict=True)):
                tables["ofertas"].append(where | {"urs": urs, "mw": 30, "precio": offered, "bloques": 24})
                executed = {"ejecutada_mw": 45, "causa": "coes"} if is_shared and not rank else {}
                if rank < 3:
                    row = where | {"urs": urs, "programada_mw": 30, "ejecutada_mw": "", "causa": ""}
                    tables["reserva"].append(row | executed)
                if rank < 3 and is_shared:
                    tables["superavit"].append(where | {"urs": urs, "mw": (20, 0, 10)[rank]})
            if is_shared:
                tables["deficit"].append(where | {"urs": order[1], "mw": 25, "imputable": "no"})
            tables["requerimiento"].append(where | {"total_mw": 90, "minima_mw": 80})
            price[f"precio_{side}"] = prices[2] * (Decimal("1.05") if period == 2 else 1)
        tables["precios"].append(price)
    return tables


def coverage_market(random):
    """The three cheapest offers take 30, 30 and 15 MW."""
    tables = {name: [] for name in ("convocatoria", "ofertas_cobertura", "cobertura")}
    tables["limites"] = [{"fecha": day, "limite_ma": 250, "limite_mc": 300} for day in DAYS]
    for day, side in product(DAYS, SIDES):
        where, order = {"fecha": day, "sentido": side}, random.sample(list(COMPANIES), len(COMPANIES))
        tables["convocatoria"].append(where | {"mw": 75})
        for urs, price, mw in zip(order, distinct_prices(random), (30, 30, 15, 0, 0), strict=True):
            offer = where | {"urs": urs, "mw": 30, "precio": price}
            tables["ofertas_cobertura"].append(offer | {"registrada": "2026-12-01 09:00:00"})
            if mw:
                tables["cobertura"].append(offer | {"mw": mw})
    return tables


def price_limits(random):
    tables = {"cmg_previsto": [], "limites": []}
    for day in DAYS:
        limits = {"fecha": day}
        for market, column in (("ajuste", "limite_ma"), ("cobertura", "limite_mc")):
            costs = dict(
                zip(random.sample(list(COMPANIES), len(COMPANIES)), distinct_prices(random), strict=True)
            )
            for urs, cost in costs.items():
                tables["cmg_previsto"].append(
                    {"fecha": day, "barra": f"BARRA {urs}", "cmg": cost, "mercado": market}
                )
            limits[column] = FACTORS[f"factor_{column}"] * max(costs.values())
        tables["limites"].append(limits)
    return tables


def company_of(row):
    return COMPANIES.get(row.get("urs") or row.get("barra", "").removeprefix("BARRA "))


@st.composite
def removals(draw, names):
    """Tables; days, from every table or from one; and companies. A list of deficits is taken as whole."""
    dated = [None, *(name for name in names if name != "deficit")]
    tables = draw(st.sets(st.sampled_from(names), max_size=3))
    days = draw(st.sets(st.tuples(st.sampled_from(dated), st.sampled_from(DAYS)), max_size=2))
    return tables, days, draw(st.sets(st.sampled_from(sorted(set(COMPANIES.values()))), max_size=3))


def without(tables, removal):
    names, days, companies = removal
    kept = {
        name: [
            row
            for row in rows
            if company_of(row) not in companies
            and not {(None, row.get("fecha")), (name, row.get("fecha"))} & days
        ]
        for name, rows in tables.items()
        if name not in names
    }
    return {name: rows for name, rows in kept.items() if rows}


def audit(folders, tables, **parameters):
    """`None` if nothing could be checked, which is no verdict."""
    written = {name: [list(rows[0]), *(row.values() for row in rows)] for name, rows in tables.items()}
    try:
        return (
            run_tables(folders.mktemp("case"), written, parameters=FACTORS | parameters) if written else None
        )
    except coes_pr22.InputError as error:
        assert "No check could run" in str(error)
        return None


def about_markets(report, *severities):
    findings = report.findings if report else ()
    return [
        f
        for f in findings
        if f.severity in severities and f.clause.split(".")[0] in ("10", "11", "VIII", "X")
    ]


MARKETS = [adjustment_market, coverage_market, price_limits]
quick = settings(max_examples=20)


@pytest.mark.parametrize("market", MARKETS)
def test_the_whole_market_is_right(tmp_path_factory, market):
    report = audit(tmp_path_factory, market(Random(1)) | {"urs": UNITS}, mercado_completo="si")
    assert about_markets(report, "breach", "incomplete", "warning") == []


@pytest.mark.parametrize("market", MARKETS)
@quick
@given(seed=st.integers(0, 999), data=st.data())
def test_no_part_of_a_right_market_shows_a_breach(tmp_path_factory, market, seed, data):
    tables = market(Random(seed)) | {"urs": UNITS}
    part = without(tables, data.draw(removals(list(tables))))
    assert about_markets(audit(tmp_path_factory, part), "breach") == []


# The market, the table and column of a published figure, the errors put in it, and the clause that judges it.
WRONG = [
    (adjustment_market, "precios", "precio_subir", ("-30.03", "-0.03", "0.03", "30.03"), "11.11"),
    (adjustment_market, "reserva", "programada_mw", ("0.01", "5"), "11.1"),
    (coverage_market, "cobertura", "precio", ("-0.01", "7"), "10.6"),
    (coverage_market, "cobertura", "mw", ("-3", "0.02"), "10.6"),
    (price_limits, "limites", "limite_ma", ("-30.03", "-0.03", "0.03", "30.03"), "X.2.2"),
    (price_limits, "limites", "limite_mc", ("-30.03", "0.03"), "X.1.2"),
]


@pytest.mark.parametrize(("market", "table", "column", "errors", "clause"), WRONG)
@quick
@given(seed=st.integers(0, 999), data=st.data())
def test_no_part_of_a_wrong_market_clears_it(
    tmp_path_factory, market, table, column, errors, clause, seed, data
):
    tables = market(Random(seed)) | {"urs": UNITS}
    wrong = data.draw(st.sampled_from(tables[table]))
    wrong[column] += Decimal(data.draw(st.sampled_from(errors)))
    part = without(tables, data.draw(removals([name for name in tables if name != table])))
    report = wrong in part.get(table, ()) and audit(tmp_path_factory, part)
    if report and not about_markets(report, "breach", "incomplete"):
        assert_only_an_input(report, audit(tmp_path_factory, part, verificar_todo="si"), table, clause)


@pytest.mark.parametrize(
    ("market", "kept", "clauses"),
    [
        (adjustment_market, ["precios", "ofertas"], ["11.11"]),
        (adjustment_market, ["precios", "requerimiento"], ["11.11"]),
        (price_limits, ["limites", "urs"], ["X.1.2", "X.2.2"]),
    ],
)
def test_a_figure_that_no_check_used_leaves_the_case_open(tmp_path_factory, market, kept, clauses):
    tables = market(Random(1)) | {"urs": UNITS}
    report = audit(tmp_path_factory, {name: tables[name] for name in kept})
    assert [(f.clause, f.code) for f in failing(report)] == [(c, "verdicts.unused") for c in clauses]
    assert report.verdict == "incomplete"
    assert "offers" not in overview_of(report).headline


def test_a_blank_column_is_no_figure(tmp_path_factory):
    limits = [{"fecha": DAYS[0], "limite_ma": "", "limite_mc": ""}]
    assert audit(tmp_path_factory, {"limites": limits, "urs": UNITS}).verdict == "clean"


def test_the_markets_totals_with_no_payer_leave_the_case_open(tmp_path_factory):
    totals = dict.fromkeys(("liq_tot", "dt_rer_tot", "dt_dem", "dt_rer_suma", "retiros_total"), 100)
    report = audit(tmp_path_factory, {"totales_coes": [totals], "urs": UNITS})
    assert [(f.clause, f.code) for f in failing(report)] == [("IV.4.1", "verdicts.unused")]
