"""A synthetic year of forecast errors, and a day of required reserve with two planted faults."""

import datetime
import random
from collections.abc import Callable, Iterator, Sequence

from coes_pr22.examples.catalogue import Tables

_DAYS = [datetime.date(2025, 10, 1) + datetime.timedelta(number) for number in range(365)]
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


def tables() -> Tables:
    energies = "ejecutado_mwh", "programado_mwh"
    return {
        "demanda": [
            ("fecha", "intervalo", *energies),
            *_series(1, lambda p: (1600 + 300 * _daylight(p - 3), 35 + 20 * _daylight(p - 3))),
        ],
        "rer": [
            ("fecha", "intervalo", "participante", "central", "tecnologia", *energies),
            *_series(2, lambda p: (110 * _daylight(p), 50 * _daylight(p)), "GEN-SOL", "SOLAR-1", "solar"),
            *_series(3, lambda _: (130, 30), "GEN-VIENTO", "EOLICA-1", "eolica"),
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
