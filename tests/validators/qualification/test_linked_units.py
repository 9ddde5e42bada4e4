"""What a link to storage equipment does to the band and the standing of a URS (7.3, 8.3)."""

from datetime import date

import pytest
from market_support import LAPSED, audit, group, offer, procedure, sentence, told, unit
from unit_support import dispatch, equipment, link, opened

from coes_pr22.validators.qualification.bands import UNBOUNDED, band_of
from coes_pr22.validators.qualification.standing import standing_of

DAY = date(2026, 10, 1)
G1 = group("G1", 40)
LINKED = [G1, equipment(), link()]


@pytest.mark.parametrize(
    ("groups", "is_exempt"),
    [
        ([G1], False),
        ([group("G1", 40, respuesta_s="")], True),
        ([group("G1", 40, gradiente_bajar="")], True),
        ([group("G1", 40, mando_remoto="no")], True),
        ([group("G1", 40, mando_remoto="no"), group("G2", 40)], False),
    ],
)
def test_only_a_group_that_rests_on_its_link_need_not_qualify(tmp_path, groups, is_exempt):
    report = audit(tmp_path, [*groups, equipment(), link()])
    assert told(report, "qualification", "8.3") == ["note 8.3 only_linked A"] * is_exempt
    assert "8.1.4" not in {entry.clause for entry in report.skipped}


@pytest.mark.parametrize(
    ("capacities", "counted"),
    [
        ({"E": 12, "F": 8}, ["E", "F"]),
        ({"E": 15, "F": 20}, ["F"]),
        ({"E": 20, "F": 20}, ["E"]),
        ({"E": 15}, []),
    ],
)
def test_a_declared_band_may_count_equipment_that_is_not_linked_then(tmp_path, capacities, counted):
    rows = [row for name, mw in capacities.items() for row in (equipment(name, mw), link(equipo=name))]
    with opened(tmp_path, [unit(banda_mw=60), G1, *rows]) as case:
        band = band_of(case, "A", DAY, 20)
    assert (band.mw, band.most) == (40 if counted else 60, 60)
    if counted:
        assert band.doubt.render("en") == sentence("bands.includes_equipment", urs="A", equipment=counted)


@pytest.mark.parametrize(
    ("rows", "period", "mw", "most", "source", "doubt"),
    [
        ([G1, unit(banda_mw=30)], 8, 30, 30, "declared", None),
        ([G1, group("G2", 20, disponible="no")], 8, 40, 60, "without_groups", "undated_outage"),
        (LINKED, 8, 40, 60, "of_groups", "link_unknown"),
        ([G1, equipment(capacidad_mw=0), link()], 8, 40, 40, "of_groups", None),
        (LINKED, None, 40, 60, "of_groups", "link_unknown"),
        ([*LINKED, dispatch()], 8, 60, 60, "linked", None),
        ([*LINKED, dispatch()], None, 40, 60, "of_groups", "linked_part_of_the_day"),
        ([*LINKED, dispatch(despachado="no")], None, 40, 40, "of_groups", None),
    ],
)
def test_a_band_says_where_it_comes_from_and_what_is_open(tmp_path, rows, period, mw, most, source, doubt):
    with opened(tmp_path, rows) as case:
        band = band_of(case, "A", DAY, period)
    assert (band.mw, band.most, band.source.key) == (mw, most, f"bands.{source}")
    assert (band.doubt and band.doubt.key) == (doubt and f"bands.{doubt}")
    if doubt == "undated_outage":
        assert band.doubt.render("en") == sentence("bands.undated_outage", groups=["G2"])


@pytest.mark.parametrize(
    ("alternate", "mw", "most", "doubt"),
    [("G2", 70, 70, None), ("UNLISTED", 60, UNBOUNDED, "bands.group_unknown")],
)
def test_equipment_may_offer_with_the_widest_of_its_groups(tmp_path, alternate, mw, most, doubt):
    rows = [unit(), unit("E", banda_mw=20), *LINKED, group("G2", 50), link(alternate, prelacion=2)]
    with opened(tmp_path, rows) as case:
        band = band_of(case, "E", DAY, 8, as_offered=True)
    assert (band.mw, band.most, band.doubt and band.doubt.key) == (mw, most, doubt)


@pytest.mark.parametrize(("alternate", "severity"), [("G2", "breach"), ("UNLISTED", "incomplete")])
def test_an_unlisted_alternate_may_excuse_a_wide_offer(tmp_path, alternate, severity):
    rows = [unit(), unit("E", banda_mw=20), *LINKED, group("G2", 50), link(alternate, prelacion=2)]
    report = audit(tmp_path, [*rows, offer(80, urs="E")])
    assert [finding.severity for finding in report.findings if finding.clause == "11.3.3"] == [severity]


FIRST = {"pruebas": "2026-09-10"}
UNFIT = procedure("2026-03-02", pruebas="2026-03-10", notificacion="2026-03-16", resultado="no_apta")
RENEWALS = [procedure(f"{year}-09-01", pruebas=f"{year}-09-10", tipo="renovacion") for year in (2022, 2026)]


@pytest.mark.parametrize(
    ("rows", "why", "when"),
    [
        ([procedure("2026-09-01", **FIRST)], "outcome_unknown", "2026-09-10"),
        ([procedure("2026-09-01", **FIRST, notificacion="2026-10-02")], "not_yet_notified", "2026-10-02"),
        ([unit(fecha_prueba="2025-01-10"), UNFIT], "unfit", "2026-03-16"),
        ([unit(fecha_prueba="2026-06-10"), UNFIT], "tested", "2030-06-10"),
        ([LAPSED, *RENEWALS], "outcome_unknown", "2026-09-10"),
        (LINKED, "no_tests", "None"),
        ([LAPSED, G1, link(), equipment(fecha_prueba="2026-10-01")], "linked", "2030-10-01"),
        ([LAPSED, G1, link(), equipment(fecha_prueba="2026-10-02")], "may_be_linked", "None"),
        ([LAPSED, unit("B"), *LINKED, group("G1", 40, urs="B")], "may_be_linked", "None"),
        (
            [unit(fecha_prueba="2025-01-10"), G1, link(), equipment(fecha_prueba="2026-01-10")],
            "tested",
            "2029-01-10",
        ),
    ],
)
def test_the_standing_and_the_date_that_it_turns_on(tmp_path, rows, why, when):
    with opened(tmp_path, rows) as case:
        standing = standing_of(case, "A", DAY)
    assert (standing.why, str(standing.date)) == (why, when)
