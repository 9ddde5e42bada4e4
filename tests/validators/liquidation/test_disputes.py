from decimal import Decimal
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from liquidation_support import DEFICIT, HOUR, dear_evening, in_a_folder

from coes_pr22.examples.synthetic_market import as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Mistake, Operator, to_cents
from support import run_tables, write_tables

RESERVE = "fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos\n"


def audit(folder, coes, own, **options):
    return run_tables(folder / "coes", coes, own=write_tables(folder / "own", own), **options)


def disputes(report):
    return [finding for finding in report.findings if finding.severity == "dispute"]


# An hour of 10 MW in deficit costs 1.1 × 10 × 250 = S/ 2,750.
@pytest.mark.parametrize(
    ("own", "found", "expected", "worth", "code"),
    [
        ("10,no,30", "si", "no", "1375.00", "attributable"),
        ("10,si,15", "30", "15", "687.50", "minutes"),
        ("12,si,30", "10", "12", "-275.00", "mw"),
        ("0,si,30", "10", "0", "1375.00", "only_coes"),
    ],
)
def test_an_hour_told_differently_is_a_dispute(tmp_path, own, found, expected, worth, code):
    coes = HOUR | {"deficit": f"{DEFICIT}10,si,30", "liquidacion_coes": "urs,concepto,monto\nA,PRNS,1375"}
    report = audit(tmp_path, coes, {"deficit": DEFICIT + own})
    (dispute,) = disputes(report)
    assert (report.verdict, report.exit_status, dispute.cause_code) == ("dispute", 1, f"dispute.{code}")
    assert (dispute.found, dispute.expected, dispute.to_confirm) == (found, expected, Decimal(worth))
    assert (dispute.term, dispute.period, dispute.direction, dispute.at_stake) == ("PRNS", 19, "subir", None)
    assert (dispute.source.row, dispute.own_source.row) == (2, 2)
    assert (dispute.published_amount, dispute.due_amount) == (1375, 1375 - Decimal(worth))
    assert dispute.derivation.value == f"S/ {dispute.due_amount:,}"


def test_an_event_that_only_the_company_has_counts_against_it(tmp_path):
    (dispute,) = disputes(audit(tmp_path, HOUR, {"deficit": f"{DEFICIT}10,si,60"}))
    assert (dispute.cause_code, dispute.to_confirm, dispute.source) == ("dispute.only_own", -2750, None)


@pytest.mark.parametrize(
    "own",
    [
        RESERVE + "2026-10-01,19,a,subir,10.0,20,coes,25\n2026-10-01,19,a,subir,10,20,coes,35",
        "fecha,periodo,urs,sentido,programada_mw\n2026-10-01,19,A,subir,10",
    ],
)
def test_other_stretches_spellings_or_fewer_columns_dispute_nothing(tmp_path, own):
    report = audit(
        tmp_path, HOUR | {"reserva": RESERVE + "2026-10-01,19,A,subir,10,20,coes,60"}, {"reserva": own}
    )
    assert (report.findings, report.results.own_settlement[0]["AR"]) == ([], "3800.00")


def test_an_own_table_speaks_for_the_urs_and_days_of_the_whole_record(tmp_path):
    charged = "\n".join(f"2026-10-0{day},19,{urs},subir,10,si,60" for day in (1, 2) for urs in "AB")
    header = DEFICIT.splitlines()[0]
    coes = HOUR | {"urs": "urs,barra\nA,X\nB,X", "deficit": f"{header}\n{charged}"}
    (dispute,) = disputes(audit(tmp_path, coes, {"reserva": HOUR["reserva"], "deficit": header}))
    assert (dispute.subject, dispute.date.day, dispute.to_confirm) == ("A", 1, 2750)


def test_a_dispute_over_a_urs_with_no_holder_is_not_passed_over_for_a_company(tmp_path):
    coes = HOUR | {"urs": "urs,barra,titular\nA,X,\nB,X,Río Claro"}
    report = audit(tmp_path, coes, {"deficit": f"{DEFICIT}10,si,60"}, company="Río Claro")
    assert (report.verdict, "dispute.unheld" in [f.code for f in report.findings]) == ("incomplete", True)


def test_an_hour_that_completes_a_run_is_worth_the_compensation_too(tmp_path):
    coes, own = dear_evening([14, 15, 17, 18, 19]), dear_evening(range(14, 20))
    (dispute,) = disputes(audit(tmp_path, coes, {"reserva": own["reserva"]}))
    # 10 MW × 100 for period 16, and 10 × (1 − 0.25) × (300 − 100) in each of 18 and 19.
    assert (dispute.period, dispute.to_confirm) == (16, 1000 + 2 * 1500)
    assert ("S/ 3,000.00 more of CAd" in dispute.cause, dispute.cause_code) == (True, "dispute.only_own")
    assert [part.clause for part in dispute.derivation.parts] == ["IV.1.5", "IV.1.8", "IV.1.8"]


@pytest.mark.parametrize(
    ("coes", "own", "code"),
    [
        (
            {"liquidacion_coes": "urs,concepto,monto\nA,PRNS,1375"},
            {"deficit": f"{DEFICIT}10,si,15"},
            "no_coes_side",
        ),
        ({}, {"reserva": RESERVE + "2026-10-02,19,A,subir,10,,,60"}, "no_coes_side"),
        ({}, {"reserva": RESERVE + "2026-10-01,19,Z,subir,10,,,60"}, "no_coes_side"),
        ({}, {"precios": HOUR["precios"]}, "not_a_record"),
    ],
)
def test_what_has_no_counterpart_is_incomplete_and_no_dispute(tmp_path, coes, own, code):
    report = audit(tmp_path, HOUR | coes, own)
    assert (report.verdict, f"dispute.{code}" in {f.code for f in report.findings}) == ("incomplete", True)


def test_what_is_unread_in_the_own_record_excuses_nothing_of_coes(tmp_path):
    coes = HOUR | {"deficit": f"{DEFICIT}10,si,60", "liquidacion_coes": "urs,concepto,monto\nA,PRNS,3000"}
    own = {"deficit": coes["deficit"], "apuntes": "unidad,x,y\nA,5,7\nA,6,8"}
    found = {f.code: (f.severity, f.at_stake) for f in audit(tmp_path, coes, own).findings}
    assert found["liquidation.overcharged"] == ("breach", 3000 - 2750)
    assert found["unread.block"] == ("incomplete", None)


def retold(random, table, row):
    """The row as the company might have it: the same, changed, or not there."""
    if random.random() > (0.1 if table == "reserva" else 0.5):
        return [row]
    changes = [{"minutos": random.randint(1, row["minutos"])}]
    if table == "reserva":
        changes.append(
            {"ejecutada_mw": Decimal(random.randint(0, 60)), "causa": random.choice(["coes", "agente"])}
        )
    else:
        changes += [{"imputable": "no" if row["imputable"] == "si" else "si"}, {"mw": row["mw"] + 1}]
    return random.choice([[], *([row | change] for change in changes)])


@settings(max_examples=12)
@given(
    st.integers(0, 10_000), st.sampled_from(["none", "AR sides swapped", "PRNS factor forgotten", "CAd late"])
)
def test_breaches_and_disputes_add_up_to_the_own_liq_less_the_published(seed, mistake):
    random, truth = Random(seed), synthetic_market(seed, units=2, plants=2, days=1)
    kept = [name for name in ("reserva", "deficit", "indisponibilidad") if name in truth]
    own = {name: [new for row in truth[name] for new in retold(random, name, row)] for name in kept}
    coes = truth | {name: [new for row in truth[name] for new in retold(random, name, row)] for name in kept}
    published = Operator(coes, [Mistake(mistake)]).published(random.choice([(), ("AR", "PRNS")]))
    tables = as_tables({name: coes[name] for name in coes.keys() - {"rer", "demanda", "retiros"}})
    tables |= as_tables({"liquidacion_coes": published["liquidacion_coes"]})
    own_tables = {name: [list(truth[name][0])] for name in kept} | as_tables(own)
    report = in_a_folder(lambda folder: audit(folder, tables, own_tables))

    own_months = Operator(truth | own).monthly()
    for row in published["liquidacion_coes"]:
        if row["concepto"] == "LIQ":
            mine = [f for f in report.findings if f.subject == row["urs"]]
            claimed = sum(
                f.at_stake or f.to_confirm or 0 for f in mine if f.severity in ("breach", "dispute")
            )
            rounding = Decimal("0.01") * (1 + sum(f.severity == "breach" for f in mine))
            assert abs(claimed - (to_cents(own_months[row["urs"]]["LIQ"]) - row["monto"])) <= rounding
