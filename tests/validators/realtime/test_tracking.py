"""Anexo III on synthetic traces."""

import itertools
import random
from decimal import Decimal

import polars as pl
import pytest
from realtime_support import AGC, at, reserve, serious

from coes_pr22.validators.realtime.frame_tracking import with_reserve_in_control
from support import run_tables

HEADER = [*AGC, "en_control", "programa_mw", "lsd_mw", "lid_mw", "lsr_mw", "lir_mw"]
RESPONSE = ["potencia_mw", "requerido_mw", "estado_urs"]
DEFICIT = "fecha,periodo,urs,sentido,mw,imputable\n"


def row(second, group="G1", in_control=1, lsd=120, lid=80):
    return [at(second), "A", group, 100, 100, 1, in_control, 100, lsd, lid, 150, 50]


def deficits(report):
    return [(r["period"], r["DRS"], r["DRB"]) for r in report.results.rows("deficits")]


def test_the_columns_follow_every_branch_of_the_regulating_reserve():
    """Against III.1.3 and III.1.4 written out again, on every ordering of the limits around PO = 2."""
    limits = list(itertools.product(range(5), repeat=4))
    frame = pl.DataFrame(limits, dict.fromkeys(("lsd", "lid", "lsr", "lir"), pl.Float64), orient="row")
    expected = []
    for lsd, lid, lsr, lir in limits:
        if lid > lsd:
            lsd = lid = 2
        up, down = min(lsd - max(lid, 2), lsr - 2), min(min(lsd, 2) - lid, 2 - lir)
        expected.append((max(up, 0), max(down, 0)))
    found = with_reserve_in_control(frame.with_columns(po=2.0, in_control=1))
    assert found.select("up", "down").rows() == expected


def test_planted_deficits_are_found_at_their_hours(tmp_path):
    # G2 samples two seconds later, and is out of control from 01:50:02 to 02:05:02.
    # G1 caps itself from 03:00 to 03:30.
    rows = [row(s, lsd=105 if 10_800 <= s < 12_600 else 120) for s in range(0, 14_400, 4)]
    rows += [row(s, "G2", int(not 6602 <= s < 7502)) for s in range(-2, 14_400, 4)]
    report = run_tables(tmp_path, {"agc": [HEADER, *rows], "reserva": reserve(4, up=38, down=29)})
    # 18 and 9 MW for 598 s and for 302 s; then 38 − 25 MW for half an hour.
    assert deficits(report) == [(2, "2.9900", "1.4950"), (3, "1.5100", "0.7550"), (4, "6.5000", "0.0000")]
    assert {(f.severity, f.clause) for f in report.findings if f.severity != "note"} == {
        ("warning", "13.2.1")
    }


@pytest.mark.parametrize(
    ("published", "state", "found"),
    [
        ("5", "ACTIVO", []),
        ("5.1", "ACTIVO", []),
        ("4.89", "ACTIVO", [("breach", "III.1.7", 1)]),
        (None, "ACTIVO", [("breach", "III.1.7", 1)]),
        ("5.11", "ACTIVO", [("breach", "III.1.7", 1)]),
        ("9", "INACTIVO", [("warning", "13.2.2", 1)]),
        ("9", "", [("incomplete", "13.2.2", 1)]),
        ("21", "", [("breach", "III.1.7", 1)]),
    ],
)
def test_against_the_recorded_deficit(tmp_path, published, state, found):
    rows = [[*row(s, lsd=110 if s < 1800 else 120), state] for s in range(0, 3600, 5)]
    deficit = DEFICIT + (f"2026-10-01,1,A,subir,{published},no" if published else "")
    tables = {"agc": [[*HEADER, "estado_urs"], *rows], "reserva": reserve(), "deficit": deficit}
    assert serious(run_tables(tmp_path, tables)) == found


@pytest.mark.parametrize(("published", "breaches"), [(0, 0), (10, 0), (10.2, 1)])
@pytest.mark.parametrize("blank", [False, True])
def test_a_gap_is_neither_deficit_nor_compliance(tmp_path, published, breaches, blank):
    rows = [row(s, lsd="" if 900 <= s < 2700 else 120) for s in range(0, 3600, 5)]
    rows = [[*cells, "ACTIVO"] for cells in rows if blank or cells[8]]
    deficit = f"{DEFICIT}2026-10-01,1,A,subir,{published},si"
    report = run_tables(
        tmp_path, {"agc": [[*HEADER, "estado_urs"], *rows], "reserva": reserve(), "deficit": deficit}
    )
    assert serious(report) == [("breach", "III.1.7", 1)] * breaches + [
        ("incomplete", "III.1.5" if blank else "IV.1.8", 1)
    ]
    assert report.results.rows("reserve_tracking")[0]["deficit_up_mw"] is None


def test_time_with_the_agc_off_is_no_deficit(tmp_path):
    rows = [row(s, in_control=int(not 600 <= s < 1500)) for s in range(0, 3600, 5)]
    off = [["desde", "hasta"], [at(780), at(1502)], [at(1000), at(1200)]]
    report = run_tables(tmp_path, {"agc": [HEADER, *rows], "reserva": reserve(), "agc_apagado": off})
    assert (deficits(report), report.verdict) == ([(1, "1.0000", "1.0000")], "clean")


def test_qualified_limits_come_from_the_table_of_groups(tmp_path):
    groups = (
        "urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,"
        "gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto\nA,g1,C,E,88,115,9,9,5,si"
    )
    rows = [HEADER, *map(row, range(0, 3600, 5))]
    report = run_tables(tmp_path, {"agc": [r[:-2] for r in rows], "reserva": reserve(), "grupos": groups})
    assert deficits(report) == [(1, "5.0000", "8.0000")]


STEP = (
    "fecha,periodo,urs,sentido,programada_mw,minutos\n2026-10-01,1,A,subir,30,20\n2026-10-01,1,A,subir,36,40"
)


def first_half_short(second):
    return 110 if second < 1800 else 145


@pytest.mark.parametrize(
    ("lsd", "published", "found"),
    [
        (lambda _: 145, 22, [("breach", "0.0000")]),
        (lambda _: 110, 0, [("breach", "24.0000")]),
        (lambda _: 110, 24, [("note", "24.0000")]),
        # Half an hour with 10 MW meets 30 MW for 20 minutes and 36 for 10, or 36 throughout: 11 to 13 MW.
        (first_half_short, 10.8, [("breach", "11.0000")]),
        (first_half_short, 12, [("incomplete", "11.0000")]),
        (first_half_short, 13.2, [("breach", "13.0000")]),
    ],
)
def test_a_programme_that_changes_at_an_unknown_minute(tmp_path, lsd, published, found):
    rows = [[*row(s, lsd=lsd(s)), "ACTIVO"] for s in range(0, 3600, 5)]
    deficit = f"{DEFICIT}2026-10-01,1,A,subir,{published},si"
    report = run_tables(
        tmp_path, {"agc": [[*HEADER, "estado_urs"], *rows], "reserva": STEP, "deficit": deficit}
    )
    assert [(f.severity, f.expected) for f in report.findings if f.clause != "11.6"] == found


def test_a_short_gap_leaves_an_estimate_within_a_range(tmp_path):
    rows = [row(s, lsd=110) for s in range(0, 3600, 4) if not 1000 <= s < 1036]
    deficit = f"{DEFICIT}2026-10-01,1,A,subir,10,si"
    report = run_tables(tmp_path, {"agc": [HEADER, *rows], "reserva": reserve(), "deficit": deficit})
    [found] = report.results.rows("deficits")
    assert ([found[key] for key in ("DRS_least", "DRS", "DRS_most")], serious(report)) == (
        ["9.9000", "10.0000", "10.1000"],
        [],
    )


def test_a_partners_group_may_hold_the_reserve_that_seems_to_lack(tmp_path):
    groups = (
        "urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,"
        "respuesta_s,mando_remoto\nA,G1,C,E,50,150,99,99,5,si\nA,G2,C,F,50,150,99,99,5,si"
    )
    rows = [HEADER, *(row(s, lsd=110) for s in range(0, 3600, 5))]
    report = run_tables(tmp_path, {"agc": rows, "reserva": reserve(), "deficit": DEFICIT, "grupos": groups})
    assert [(f.severity, "G2" in f.message) for f in report.findings if f.clause == "III.1.7"] == [
        ("incomplete", True)
    ]


def test_a_deficit_with_no_records_is_left_unchecked_and_says_so(tmp_path):
    rows, deficit = [HEADER, *map(row, range(0, 3600, 5))], f"{DEFICIT}2026-10-01,1,B,subir,5,si"
    report = run_tables(tmp_path, {"agc": rows, "reserva": reserve(), "deficit": deficit})
    assert serious(report) == [("incomplete", "III.1.7", 1)]


@pytest.mark.parametrize(
    ("state", "seconds", "in_control", "charge", "found"),
    [
        ("INACTIVO", 15, 1, "30,si", [("breach", "III.1.7", "0.1250")]),
        ("INACTIVO", 15, 1, "0.125,si", []),
        ("INACTIVO", 3600, 1, "30,si", []),
        ("INACTIVO", 3600, 1, None, [("warning", "13.2.2", "30.0000")]),
        ("DESCONECTADO", 3600, 1, "30,si", [("warning", "6.1", None), ("warning", "I.2.10", None)]),
        ("DESCONECTADO", 30, 1, None, [("warning", "6.1", "0.2500"), ("warning", "6.1", None)]),
        ("DESCONECTADO", 3600, 0, "30,si", [("warning", "6.1", None)]),
        ("DESCONECTADO_COES", 3600, 0, "30,si", [("warning", "I.2.10", "0.0000")]),
        ("DESCONECTADO_COES", 3600, 0, "30,no", []),
    ],
)
def test_states_against_charges(tmp_path, state, seconds, in_control, charge, found):
    rows = [
        [*row(s, in_control=in_control if s < seconds else 1, lsd=145), state if s < seconds else "ACTIVO"]
        for s in range(0, 3600, 5)
    ]
    deficit = DEFICIT + (f"2026-10-01,1,A,subir,{charge}" if charge else "")
    tables = {"agc": [[*HEADER, "estado_urs"], *rows], "reserva": reserve(up=30, down=0), "deficit": deficit}
    findings = [f for f in run_tables(tmp_path, tables).findings if f.severity != "note"]
    assert sorted(((f.severity, f.clause, f.expected) for f in findings), key=str) == found


def test_states_are_read_without_the_limits_and_their_groups_must_agree(tmp_path):
    rows = [
        [*row(s, g)[:6], state]
        for s in range(0, 3600, 5)
        for g, state in (("G1", "ACTIVO"), ("G2", "INACTIVO"))
    ]
    report = run_tables(tmp_path, {"agc": [[*AGC, "estado_urs"], *rows], "reserva": reserve()})
    assert serious(report) == [("warning", "13.2.2", 1), ("warning", "I.2.10", 1)]


def failing_seconds(trace, model_time, filter_time, er_max):
    """Anexo III.2 as a plain loop."""
    totals, before = [0, 0, 0], None
    for second, power, request, state in trace:
        if state == "ACTIVO":
            last = request
        if before is None:
            model, error = power, 0
        else:
            resets = state != before[0] and (before[0], state) != ("ACTIVO", "INACTIVO")
            if resets or state == "DESCONECTADO":
                model = power
            else:
                model += (before[1] - model) * 4 / (model_time + 4)
            error += (abs(model - power) - error) * 4 / (filter_time + 4)
        before = state, last
        totals[second // 3600] += 4 * (error > er_max)
    return totals


@pytest.mark.parametrize(("seed", "model_time", "filter_time"), [(1, 30, 12), (2, 900, 400), (3, 0, 0)])
def test_the_response_agrees_with_a_plain_loop(tmp_path, seed, model_time, filter_time):
    noise, trace, state, power, request = random.Random(seed), [], "ACTIVO", Decimal(100), Decimal(100)
    for second in range(0, 10_800, 4):
        if second and noise.random() < 0.005:
            state = noise.choice(["ACTIVO", "ACTIVO", "INACTIVO", "DESCONECTADO"])
        if noise.random() < 0.03:
            request = Decimal(noise.randint(80, 120))
        if noise.random() < 0.03:
            power = Decimal(noise.randint(8000, 12_000)) / 100
        trace.append((second, power, request, state))
    rows = [[*row(s), mw, asked if state == "ACTIVO" else "", state] for s, mw, asked, state in trace]
    settings = {"constante_respuesta_s": model_time, "t1_s": filter_time, "er_max_mw": 7}
    report = run_tables(
        tmp_path, {"agc": [HEADER + RESPONSE, *rows], "reserva": reserve(3)}, parameters=settings
    )

    expected = failing_seconds(trace, model_time, filter_time, 7)
    assert all(0 < seconds < 3600 for seconds in expected)
    assert [int(r["unacceptable_seconds"]) for r in report.results.rows("response_tracking")] == expected
    assert [float(drs) for _, drs, _ in deficits(report)] == pytest.approx(
        [20 * s / 3600 for s in expected], abs=1e-4
    )
    assert ("warning", "III.2.8", 1) in serious(report)
    assert report.verdict == "clean"


def test_a_record_that_opens_inactive_has_no_request_to_follow(tmp_path):
    rows = [[*row(s), 100, *(("", "INACTIVO") if s < 60 else (100, "ACTIVO"))] for s in range(0, 3600, 5)]
    settings = {"constante_respuesta_s": 30, "t1_s": 10, "er_max_mw": 10}
    report = run_tables(
        tmp_path, {"agc": [HEADER + RESPONSE, *rows], "reserva": reserve()}, parameters=settings
    )
    assert serious(report) == [("incomplete", "III.2.7", 1), ("warning", "13.2.2", 1)]
