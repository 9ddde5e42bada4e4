"""Which of the company's own rows dispute COES's, and how each dispute is valued and told."""

from decimal import Decimal

import pytest
from liquidation_rows import audit, counts, hour, rows
from liquidation_support import dear_evening, dear_hours

from support import failing, write_tables

PROGRAMME = "fecha,periodo,urs,sentido,programada_mw"
ORDERED = hour(reserva=["1,19,A,subir,10,20,coes"])


def against(folder, coes, own, *published, **options):
    return audit(folder / "coes", coes, *published, own=write_tables(folder / "own", own), **options)


def disputes(report):
    return [finding for finding in report.findings if finding.severity == "dispute"]


def reserve(*lines):
    return rows(reserva=[f"1,19,A,subir,{line}" for line in lines])


@pytest.mark.parametrize(
    ("coes", "own", "outcome", "told"),
    [
        (
            hour(),
            reserve("12"),
            ("12.2", "in_favour", "10", "12", "380"),
            "COES records 10 MW of programmed reserve; the company, 12 MW.",
        ),
        (
            ORDERED,
            reserve("10"),
            ("12.2", "against", "20", "10", "-1900"),
            "COES records 20 MW of executed reserve; the company, 10 MW. "
            "COES records the executed reserve on COES's order; the company, with no cause given.",
        ),
        (
            ORDERED,
            {"reserva": f"{PROGRAMME}\n2026-10-01,19,A,subir,12"},
            ("12.2", "worth_nothing", "10", "12", "0"),
            "COES records 10 MW of programmed reserve; the company, 12 MW.",
        ),
        (
            hour(reserva=["1,19,A,subir,0,20,coes"]),
            reserve("0,30,coes"),
            ("12.2", "in_favour", "20", "30", "1900"),
            "COES records 20 MW of executed reserve; the company, 30 MW.",
        ),
        (
            hour(),
            reserve("10,,,30", "10,16,coes,30"),
            ("12.2", "in_favour", "10", "13", "570"),
            "COES records 10 MW of reserve, from the adjustment market, for 60 minutes; the company, "
            "10 MW of reserve, from the adjustment market, for 30 minutes and "
            "10 MW programmed and 16 MW executed on COES's order for 30 minutes.",
        ),
        (
            hour(deficit=["1,19,A,subir,10,si,20", "1,19,A,subir,4,si,20"]),
            rows(deficit=["1,19,A,subir,6,si"]),
            ("IV.1.6", "against", "4.6667", "6", "-366.67"),
            "COES records a deficit of 10 MW, attributable, for 20 minutes and a deficit of 4 MW, "
            "attributable, for 20 minutes; the company, a deficit of 6 MW, attributable, for 60 minutes.",
        ),
    ],
)
def test_a_dispute_says_what_each_side_records_and_its_worth(tmp_path, coes, own, outcome, told):
    (dispute,) = disputes(against(tmp_path, coes, own))
    clause, code, found, expected, worth = outcome
    assert (dispute.clause, dispute.code, dispute.cause) == (clause, f"dispute.{code}", told)
    assert (dispute.found, dispute.expected, dispute.to_confirm) == (found, expected, Decimal(worth))
    assert worth == "0" or f"worth S/ {abs(Decimal(worth)):,.2f} " in dispute.message


def test_a_cause_is_no_difference_where_the_programme_was_executed(tmp_path):
    report = against(tmp_path, hour(), reserve("10,10,otra"))
    assert (report.findings, counts(report)) == ([], {"12.2": 1})


def test_a_urs_is_known_under_other_punctuation(tmp_path):
    coes = hour(urs=["URS-1,X"], reserva=["1,19,URS-1,subir,10"])
    (dispute,) = disputes(against(tmp_path, coes, rows(reserva=["1,19,URS_1,subir,12"])))
    assert (dispute.subject, dispute.to_confirm) == ("URS-1", 380)


def test_a_column_that_one_of_an_hours_files_has_is_compared(tmp_path):
    own = reserve("10,,,30") | {"reserva_2": f"{PROGRAMME},minutos\n2026-10-01,19,A,subir,10.5,30"}
    coes = hour() | reserve("10,20,coes,30", "10.5,,,30")
    (dispute,) = disputes(against(tmp_path, coes, own))
    assert dispute.to_confirm == -950


# LIQ is 493.333…; a minute less of deficit adds 45.833…, and a minute more of reserve 31.666…
@pytest.mark.parametrize(
    ("awards", "worths"),
    [
        ([], {"PRNS": "45.84", "AR": "31.66"}),
        (["1,A,subir,1,190"], {"RAd": "0.00", "PRNS": "45.83", "AR": "31.67"}),
    ],
)
def test_worths_are_rounded_in_the_order_of_time_so_that_they_add_up(tmp_path, awards, worths):
    coes = hour(
        # The award loses S/ 0.003 in period 5.
        precios=[f"1,{period},{190.003 if period == 5 else 190},5" for period in range(1, 25)],
        cmg=["1,1,X,100", "1,19,X,100"],
        reserva=["1,19,A,subir,10,,,59"],
        deficit=["1,1,A,subir,10,si,30"],
    )
    own = reserve("10") | rows(deficit=["1,1,A,subir,10,si,29"], cobertura=awards)
    assert {f.term: str(f.to_confirm) for f in disputes(against(tmp_path, coes, own))} == worths


def evening(*more):
    return rows(reserva=[*(f"1,{period},A,subir,10" for period in range(14, 19)), *more])


# In period 19 a MW earns S/ 100 of AR and S/ 150 of CAd.
@pytest.mark.parametrize(
    ("own", "code", "worth", "told"),
    [
        (evening(), "against", -2500, "S/ 1,500.00 less of CAd"),
        (evening("1,19,A,subir,10.004"), "in_favour", 1, "S/ 0.60 more of CAd"),
    ],
)
def test_a_compensated_hour_takes_its_compensation_with_it(tmp_path, own, code, worth, told):
    (dispute,) = disputes(against(tmp_path, dear_evening(range(14, 20)), own))
    assert (dispute.code, dispute.to_confirm, told in dispute.cause) == (f"dispute.{code}", worth, True)


@pytest.mark.parametrize(
    ("unpriced", "code", "worth", "is_knock_on_unknown"),
    [(16, "worth_unknown", None, False), (18, "in_favour", 1000, True)],
)
def test_a_missing_price_leaves_its_part_of_the_worth_unknown(
    tmp_path, unpriced, code, worth, is_knock_on_unknown
):
    coes = dear_evening([14, 15, 17, 18])
    coes["precios"] = [row for row in coes["precios"] if row[1] != unpriced]
    (dispute,) = disputes(against(tmp_path, coes, evening()))
    assert (dispute.code, dispute.to_confirm, dispute.due_amount) == (f"dispute.{code}", worth, worth)
    assert ("leaves out any effect on CAd" in dispute.message) == is_knock_on_unknown


def test_an_hour_before_the_month_is_disputed_only_for_the_run_that_it_starts(tmp_path):
    night = [*(("2026-09-30", period) for period in range(21, 25)), ("2026-10-01", 1)]
    own = dear_hours([("2026-09-30", 3), *night])["reserva"]
    report = against(tmp_path, dear_hours(night[1:]), {"reserva": own})
    assert [(f.date.day, f.period, f.to_confirm) for f in disputes(report)] == [(30, 21, 1500)]
    assert counts(report) == {"12.2": 1}


def test_a_day_for_which_coes_gives_no_reserve_still_shows_its_deficits(tmp_path):
    coes = hour(precios=["1,19,190,5", "2,19,190,5"])
    own = rows(reserva=["1,19,A,subir,10", "2,19,A,subir,10"], deficit=["2,19,A,subir,1,si"])
    report = against(tmp_path, coes, own, "A,AR,1900", "A,PRNS,0")
    assert [(f.term, f.date.day) for f in disputes(report)] == [("PRNS", 2)]
    assert [(f.term, f.code) for f in failing(report)] == [("AR", "dispute.no_coes_side")]


def test_a_record_of_another_month_is_said_to_be_left_uncompared(tmp_path):
    report = against(tmp_path, hour(), {"reserva": f"{PROGRAMME}\n2026-11-01,19,A,subir,12"})
    assert [(f.severity, f.code) for f in report.findings] == [("warning", "dispute.no_rows")]


def test_a_company_is_told_of_its_own_hours_alone(tmp_path):
    theirs = ["1,19,B,subir,10", "1,19,B,bajar,10"]
    coes = hour(urs=["A,X,Río Claro", "B,X,Otra"], reserva=["1,19,A,subir,10", *theirs])
    report = against(tmp_path, coes, rows(reserva=["1,19,A,subir,12", *theirs]), company="Río Claro")
    assert ([(f.severity, f.subject) for f in report.findings], counts(report)) == (
        [("dispute", "A")],
        {"12.2": 1},
    )


def test_an_own_table_that_is_not_compared_excuses_no_error_of_coes(tmp_path):
    report = against(tmp_path, hour(), reserve("10") | rows(precios=["1,19,180,5"]), "A,AR,1800")
    assert [(f.severity, f.at_stake) for f in failing(report)] == [("breach", 100), ("incomplete", None)]


def test_an_own_file_that_was_not_read_is_told_once(tmp_path):
    report = against(tmp_path, hour(), reserve("10") | {"apuntes": "quien,cuanto\nA,12\nA,15"})
    assert [(f.severity, f.source.file) for f in report.findings] == [("incomplete", "apuntes.csv")]
