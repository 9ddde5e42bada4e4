"""The programme against the offers, the band and the qualification (10.9, 11.1 to 11.6, 11.9)."""

from decimal import Decimal

import pytest
from market_support import (
    BAND_40_TO_60,
    BAND_50,
    DAY,
    LAPSED,
    LINKED_TO_NOON,
    SHARED_BAND,
    audit,
    award,
    called,
    count_of,
    each_case,
    finding_of,
    limit,
    offer,
    outage,
    required,
    reserve,
    sentence,
    told,
    unit,
    update,
)

from coes_pr22.validators.adjustment.programmed import shown_mw

DISPATCHED = ("despacho_grupos", {"fecha": DAY, "periodo": 8, "grupo": "G1", "despachado": "si"})
RISING_HOUR = [reserve(20, minutos=30), reserve(40, minutos=30)]
ABOVE_OFFER = "breach 11.1 programmed_above_offer A due {} found 40"


def in_periods(row, *periods, **cells):
    return [row(periodo=period, **cells) for period in periods]


AGAINST_OFFERS = {
    "an exempt award is not to blame": (
        [limit(250), award(20, 300), offer(10, 90), reserve(40)],
        [ABOVE_OFFER.format(30)],
    ),
    "nor is it once restated": (
        [limit(250), award(20, 300), offer(20, 300, cobertura="si"), reserve(40)],
        [ABOVE_OFFER.format(20)],
    ),
    "a free offer above the limit is": (
        [limit(250), award(20, 100), offer(30, 300), reserve(40)],
        ["breach 11.4 programmed_above_limit A due 20 found 40"],
    ),
    "an offer the other way proves nothing": (
        [offer(sentido="bajar"), reserve()],
        ["incomplete 11.1 programmed_without_offer A due 0 found 30"],
    ),
    "an award is not symmetric": ([award(20, 100), offer(10, 120), reserve(20)], []),
    "only the award may tip a symmetric offer": (
        [
            award(20, 100),
            *(offer(simetrica="si", sentido=way) for way in ("subir", "bajar")),
            reserve(45),
            reserve(10, sentido="bajar"),
        ],
        ["breach 11.5 not_symmetric A due 30 found 45"],
    ),
    "the most blocks stated count": (
        [offer(bloques=1), offer(periodo=9, bloques=2), *in_periods(reserve, 8, 9)],
        [],
    ),
    "the period beyond them is the last in time": (
        [*in_periods(offer, 8, 9, bloques=1), *in_periods(reserve, 9, 8)],
        ["breach 11.3.1 too_many_periods A period 9 due 1 found 2"],
    ),
    "blocks that an update could not cut": (
        [
            *in_periods(offer, 8, 9, bloques=2),
            *(update(30, 100, "puede_cumplir", periodo=period, bloques=1) for period in (8, 9)),
            *in_periods(reserve, 8, 9),
        ],
        [],
    ),
    "the award uses no block of the free offer": (
        [award(30, 90), *in_periods(offer, 8, 9, bloques=1), *in_periods(reserve, 8, 9)],
        [],
    ),
    "a dearer new offer of a URS that ends up programmed": (
        [offer(), update(30, 120, "sin_programa"), reserve()],
        ["warning 11.8.2 new_offer_in_doubt A"],
    ),
    "unless it held nothing then": (
        [offer(), update(30, 120, "sin_programa", reserva_vigente_mw=0), reserve()],
        [],
    ),
}
AGAINST_THE_URS = {
    "within a doubtful band": (
        [*BAND_40_TO_60, offer(50), reserve(50)],
        ["incomplete 11.3.3 programme_may_exceed_band A due 40 found 50"],
    ),
    "one stretch beyond it": (
        [*BAND_40_TO_60, reserve(10, minutos=30), reserve(61, minutos=30)],
        [
            "breach 11.3.3 programmed_above_band A due 60 found 61",
            "breach 11.6 programme_changes A due 10 found 61",
        ],
    ),
    "beyond offer and band is told once": (
        [unit(banda_mw=35), offer(), reserve(40)],
        [ABOVE_OFFER.format(30)],
    ),
    "the band is the period's": ([*LINKED_TO_NOON, DISPATCHED, reserve(50)], []),
    "lapsed tests": ([LAPSED, reserve()], ["breach 11.1 programmed_unqualified A due 0 found 30"]),
    "a change for one minute": (
        [reserve(30, minutos=59), reserve(10, minutos=1)],
        ["breach 11.6 programme_changes A due 30 found 10"],
    ),
    "a change for no time": ([BAND_50, reserve(30, minutos=30), reserve(10, minutos=0)], []),
    "two changes are told once": (
        [reserve(mw, minutos=20) for mw in (30, 20, 10)],
        ["breach 11.6 programme_changes A due 30 found 20"],
    ),
    "an outage that no liquidation prices": (
        [award(20, 100), outage(5, imputable="si")],
        ["note 10.9 award_unavailable A"],
    ),
    "an outage that is not the holder's doing": ([LAPSED, award(20, 100), outage(5, imputable="no")], []),
    "an award with lapsed tests and no outage": (
        [LAPSED, award(20, 100), reserve(0)],
        ["warning 10.9 award_unqualified A"],
    ),
}
CALLS = {
    "the band left": ([BAND_50, reserve(), reserve(10, sentido="bajar"), called(20)], []),
    "more than it": (
        [BAND_50, reserve(), called(21)],
        ["breach 11.9 called_above_band A due 20 found 21"],
    ),
    "more than both directions leave": (
        [SHARED_BAND, BAND_50, reserve(), reserve(10, sentido="bajar"), called(11)],
        ["breach 11.9 called_above_band A due 10 found 11"],
    ),
    "within a doubtful band": (
        [*BAND_40_TO_60, called(50)],
        ["incomplete 11.9 called_above_band A due 40 found 50"],
    ),
    "beyond it": ([*BAND_40_TO_60, called(61)], ["breach 11.9 called_above_band A due 40 found 61"]),
    "an offer with a block to spare": (
        [BAND_50, limit(250), *in_periods(offer, 8, 9, bloques=2), reserve(periodo=9), called(30)],
        ["breach 11.9 called_though_offered A due 20 found 30"],
    ),
    "an offer with none": (
        [BAND_50, limit(250), *in_periods(offer, 8, 9, bloques=1), reserve(periodo=9), called(30)],
        [],
    ),
    "lapsed tests": (
        [LAPSED, called(10, minutos=30), called(20, minutos=30)],
        ["breach 11.9 called_unqualified A due 0 found 20"],
    ),
    "no band": ([unit(), unit("B", banda_mw=50), called(10)], ["incomplete 11.9 called_without_band A"]),
    "no requirement in that period": (
        [required(30, 30, periodo=9), *in_periods(reserve, 8, 9), called(10, urs="B")],
        ["incomplete 11.9 no_requirement"],
    ),
}


@each_case(AGAINST_OFFERS)
def test_the_programme_against_the_offers(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "adjustment.") == findings


@each_case(AGAINST_THE_URS)
def test_the_programme_against_what_the_urs_could_give(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "adjustment.") == findings


@each_case(CALLS)
def test_reserve_called_without_an_offer(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "adjustment.", "11.9") == findings


def test_an_offer_must_cover_the_highest_stretch(tmp_path):
    finding = finding_of(audit(tmp_path, [offer(), *RISING_HOUR]), "adjustment.programmed_above_offer")
    assert (finding.found, finding.source.row) == ("40", 3)


@pytest.mark.parametrize(
    ("rows", "code", "words"),
    [
        ([BAND_50, reserve(60)], "programmed_above_band", sentence("bands.declared")),
        ([BAND_50, called(60)], "called_above_band", sentence("bands.declared")),
        (
            [SHARED_BAND, BAND_50, reserve(), reserve(10, sentido="bajar"), called(11)],
            "called_above_band",
            "with 40",
        ),
        (
            [award(20, 100), offer(20, cobertura="si"), offer(bloques=0), reserve(40)],
            "programmed_above_offer",
            sentence("adjustment.offer_was_discarded"),
        ),
        (
            [*in_periods(offer, 8, 9, bloques=1), *in_periods(reserve, 8, 9)],
            "too_many_periods",
            "for the PDO was",
        ),
    ],
)
def test_a_breach_gives_its_grounds(tmp_path, rows, code, words):
    assert words in finding_of(audit(tmp_path, rows), f"adjustment.{code}").message


def test_periods_are_counted_once_and_only_if_judged(tmp_path):
    both_ways = [
        row for way in ("subir", "bajar") for row in (required(9, 9, sentido=way), reserve(sentido=way))
    ]
    report = audit(tmp_path, [*both_ways, reserve(urs="B", minutos=30)])
    assert (count_of(report, "11.9"), count_of(report, "11.6")) == (1, 0)


def test_a_mean_keeps_six_decimals_at_most():
    assert [str(shown_mw(Decimal(10) / parts)) for parts in (2, 3)] == ["5.00", "3.333333"]
