"""Rows of `market_support`'s kind for groups, their tests and storage equipment."""

from market_support import DAY, rows_of, write_rows

from coes_pr22 import api

equipment = rows_of("equipos", "equipo", "capacidad_mw", equipo="E", capacidad_mw=20)
link = rows_of(
    "vinculaciones", "grupo", fecha=DAY, equipo="E", grupo="G1", prelacion=1, desde_periodo=8, hasta_periodo=8
)
dispatch = rows_of("despacho_grupos", fecha=DAY, periodo=8, grupo="G1", despachado="si")
sample = rows_of("pruebas_rampa", "segundo", "potencia_mw", urs="A", grupo="G1", sentido="subir")


def ramp(direction, floor=0, ceiling=40, response=5, seconds=78):
    """G1 has moved 1 MW at `response`, and reaches the limit `seconds` later: by default, at 30 MW/min."""
    start, end, sign = (floor, ceiling, 1) if direction == "subir" else (ceiling, floor, -1)
    points = {0: start, response - 1: start, response: start + sign}
    points |= {response + seconds - 1: end - sign / 4, response + seconds: end}
    return [sample(second, mw, sentido=direction) for second, mw in points.items()]


def opened(folder, rows, **options):
    return api.opened([write_rows(folder, rows)], options)
