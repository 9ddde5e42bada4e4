"""Legal numbers that no formula names, seen through what an audit finds."""

import re

import pytest
from realtime_support import AGC, agc_rows, reserve, serious

from coes_pr22.spec.loading import load_all
from support import run_tables


@pytest.mark.parametrize(("cycle", "findings"), [(5, []), (6, [("incomplete", "IV.1.8", 1)])])
def test_samples_further_apart_than_an_operating_cycle_leave_gaps(tmp_path, cycle, findings):
    rows = agc_rows(lambda _: 110, range(0, 3600, cycle))
    assert serious(run_tables(tmp_path, {"agc": [AGC, *rows], "reserva": reserve()})) == findings


def test_a_void_call_is_given_the_term_that_its_clause_states(tmp_path):
    tables = {
        "convocatoria_provision_base": "etapa,banda_mw,precio_maximo\n1,100,20",
        "ofertas_provision_base": "etapa,urs,banda_mw,precio",
    }
    (void,) = [found for found in run_tables(tmp_path, tables).findings if found.clause == "R303-2015:6.7"]
    (term,) = re.findall(r"\d+ working days", load_all("clauses")[void.clause]["summary"]["en"])
    assert f" {term}" in void.message
