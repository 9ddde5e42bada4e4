"""Each column's unit is carried into the rules that the worked cases reach."""

import pytest
from units_carried import Watch, give_units

from coes_pr22 import api
from coes_pr22.examples.catalogue import examples
from coes_pr22.rules.anexo_iv import interval_error
from coes_pr22.rules.engine.rule import rules
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core import check as declarations
from coes_pr22.validators.core.run import run_checks
from coes_pr22.validators.tables.liquidation import Demand, Reserve
from support import only_own_checks, write_tables

pytestmark = pytest.mark.xdist_group("units")


def run_with_units(folder, case):
    options = {"month": case.get("month"), "parameters": case.get("set"), "readings": case.get("readings")}
    options |= {
        "company": case.get("company"),
        "own": "own" in case and write_tables(folder / "own", case["own"]),
    }
    with api.opened([write_tables(folder / "tables", case["tables"])], options) as opened:
        give_units(opened)
        run_checks(opened, case.get("job", "audit"), name_readings=False)


@pytest.fixture(scope="module")
def watch(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    with pytest.MonkeyPatch.context() as patch:
        watch = Watch(patch)
        for name, case in load_all("cases").items():
            if "tables" in case:
                run_with_units(folder / name, case)
        # Sizing needs more history than a worked case can show.
        examples()["sizing"].write(folder / "sizing-example")
        with api.opened([folder / "sizing-example"], {"month": examples()["sizing"].month}) as opened:
            give_units(opened)
            run_checks(opened, "size", name_readings=False)
    return watch


def test_no_rule_is_given_a_number_in_another_unit(watch):
    assert sorted(watch.wrong) == []


def test_every_rule_is_reached(watch):
    """A rule that only the docs show could differ from what the checks do."""
    unreached = [name for name in rules() if name not in watch.reached]
    assert not unreached, " ".join(unreached)


def test_the_units_reach_the_arguments(watch):
    """Counts, and what a pass over per-second records adds up, come with none. `-s` lists them."""
    print(len(watch.called), "arguments; with no unit:", sorted(watch.called - watch.proved))
    assert len(watch.called & watch.proved) > 0.85 * len(watch.called)


def test_megawatts_passed_for_megawatt_hours_are_caught(tmp_path, monkeypatch):
    only_own_checks(monkeypatch)

    @declarations.check("IV.4.1", area="liquidation", needs=(Reserve, Demand))
    def careless(case, log):
        interval_error(case.rows(Reserve)[0].programmed_mw, case.rows(Demand)[0].programmed_mwh)

    watch = Watch(monkeypatch)
    tables = {
        "reserva": "fecha,periodo,urs,sentido,programada_mw\n2026-10-05,1,A,subir,10",
        "demanda": "fecha,intervalo,ejecutado_mwh,programado_mwh\n2026-10-05,1,1600,1590",
    }
    run_with_units(tmp_path, {"tables": tables})
    assert watch.wrong == {"interval_error takes executed_energy in MWh, not in MW"}
