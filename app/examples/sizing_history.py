"""A synthetic year of forecast errors, and a day of required reserve with two planted faults."""

import datetime
import random
from collections.abc import Callable, Iterator, Sequence

from coes_pr22.examples.catalogue import Tables

_DAYS = [datetime.date(2025, 10, 1) + datetime.timedelta(number) for number in range(365)]
_AGC_DAY, _AGC_HOURS = datetime.date(2026, 3, 10), 6
_PLANTED = {(13, "subir"): (180, 150), (4, "bajar"): (230, 260)}


def _daylight(period: int) -> float:
    return max(1 - ((period - 12.5) / 6) ** 2, 0)


def _series(
    seed: int, shape: Callable[[int], tuple[float, float]], *names: str
) -> Iterator[Sequence[object]]:
    """`shape` gives a period's programmed MWh per quarter hour, and how far the outturn may stray."""
    noise = random.Random(seed)
    for day in _DAYS:
        for period in range(1, 25):
            programmed, reach = shape(period)
            executed = programmed + reach * (noise.random() - noise.random())
            for interval in range(4 * period - 3, 4 * period + 1):
                yield day, interval, *names, f"{executed:.1f}", f"{programmed:.1f}"


def _agc() -> Iterator[Sequence[object]]:
    """One group in the first six hours of a day, swinging by up to 60 MW either way."""
    noise, start = random.Random(4), datetime.datetime.combine(_AGC_DAY, datetime.time())
    yield "fecha_hora", "urs", "grupo", "setpoint_mw", "basepoint_mw", "presencia"
    for second in range(0, _AGC_HOURS * 3600, 5):
        setpoint = 300 + 60 * (noise.random() - noise.random())
        yield start + datetime.timedelta(seconds=second), "URS-HIDRO", "H1", f"{setpoint:.1f}", 300, 1


def tables() -> Tables:
    energies = "ejecutado_mwh", "programado_mwh"
    return {
        "parametros": [("clave", "valor"), ("ventana_horas", 4), ("mercado_completo", "si")],
        "demanda": [
            ("fecha", "intervalo", *energies),
            *_series(1, lambda p: (1600 + 300 * _daylight(p - 3), 35 + 20 * _daylight(p - 3))),
        ],
        "rer": [
            ("fecha", "intervalo", "participante", "central", "tecnologia", *energies),
            *_series(2, lambda p: (110 * _daylight(p), 50 * _daylight(p)), "GEN-SOL", "SOLAR-1", "solar"),
            *_series(3, lambda _: (130, 30), "GEN-VIENTO", "EOLICA-1", "eolica"),
        ],
        "agc": _agc(),
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *(
                (_AGC_DAY, hour + 1, "URS-HIDRO", side, 180)
                for hour in range(_AGC_HOURS)
                for side in ("subir", "bajar")
            ),
        ],
        "requerimiento": [
            ("fecha", "periodo", "sentido", "total_mw", "minima_mw"),
            *(
                (
                    "2026-10-15",
                    period,
                    direction,
                    *_PLANTED.get((period, direction), (250 + round(130 * _daylight(period - 2)), 150)),
                )
                for period in range(1, 25)
                for direction in ("subir", "bajar")
            ),
        ],
    }
