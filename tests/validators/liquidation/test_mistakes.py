"""Each mistake is named by the figure that it gives, and by no other."""

import pytest
from liquidation_rows import audit, coded, hour, rows
from liquidation_support import dear_evening

from coes_pr22.spec.language import Message
from coes_pr22.validators.liquidation.cause_wording import Way, one_or_several

DIFFERENCES = [f"liquidation.{how}{verb}" for how in ("over", "under") for verb in ("paid", "charged")]
DAY = range(1, 25)


def wrong(folder, tables, *published, **options):
    return coded(audit(folder, tables, *published, **options), *DIFFERENCES)


def ten_mw_at(prices):
    """By day and period."""
    return rows(
        precios=[f"{day},{period},{price},5" for (day, period), price in prices.items()],
        reserva=[f"{day},{period},A,subir,10" for day, period in prices],
    )


def dear(alpha="0.25", costs=()):
    """Periods 14 to 18, of which the last earns 10 MW × (1 − α) × (CMgCP − 100)."""
    costs = dict.fromkeys(DAY, 300) | dict(costs)
    return dear_evening(range(14, 19)) | rows(
        precios=[f"1,{period},100,50,{alpha},0.5" for period in DAY],
        cmg=[f"1,{period},X,{cost}" for period, cost in costs.items()],
    )


MIDNIGHT = ["1,1,110,5", "1,23,120,5", "1,24,130,5", "2,1,170,5", "2,2,190,5", "2,24,230,5"]
BEFORE_MIDNIGHT = rows(precios=MIDNIGHT, reserva=["1,24,A,subir,10"])
AFTER_MIDNIGHT = rows(precios=MIDNIGHT, reserva=["2,1,A,subir,10"])
QUARTERS = hour(
    limites=["2,250,300"],
    cmg=[*(f"1,,X,400,{i}" for i in range(93, 97)), *(f"2,,X,300,{i}" for i in range(1, 5))],
    deficit=["2,1,A,subir,10,si"],
)
TWO_PRICES = hour(precios=["1,19,190,5", "1,20,203,7"])
# Upward, 12 hours of −900 and 12 of −200; downward, 24 of 450. RAd is −2,400.
AWARD = hour(
    precios=[f"1,{period},{190 if period <= 12 else 120},5" for period in DAY],
    cobertura=["1,A,subir,10,100", "1,A,bajar,10,50"],
)
# PRNS is S/ 550 and PRNDI S/ 990, so LIQ is S/ 360.
PENALTIES = hour(deficit=["1,19,A,subir,2,si"], indisponibilidad=["1,19,A,subir,3,si"])
NOT_SHARED = hour() | {"precios": "fecha,periodo,precio_subir,precio_bajar,reparto\n2026-10-01,19,190,5,no"}
A_GAP_AT_DAWN = dear(costs={2: ""}) | rows(reserva=[f"1,{p},A,subir,10" for p in (2, *range(14, 19))])


@pytest.mark.parametrize(
    ("tables", "published", "cause"),
    [
        (BEFORE_MIDNIGHT, "AR,1700", "shifted"),
        (BEFORE_MIDNIGHT, "AR,1100", "shifted"),
        (AFTER_MIDNIGHT, "AR,1300", "shifted"),
        (AFTER_MIDNIGHT, "AR,2300", "shifted"),
        (QUARTERS, "PRNS,4400", "shifted"),
        (dear(costs={19: 420}), "CAd,2400", "shifted"),
        (TWO_PRICES, "AR,2030,1,20", "shifted"),
        (TWO_PRICES, "AR,3930", None),
        (A_GAP_AT_DAWN, "CAd,1500,1,17", "run_early"),
        (dear(), "CAd,1500,1,16", None),
        (hour(), "AR,1809.50,1", "uplift"),
        (NOT_SHARED, "AR,1809.50", None),
        (hour(deficit=["1,19,A,subir,2,no"]), "PRNS,550", "blameless_charged"),
        (AWARD, "RAd,3000", "floored"),
        (AWARD, "RAd,10800", "floored"),
        (AWARD, "RAd,2400", "sign_reversed"),
        (ten_mw_at({(1, 3): 190, (1, 9): 70}), "AR,1200", None),
        (hour(precios=["1,19,190.456,5"]), "AR,1900", "rounded_inputs"),
        (hour(precios=["1,19,190.456,5"]), "AR,1904.60", "rounded_inputs"),
        (hour(cmg=["1,19,X,300.456"], deficit=["1,19,A,subir,10,si"]), "PRNS,3305.06", "rounded_inputs"),
        (dear(alpha="0.254"), "CAd,1500", "rounded_inputs"),
        (PENALTIES, "LIQ,410,1,19", "penalty_factor"),
        (hour(deficit=["1,19,A,subir,2,si"]), "LIQ,0", "left_out"),
    ],
)
def test_a_mistake_is_named_only_by_its_own_figure(tmp_path, tables, published, cause):
    (finding,) = wrong(tmp_path, tables, f"A,{published}")
    assert finding.cause_code == (cause and f"cause.{cause}")


def test_periods_rounded_before_they_are_added_are_named(tmp_path):
    # Four hours of 10.01 MW × S/ 10.44 = S/ 104.5044 are S/ 418.02, or 4 × 104.50.
    periods = (3, 6, 9, 12)
    tables = rows(
        precios=[f"1,{p},10.44,5" for p in periods], reserva=[f"1,{p},A,subir,10.01" for p in periods]
    )
    (finding,) = wrong(tmp_path, tables, "A,AR,418")
    assert finding.cause_code == "cause.rounded_parts"


def test_a_liq_is_derived_from_all_its_terms_and_blames_none_that_coes_has_right(tmp_path):
    (alone,) = wrong(tmp_path, PENALTIES, "A,LIQ,410")
    assert (alone.cause.endswith("in PRNS."), alone.derivation.value) == (True, "S/ 360.00")
    (beside,) = wrong(tmp_path, PENALTIES, "A,LIQ,410", "A,PRNS,550")
    assert beside.cause is None


@pytest.mark.parametrize(
    ("slots", "left_out", "told"),
    [
        ([(1, 3), (1, 9)], [(1, 9)], "period 9 of 2026-10-01 (08:00 to 09:00)"),
        ([(1, 3), (1, 4), (2, 3)], [(1, 3), (1, 4)], "periods 3–4 of 2026-10-01"),
        ([(1, 3), (2, 3), (3, 3)], None, "(02:00 to 03:00) and period 3 of 2026-10-03 (02:00 to 03:00)"),
        ([(1, 3), (2, 3), (3, 3), (4, 3)], None, "leaving out 4 periods, from 2026-10-01 to 2026-10-04"),
    ],
)
def test_a_cause_says_in_which_periods(tmp_path, slots, left_out, told):
    prices = dict(zip(slots, (101, 233, 419, 877), strict=False))
    kept = sum(10 * price for slot, price in prices.items() if slot not in (left_out or slots))
    (finding,) = wrong(tmp_path, ten_mw_at(prices), f"A,AR,{kept}")
    assert finding.cause.endswith(f"{told}.")


@pytest.mark.parametrize(
    ("periods", "tolerance", "cause"),
    [(24, None, "cause.left_out"), (25, None, None), (25, "0.01", "cause.left_out")],
)
def test_a_coarse_figure_is_traced_to_one_period_only_among_a_days_worth(tmp_path, periods, tolerance, cause):
    prices = {(1 + n // 13, 1 + n % 13): 100 + 2 * n for n in range(periods)}
    published = 10 * (sum(prices.values()) - prices[1, 8])
    (finding,) = wrong(tmp_path, ten_mw_at(prices), f"A,AR,{published}", tolerance=tolerance)
    assert finding.cause_code == cause


@pytest.mark.parametrize(
    ("second", "causes"), [(70, ["swapped", "swapped"]), (1933.30, ["several", "uplift"])]
)
def test_a_cause_common_to_a_terms_wrong_hours_sets_chance_ones_aside(tmp_path, second, causes):
    # With no downward price in period 19, swapping the directions and leaving it out both give zero.
    tables = hour(
        precios=["1,19,190,0", "1,22,203,7"],
        reserva=["1,19,A,subir,10", "1,22,A,subir,10"],
        deficit=["1,19,A,subir,2,si"],
    )
    found = wrong(tmp_path, tables, "A,AR,0,1,19", f"A,AR,{second},1,22", "A,PRNS,500,1,19")
    assert {(f.term, f.period): f.cause_code.removeprefix("cause.") for f in found} == {
        ("AR", 19): causes[0],
        ("AR", 22): causes[1],
        ("PRNS", 19): "penalty_factor",
    }


@pytest.mark.parametrize(
    ("tables", "published", "reach"),
    [
        # Half a céntimo on each price takes 24 × 20 MW × 0.005 from RAd.
        (AWARD, "RAd,-2401", "2.40"),
        # 1.1 × (0.005 MW × 250 + 10 MW × 0.005 on the limit + the same on a CMgCP that equals it).
        (hour(cmg=["1,19,X,250"], deficit=["1,19,A,subir,10,si"]), "PRNS,2751", "1.49"),
    ],
)
def test_the_reach_of_rounded_inputs_adds_up_what_each_could_move(tmp_path, tables, published, reach):
    (finding,) = wrong(tmp_path, tables, f"A,{published}")
    assert f"by up to S/ {reach}." in finding.message


@pytest.mark.parametrize("count", [4, 5])
def test_no_more_than_four_causes_are_spelled_out(count):
    told = one_or_several([Way(Message("cause.sign_reversed"))] * count).render("en")
    assert (told.count("reversing the sign"), "among others" in told) == (4, count == 5)
