"""The table `rer`, with its executed energy taken from `medidores` where it has none of its own."""

import datetime
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from operator import attrgetter
from typing import Any

from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.tables.liquidation import Meter, Renewable

_PlantInterval = tuple[str, datetime.date, int]


@once_for_all_readings
def renewable_rows(case: Case) -> list[Renewable]:
    rows = case.rows(Renewable)
    if not case.has(Meter):
        return rows
    owners = Counter((r.plant, r.date, r.interval) for r in rows if "executed_mwh" not in r.origin.letters)
    metered = _metered(case, {plant for plant, _, _ in owners})
    # A meter does not say how a plant's output is shared between two participants.
    metered = {key: energy for key, energy in metered.items() if owners.get(key) == 1}
    return [
        row
        if "executed_mwh" in row.origin.letters
        else row._replace(executed_mwh=metered.get((row.plant, row.date, row.interval)))
        for row in rows
    ]


def renewable_columns(case: Case, *attributes: str) -> list[Sequence[Any]]:
    """Some fields of the same rows, which are not built unless a meter must be joined to them."""
    if case.has(Meter):
        return [list(map(attrgetter(attribute), renewable_rows(case))) for attribute in attributes]
    return case.inputs.columns(Renewable, *attributes)


def _metered(case: Case, plants: set[str]) -> dict[_PlantInterval, Decimal]:
    """The sum of a plant's points, in the intervals in which none of them is missing."""
    points: dict[tuple[str, int, int], set[object]] = {}
    values: dict[_PlantInterval, list[Decimal]] = {}
    for row in case.rows(Meter):
        if row.plant in plants:
            points.setdefault((row.plant, row.date.year, row.date.month), set()).add((row.point, row.unit))
            if row.executed_mwh is not None:
                values.setdefault((row.plant, row.date, row.interval), []).append(row.executed_mwh)
    return {
        (plant, day, interval): sum(energies, Decimal(0))
        for (plant, day, interval), energies in values.items()
        if len(energies) == len(points[plant, day.year, day.month])
    }
