"""No loss of evidence turns a right case into a breach, or a wrong one into a clean verdict."""

import random
from fractions import Fraction
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st
from realtime_support import AGC, at, reserve

import coes_pr22
from support import assert_only_an_input, failing, run_tables

HEADER = [*AGC, "en_control", "programa_mw", "lsd_mw", "lid_mw", "lsr_mw", "lir_mw", "estado_urs", "calidad"]
HOUR, DAY = 3600, 86_400
DAMAGE = st.fixed_dictionaries(
    {
        "seed": st.integers(0, 999),
        "thinned": st.sampled_from([0, 0.002, 0.02, 0.2]),
        "flagged": st.sampled_from([0, 0.002, 0.1]),
        "jitter": st.sampled_from([0, 0.015, 0.35]),
        "outage": st.tuples(st.integers(30, 3000), st.sampled_from([0, 20, 500])),
    }
)


def audited(tables, **parameters):
    with TemporaryDirectory() as folder:
        return run_tables(Path(folder), tables, parameters=parameters)


def breaches(report):
    return [finding.message for finding in report.findings if finding.severity == "breach"]


def damaged(rows, seed, thinned, flagged, jitter, outage):
    """Each row is a second and its values. The first two and the last stay, and with them the extremes."""
    noise = random.Random(seed)
    for index, (second, *values) in enumerate(rows):
        is_spared = index in (0, 1, len(rows) - 1)
        if is_spared or (noise.random() >= thinned and not 0 <= second - outage[0] < outage[1]):
            is_bad = not is_spared and noise.random() < flagged
            values = [57 if is_bad and isinstance(value, int) and value > 1 else value for value in values]
            yield [at(second + noise.uniform(-jitter, jitter)), *values, "Bad" if is_bad else "Good"]


def group(urs, start, cycle, noise):
    """An hour of one group with 20 MW programmed, its use up and down in MW, and its upward deficit."""
    seconds = range(start, start + HOUR, cycle)
    excess = [20, -20, *(noise.randint(-20, 20) for _ in seconds[2:])]
    first = noise.randrange(HOUR)
    room = [8 if first <= second - start < first + 900 else 25 for second in seconds]
    rows = [
        [second, urs, "G", 100 + mw, 100, 1, 1, 100, 100 + up, 70, 150, 50, "ACTIVO"]
        for second, mw, up in zip(seconds, excess, room, strict=True)
    ]
    use = [Fraction(sum(max(sign * mw, 0) for mw in excess), len(rows)) for sign in (1, -1)]
    return rows, use, Fraction(sum(max(20 - up, 0) for up in room), len(rows))


def six(value):
    return f"{float(value):.6f}"


PRICES = ["fecha", "periodo", "precio_subir", "precio_bajar", "alfa", "beta"]
DEFICIT = ["fecha", "periodo", "urs", "sentido", "mw", "imputable"]


@settings(max_examples=15)
@given(cycle=st.sampled_from([2, 3, 4, 5]), damage=DAMAGE)
def test_damage_to_a_right_agc_record_leaves_the_truth_in_range(cycle, damage):
    rows, use, deficit = group("A", 0, cycle, random.Random(damage["seed"]))
    tables = {
        "agc": [HEADER, *damaged(rows, **damage)],
        "reserva": reserve(),
        "precios": [PRICES, ["2026-10-01", 1, 10, 10, *(six(mw / 20) for mw in use)]],
        "deficit": [DEFICIT, ["2026-10-01", 1, "A", "subir", six(deficit), "si"]],
    }
    report = audited(tables, mercado_completo="si")
    assert breaches(report) == []
    factors, deficits = report.results.rows("utilisation")[0], report.results.rows("deficits")
    truths = [(factors, "alpha", use[0] / 20, 1e-8), (factors, "beta", use[1] / 20, 1e-8)]
    for row, name, truth, printed in truths + [(row, "DRS", deficit, 1e-4) for row in deficits]:
        assert float(row[f"{name}_least"]) - printed <= truth <= float(row[f"{name}_most"]) + printed


@settings(max_examples=15)
@given(cycle=st.sampled_from([1, 2, 4, 5]), damage=DAMAGE)
def test_damage_to_a_frequency_just_within_its_limits_yields_no_breach(cycle, damage):
    # Outside the band for exactly 5% of the 3,000 s of normal operation, or a cycle less, and back at 600 s.
    outside = set(random.Random(damage["seed"]).sample(range(1700, HOUR, cycle), 150 // cycle))
    rows = [
        [s, "59.5" if 1000 <= s < 1600 else "60.3" if s in outside else "60.0"] for s in range(0, HOUR, cycle)
    ]
    tables = {
        "frecuencia": [["fecha_hora", "hz", "calidad"], *damaged(rows, **damage)],
        "perturbaciones": [["fecha_hora", "tipo", "magnitud_mw"], [at(1000), "desconexion_generacion", 300]],
    }
    assert (
        breaches(audited(tables, delta_hz="0.2", delta_maxima_hz="0.8", caracteristica_minima_mw_hz=600))
        == []
    )


@cache
def market(wrong):
    """Two companies' URS in the first hour of two days, as rows that each know their day and company."""
    noise, rows = random.Random(3), []
    for day in (0, 1):
        date, start, used = at(day * DAY).date(), day * DAY, [0, 0]
        for urs in "AB":
            samples, use, deficit = group(urs, start, 5, noise)
            used = [so_far + mw for so_far, mw in zip(used, use, strict=True)]
            deficit += 2 * (wrong == "deficit" and (day, urs) == (0, "A"))
            request = (115 if urs == "A" else 105) + 3 * (wrong == "consignas_urs" and (day, urs) == (0, "A"))
            rows += [("agc", day, urs, [at(second), *values, ""]) for second, *values in samples]
            rows += [("reserva", day, urs, [date, 1, urs, side, 20]) for side in ("subir", "bajar")]
            rows.append(("deficit", day, urs, [date, 1, urs, "subir", six(deficit), "si"]))
            shares = [at(start + 2), urs, "ACTIVO", 105, 100, 30 if urs == "A" else 10, 10, request]
            rows.append(("consignas_urs", day, urs, shares))
        alpha = used[0] / 40 + Fraction(wrong == "precios" and day == 0, 10)
        rows.append(("precios", day, None, [date, 1, 10, 10, six(alpha), six(used[1] / 40)]))
        rows += [("requerimiento", day, None, [date, 1, side, 40, 0]) for side in ("subir", "bajar")]
        rows.append(("ciclos_agc", day, None, [at(start + 2), 10, 220]))
    return rows


HEADERS = {
    "agc": HEADER,
    "reserva": reserve()[0],
    "deficit": DEFICIT,
    "precios": PRICES,
    "requerimiento": ["fecha", "periodo", "sentido", "total_mw", "minima_mw"],
    "ciclos_agc": ["fecha_hora", "incremento_mw", "requerido_mw"],
    "consignas_urs": [
        "fecha_hora",
        "urs",
        "estado_urs",
        "potencia_mw",
        "sostenida_mw",
        "reconocida_subir_mw",
        "reconocida_bajar_mw",
        "requerido_mw",
    ],
}
CLAUSES = {"precios": "13.1", "deficit": "III.1.7", "consignas_urs": "I.3.9"}
TAKEN = st.sets(st.sampled_from([*HEADERS, 0, 1, "A", "B"]), max_size=3)


def without(rows, taken, **parameters):
    tables = {name: [header] for name, header in HEADERS.items() if name not in taken}
    for table, day, urs, cells in rows:
        if not taken & {table, day, urs}:
            tables[table].append(cells)
    try:
        return audited(tables, **parameters)
    except coes_pr22.InputError:  # Too little is left to check anything.
        return None


def test_the_whole_market_is_judged():
    assert without(market(None), set()).verdict == "clean"
    assert [without(market(wrong), set()).verdict for wrong in ("precios", "deficit", "consignas_urs")] == [
        "breach"
    ] * 3


@settings(max_examples=20)
@given(TAKEN)
def test_taking_evidence_from_a_right_case_makes_no_breach(taken):
    report = without(market(None), taken)
    assert report is None or breaches(report) == []


@settings(max_examples=20)
@given(st.sampled_from(list(CLAUSES)), TAKEN)
def test_a_wrong_figure_that_is_still_given_is_never_cleared(wrong, taken):
    report = without(market(wrong), taken - {wrong, 0, "A"})
    if report and report.verdict == "clean":
        confirming_all = without(market(wrong), taken - {wrong, 0, "A"}, verificar_todo="si")
        assert_only_an_input(report, confirming_all, wrong, CLAUSES[wrong])


def frequency_without(taken, *, is_wrong):
    """The hours on each side of a midnight. A plant trips in each; if wrong, the first ends at 60.3 Hz."""
    starts = [DAY - HOUR + day * HOUR for day in (0, 1) if day not in taken]
    samples = [
        [at(start + s), "59.5" if 600 <= s < 900 else "60.3" if is_wrong and start < DAY and s > 3000 else 60]
        for start in starts
        for s in range(0, HOUR, 5)
    ]
    trips = [[at(start + 600), "desconexion_generacion", 300] for start in starts]
    tables = {
        "frecuencia": [["fecha_hora", "hz"], *samples],
        "perturbaciones": [["fecha_hora", "tipo", "magnitud_mw"], *trips],
    }
    kept = {name: rows for name, rows in tables.items() if name not in taken}
    return audited(kept, delta_hz="0.2", delta_maxima_hz="0.8", caracteristica_minima_mw_hz=600)


@given(st.sampled_from([(), (0,), (1,)]), st.booleans())
def test_part_of_a_right_frequency_is_a_breach_only_if_no_event_is_assumed(days, without_events):
    report = frequency_without({*days, *["perturbaciones"] * without_events}, is_wrong=False)
    assert report.verdict == ("breach" if without_events else "clean")
    assert any("perturbaciones" in text for text in report.assumptions) == without_events


@given(st.sets(st.sampled_from([1, "perturbaciones"])))
def test_part_of_a_wrong_frequency_is_never_cleared(taken):
    assert "15.3" in {f.clause for f in failing(frequency_without(taken, is_wrong=True))}
