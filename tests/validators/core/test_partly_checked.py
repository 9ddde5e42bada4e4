"""A breach stands even when the rest of its clause cannot be checked and nothing else runs."""

import pytest

from support import failing, run_tables

EVENT = """
    fecha_hora,tipo,magnitud_mw,rrsf_mw,inicio_respuesta_s
    2026-10-01 08:00:00,desconexion_generacion,200,200,20
    2026-10-01 12:00:00,desconexion_generacion,200,200,45
"""


@pytest.mark.parametrize(
    ("tables", "clause", "found"),
    [
        ({"parametros": "clave,valor\nganancia_pi,0.76"}, "I.2.9", "0.76"),
        ({"urs": "urs,banda_mw,control\nA,11,centralizado\nB,30,individual"}, "8.1.4", "11"),
        ({"perturbaciones": EVENT}, "6.2.2", "45"),
    ],
)
def test_a_breach_in_a_partly_checked_clause_is_reported(tmp_path, tables, clause, found):
    report = run_tables(tmp_path, tables)
    assert [(f.severity, f.clause, str(f.found)) for f in failing(report)] == [("breach", clause, found)]
    assert clause in {skipped.clause for skipped in report.skipped}
