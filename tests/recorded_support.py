"""Cases whose per-second records are given as the sums that a pass over them would leave."""

from contextlib import contextmanager
from datetime import date
from decimal import Decimal

from market_support import rows_of, write_rows

from coes_pr22 import api
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.run import run_checks
from coes_pr22.validators.realtime import passes
from coes_pr22.validators.realtime.clock import HOUR, MICRO, MINUTE, hour_of
from coes_pr22.validators.realtime.records import Extremes, Grade, Group, GroupHour, Records, Stretch

FIRST = date(2026, 10, 1)
H = hour_of((FIRST, 8))
_INSTANT = {"fecha_hora": "2026-10-01 07:00:00"}
_USE = {**_INSTANT, "urs": "A", "grupo": "G1", "setpoint_mw": 1, "basepoint_mw": 1, "presencia": 1}
_MARGINS = dict.fromkeys(("en_control", "programa_mw", "lsd_mw", "lid_mw", "lsr_mw", "lir_mw"), 1)
AGC, AGC_WITH_MARGINS = ("agc", _USE), ("agc", _USE | _MARGINS)
AGC_WITH_STATES = "agc", _USE | {"estado_urs": "ACTIVO"}
AGC_WITH_ALL = "agc", AGC_WITH_STATES[1] | _MARGINS | {"potencia_mw": 1, "requerido_mw": 1}
FREQUENCY = "frecuencia", _INSTANT | {"hz": 60}
agc_off = rows_of("agc_apagado", "desde", "hasta")


def used(up=0, ms=HOUR, setpoint=(90, 130), basepoint=(100, 100), presence=(1, 1), **changes):
    """A group's hour, asked for `up` MW throughout the `ms` that were recorded."""
    use, extremes = (int(Decimal(str(up)) * MICRO) * ms, 0), Extremes(setpoint, basepoint, presence)
    return GroupHour(ms, ms, ms, ms, use, use, extremes, True, True)._replace(**changes)


def stretch(minutes, mw, grade=Grade.SURE, state="ACTIVO", **changes):
    made = Stretch(int(minutes * MINUTE), grade, state, False, True, False, False, Decimal(mw), Decimal(mw))
    return made._replace(**changes)


def recorded(groups, **more):
    """`groups` are by `URS.group`, each with its hours."""
    hours = [hour for own in groups.values() for hour in own]
    groups = {Group(*name.split(".")): own for name, own in groups.items()}
    return Records(span=(min(hours) * HOUR, (max(hours) + 1) * HOUR - 1), groups=groups, **more)


@contextmanager
def opened(folder, rows, options=None, **records):
    """`records` are by the name of their pass."""
    with api.opened([write_rows(folder, rows)], options or {}) as case:
        for name, found in records.items():
            case.computed_for_all_readings[getattr(passes, name).__wrapped__] = found
        yield case


def audit(folder, rows, options=None, **records):
    with opened(folder, rows, options, **records) as case:
        return assemble(case, run_checks(case, "audit", name_readings=False), "audit", "en")
