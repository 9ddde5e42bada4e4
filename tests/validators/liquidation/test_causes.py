from decimal import Decimal

import pytest
from liquidation_support import DEFICIT, HOUR, dear_evening, dear_hours

from support import failing, run_tables

# Three periods at S/ 190, 200 and 215 up, and 5, 7 and 8 down. AR is 20 × 190 + 10 × 200 + 13.5 × 215.
EVENING = {
    "precios": """fecha,periodo,precio_subir,precio_bajar,reparto
        2026-10-01,18,170,3,
        2026-10-01,19,190,5,
        2026-10-01,20,200,7,
        2026-10-01,21,215,8,subir""",
    "reserva": """fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
        2026-10-01,19,A,subir,11,20,coes,60
        2026-10-01,20,A,subir,10,,,60
        2026-10-01,21,A,subir,18,,,45""",
}


def breaches(folder, tables, *amounts, **options):
    published = "\n".join(["urs,concepto,monto,fecha,periodo", *(f"A,{amount}" for amount in amounts)])
    report = run_tables(folder, tables | {"liquidacion_coes": published}, **options)
    return [finding for finding in failing(report) if finding.severity == "breach"]


@pytest.mark.parametrize(
    ("published", "cause", "periods"),
    [
        (11 * 190 + 2000 + 2902.5, "execution_ignored", "period 19 of"),
        (3800 + 2000 + 18 * 215, "not_prorated", "period 21 of"),
        (3800 + 2000 + 13.5 * 204.76, "uplift", "factor of 1.05"),
        (20 * 5 + 10 * 7 + 13.5 * 8, "swapped", "periods 19–21 of"),
        (20 * 170 + 10 * 190 + 13.5 * 200, "shifted", "periods 19–21 of"),
        (3800 + 2902.5, "left_out", "period 20 of"),
    ],
)
def test_a_monthly_figure_names_its_mistake_and_periods(tmp_path, published, cause, periods):
    (finding,) = breaches(tmp_path, EVENING, f"AR,{published:.2f},,", parameters={"tolerancia": "0.01"})
    assert (finding.cause_code, periods in finding.cause) == (f"cause.{cause}", True)


def test_the_derivation_leads_with_the_period_at_fault(tmp_path):
    (finding,) = breaches(tmp_path, EVENING, "AR,9670.00,,")
    at_fault, others = finding.derivation.parts
    assert ([part.value for part in at_fault.parts], others.value) == (["S/ 2,902.50"], "S/ 5,800.00")
    assert "period 21" in at_fault.parts[0].label


def test_a_figure_that_nothing_reproduces_has_no_cause(tmp_path):
    (finding,) = breaches(tmp_path, EVENING, "AR,8000.37,,")
    assert (finding.cause, "rounding" in finding.message) == (None, False)


def test_rounded_inputs_are_a_likely_cause_of_what_they_could_explain(tmp_path):
    # Half a céntimo on the price and 0.005 MW move 10 MW × S/ 190 by S/ 0.05 + S/ 0.95.
    (near,), (far,) = (breaches(tmp_path, HOUR, f"AR,{amount},,") for amount in ("1901.01", "1901.02"))
    assert (near.cause, "up to S/ 1.00" in near.message, "rounding" in far.message) == (None, True, False)


def test_several_causes_are_all_told(tmp_path):
    (finding,) = breaches(tmp_path, dear_evening(range(14, 20)), "CAd,1500,,")
    assert (finding.cause_code, "one period late" in finding.cause) == ("cause.several", True)
    assert finding.cause.count("COES's figure") == 1
    assert "; or leaving out period 19" in finding.cause


def test_causes_in_the_same_period_name_it_once(tmp_path):
    (finding,) = breaches(tmp_path, dear_evening(range(14, 19)), "CAd,0,2026-10-01,")
    assert finding.cause == (
        "COES's figure is reproduced in 2 ways: starting the compensation one period late or leaving out "
        "the amount, in period 18 of 2026-10-01 (17:00 to 18:00)."
    )


def test_a_run_counted_afresh_at_midnight_is_named(tmp_path):
    # Six dear hours on each side of midnight: eight earn S/ 1,500, but only four if each day counts alone.
    night = [*(("2026-10-01", p) for p in range(19, 25)), *(("2026-10-02", p) for p in range(1, 7))]
    (finding,) = breaches(tmp_path, dear_hours(night), "CAd,6000,,")
    assert (finding.at_stake, finding.cause_code) == (6000, "cause.run_cut")
    assert "periods 1–4 of 2026-10-02" in finding.cause


def test_a_run_of_wrong_hours_shares_one_cause(tmp_path):
    hours = ("AR,100,2026-10-01,19", "AR,70,2026-10-01,20", "AR,108,2026-10-01,21")
    found = breaches(tmp_path, EVENING, *hours, "AR,278,,")
    assert [f.cause_code for f in found] == ["cause.swapped"] * 3 + [None]
    assert len({f.cause for f in found[:3]}) == 1


def test_a_liq_alone_names_the_term_too(tmp_path):
    (finding,) = breaches(tmp_path, HOUR | {"deficit": f"{DEFICIT}10,si,60"}, "LIQ,-600,,")
    assert (finding.at_stake, finding.cause_code) == (Decimal(-250), "cause.penalty_factor")
    assert "factor of 1.1 in period 19 of 2026-10-01 (18:00 to 19:00), in PRNS" in finding.cause
