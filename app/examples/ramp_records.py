"""A synthetic ramp test, second by second. The group rises at 7.2 MW/min, having declared 9."""

from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.examples.catalogue import Tables

_FLOOR, _CEILING, _DELAY = 50, 80, 4


def _ramp(direction: str, mw_per_second: Decimal) -> Iterator[tuple[object, ...]]:
    for second in range(270):
        moved = min(max(second - _DELAY, 0) * mw_per_second, Decimal(_CEILING - _FLOOR))
        mw = _FLOOR + moved if direction == "subir" else _CEILING - moved
        yield "URS-NORTE", "NORTE-G1", direction, second, f"{mw:.2f}"


def tables() -> Tables:
    header = ("urs", "grupo", "sentido", "segundo", "potencia_mw")
    return {"pruebas_rampa": [header, *_ramp("subir", Decimal("0.12")), *_ramp("bajar", Decimal("0.2"))]}
