"""Synthetic AGC and frequency records for three hours, with planted faults."""

import datetime
import random
from collections.abc import Iterator, Sequence

from coes_pr22.examples.catalogue import Tables

_START = datetime.datetime(2026, 10, 6, 8)
_DAY = _START.date()
_SECONDS = range(0, 3 * 3600, 4)
_PERIODS = (9, 10, 11)
# Each group's URS, its basepoint and its reserve in either direction.
_GROUPS = {"H1": ("URS-HIDRO", 120, 20), "H2": ("URS-HIDRO", 110, 20), "TG1": ("URS-GAS", 160, 40)}
_OUT_OF_CONTROL = range(4800, 5700)
_UNRECORDED = range(7500, 7620)
_LOAD_LOST, _FAULT = 1500, 9000


def _instant(second: int) -> datetime.datetime:
    return _START + datetime.timedelta(seconds=second)


def _use(second: int) -> float:
    """A triangular wave from −0.4 to 0.4 of the reserve, whose mean on either side is 0.1."""
    return abs((second + 900) % 1200 - 600) / 750 - 0.4


def _agc() -> Iterator[Sequence[object]]:
    yield (
        *(
            "fecha_hora",
            "urs",
            "grupo",
            "setpoint_mw",
            "basepoint_mw",
            "presencia",
            "en_control",
            "programa_mw",
        ),
        *("lsd_mw", "lid_mw", "lsr_mw", "lir_mw", "potencia_mw", "requerido_mw", "estado_urs"),
    )
    for second in _SECONDS:
        for group, (urs, base, reserve) in _GROUPS.items():
            if group == "TG1" and second in _UNRECORDED:
                continue
            request = sum(mw + band * _use(second) for owner, mw, band in _GROUPS.values() if owner == urs)
            yield (
                *(_instant(second), urs, group, f"{base + reserve * _use(second):.2f}", base, 1),
                *(int(group != "H2" or second not in _OUT_OF_CONTROL), base),
                *(base + reserve, base - reserve, base + 50, base - 50),
                *(f"{base + reserve * _use(second - 24):.2f}", f"{request:.2f}", "ACTIVO"),
            )


def _frequency() -> Iterator[Sequence[object]]:
    noise = random.Random(22)
    yield "fecha_hora", "hz"
    for second in _SECONDS:
        since = second - _FAULT
        dip = max(min(since / 12 * 0.45, 0.45 - since / 3000), 0)
        since = second - _LOAD_LOST
        dip -= max(min(since / 12 * 0.3, 0.3 - since / 1000), 0)
        yield _instant(second), f"{60 - dip - 0.06 * _use(second) + 0.03 * (noise.random() - 0.5):.3f}"


def tables() -> Tables:
    return {
        "agc": _agc(),
        "frecuencia": _frequency(),
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *(
                (_DAY, period, urs, direction, 40)
                for period in _PERIODS
                for urs in ("URS-HIDRO", "URS-GAS")
                for direction in ("subir", "bajar")
            ),
        ],
        "precios": [
            ("fecha", "periodo", "precio_subir", "precio_bajar", "alfa", "beta"),
            *((_DAY, period, 42, 35, "0.160" if period == 9 else "0.100", "0.100") for period in _PERIODS),
        ],
        "deficit": [
            ("fecha", "periodo", "urs", "sentido", "mw", "imputable", "minutos"),
            (_DAY, 10, "URS-HIDRO", "subir", 20, "si", 15),
            (_DAY, 10, "URS-HIDRO", "bajar", 20, "si", 6),
        ],
        "perturbaciones": [
            ("fecha_hora", "tipo", "magnitud_mw", "rrsf_mw"),
            (_instant(_LOAD_LOST), "desconexion_carga", 240, 80),
            (_instant(_FAULT), "desconexion_generacion", 330, 80),
        ],
        "parametros": [
            ("clave", "valor"),
            *(("delta_hz", 0.2), ("delta_maxima_hz", 0.8), ("caracteristica_minima_mw_hz", 600)),
            *(("t1_s", 15), ("er_max_mw", 10), ("constante_respuesta_s", 30)),
            *(("ganancia_pi", 0.4), ("constante_pi_s", 90)),
            ("mercado_completo", "si"),
        ],
    }
