"""Storage equipment: its requirements (7.2, 8.3), its notices (7.3 to 7.5) and its operation (7.6 to 7.8)."""

import pytest
from market_support import (
    DAY,
    audit,
    count_of,
    finding_of,
    group,
    lacked_by,
    rows_of,
    sentence,
    setting,
    told,
)
from unit_support import dispatch, equipment, link, opened

from coes_pr22.validators.storage.unlinked import unlinked_consumption

service = rows_of("servicio_equipos", fecha=DAY, periodo=8, equipo="E", grupo="G1")
energy = rows_of("energia_equipos", "energia_mwh", "tratamiento", fecha=DAY, intervalo=30, equipo="E")
IN_TIME = "2026-09-30 09:00:00"


def test_equipment_is_held_to_the_requirements_of_a_group(tmp_path):
    unfit = equipment(mando_remoto="no", regulacion_propia="no", gradiente_subir=9, gradiente_bajar=-9)
    report = audit(tmp_path, [unfit, service(), setting("banda_regulacion_propia", 20)])
    assert sorted(told(report, "storage")) == [
        "breach 7.2 served_unfit E",
        "breach 8.3 no_own_regulation E due si found no",
        "breach 8.3 no_remote E due si found no",
    ]
    assert [count_of(report, clause) for clause in ("7.2", "8.3")] == [1, 1]
    assert "equipos.respuesta_s" in lacked_by(report, "8.3")


@pytest.mark.parametrize(("groups", "code"), [([], "no_group"), (["B", "C"], "many_groups")])
def test_the_band_of_a_link_needs_one_group_of_that_name(tmp_path, groups, code):
    rows = [equipment(), group("G1", 40), link(banda_mw=60), link("G2", prelacion=2, banda_mw=1)]
    report = audit(tmp_path, [*rows, *(group("G2", 40, urs=name) for name in groups)])
    assert (told(report, "storage", "7.3"), count_of(report, "7.3")) == ([f"incomplete 7.3 {code} E"], 1)


@pytest.mark.parametrize(
    ("cells", "findings", "judged", "lacked"),
    [
        ({"comunicada": IN_TIME}, ["incomplete 7.4 blank E"], 1, {"vinculaciones.confirmada"}),
        (
            {"comunicada": IN_TIME, "para_rdo": "si"},
            ["incomplete 7.4 blank E", "note 7.4 for_rdo E"],
            0,
            {"vinculaciones.confirmada"},
        ),
        (
            {"confirmada": "no"},
            ["breach 7.4 unconfirmed E due si found no", "incomplete 7.4 blank E"],
            1,
            {"vinculaciones.comunicada"},
        ),
    ],
)
def test_a_blank_cell_of_a_notice_is_open_and_an_absent_column_is_skipped(
    tmp_path, cells, findings, judged, lacked
):
    report = audit(tmp_path, [link(**cells), link("G2", prelacion=2)])
    assert sorted(told(report, "storage", "7.4")) == findings
    assert (count_of(report, "7.4"), lacked_by(report, "7.4")) == (judged, lacked)


@pytest.mark.parametrize(("first", "findings"), [(8, ["breach 7.5 tie E"]), (9, [])])
def test_only_options_that_share_a_period_need_an_order(tmp_path, first, findings):
    report = audit(tmp_path, [link(), link("G2", desde_periodo=first, hasta_periodo=9)])
    assert told(report, "storage", "7.5") == findings


@pytest.mark.parametrize(("of_group", "of_equipment"), [("SEIN", ""), ("", "SEIN")])
def test_a_right_hour_of_service_is_judged_once_under_each_clause(tmp_path, of_group, of_equipment):
    rows = [link(), dispatch(sistema=of_group), service(sistema=of_equipment), energy(-1, "entrega")]
    report = audit(tmp_path, [equipment(fecha_prueba="2026-01-10"), *rows])
    assert told(report, "storage") == []
    assert [count_of(report, clause) for clause in ("7.6", "7.7", "7.8", "8.3")] == [1, 1, 1, 1]
    assert sentence("storage.one_system") in report.assumptions


def test_each_day_of_a_link_is_held_against_the_tests(tmp_path):
    report = audit(tmp_path, [equipment(fecha_prueba="2022-10-01"), link(), link(fecha="2026-10-02")])
    assert (finding_of(report, "storage.expired").found, count_of(report, "8.3")) == ("2026-10-02", 2)


def test_equipment_with_no_row_of_energy_is_unmetered(tmp_path):
    with opened(tmp_path, [equipment(), equipment("F"), energy(1)]) as case:
        assert [row.equipment for row in unlinked_consumption(case).unmetered] == ["F"]
