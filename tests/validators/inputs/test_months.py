import datetime

import pytest

from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.months import month_in, months_in, read_month
from coes_pr22.validators.tables.base.periods import Month

SEPTEMBER = Month(2026, 9)


@pytest.mark.parametrize(
    "cell",
    [
        *("2026-09", "2026/9", "09/2026", "9-2026", "202609", "Setiembre 2026", "SEPTIEMBRE DEL 2026"),
        *("set-26", "Sept. 2026", "September, 2026", "2026 setiembre", "30/09/2026", "2026-09-01 00:00"),
        *(202609.0, 46266.0, datetime.date(2026, 9, 1), datetime.datetime(2026, 9, 30, 12)),
    ],
)
def test_a_month_is_read_however_it_is_written(cell):
    assert read_month(cell) == SEPTEMBER


@pytest.mark.parametrize("cell", ["setiembre", "9", 9.0, 2026.1, "2026-13", "2026", "set 26", "mayor 2026"])
def test_what_is_not_plainly_one_month_is_refused(cell):
    with pytest.raises(UnreadableError, match=r"values\.not_a_month"):
        read_month(cell)


@pytest.mark.parametrize(
    "title",
    [
        "LIQUIDACIÓN DE RSF - SETIEMBRE DE 2026",
        "ReservaSetiembre2026",
        "retiros_2026-09_v2",
        "pagos 202609",
        "Control 09.2026",
        "liq_set26",
        "2026/09",
        "Setiembre 2026 (emitido el 05/10/2026)",
        "Del 1 al 30 de setiembre de 2026",
    ],
)
def test_a_month_is_found_in_a_title_or_a_name(title):
    assert month_in(title) == SEPTEMBER


@pytest.mark.parametrize(
    "title",
    [
        *("setiembre", "Marcona 2026", "cmg_20260905", "2026-09-05", "05_09_2026", "2026_09_05"),
        *("Informe N° 11-2026", "075-2026-GRT", "Dataset 2026", "setiembre y octubre 2026"),
    ],
)
def test_other_titles_give_no_month(title):
    assert month_in(title) is None


def test_two_months_share_their_year():
    assert months_in("Setiembre-Octubre 2026") == [SEPTEMBER, Month(2026, 10)]
