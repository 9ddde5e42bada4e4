"""A synthetic market on the real marginal costs of October 2018, with its amounts worked out apart."""

import datetime
import shutil
from decimal import Decimal
from fractions import Fraction
from itertools import product
from pathlib import Path

import openpyxl

from coes_pr22.examples.catalogue import csv_files
from coes_pr22.examples.synthetic_market import Market, as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Operator, to_cents

UNITS = 20
PARTLY_BLANK_DAY, BLANK_PERIOD = datetime.date(2018, 10, 28), 12
_TABLES = ("urs", "limites", "precios", "reserva", "cobertura", "deficit", "indisponibilidad", "aislados")
_PRICES = ("limite_ma", "limite_mc", "precio_subir", "precio_bajar", "precio", "costo_variable")
# Costs were near S/ 30 that month: this brings the limit to about 24, so that they matter.
_CHEAPER = 10

Costs = dict[tuple[str, datetime.date, int], Fraction | None]
Amounts = dict[str, dict[str, Decimal | None]]


def write_case(workbooks: Path, folder: Path) -> Amounts:
    """Copies the 31 workbooks untouched, writes the market beside them, and gives each subject's terms."""
    folder.mkdir()
    costs: Costs = {}
    for day in range(1, 32):
        copy = shutil.copyfile(workbooks / (name := f"CMgCP_2018_10_{day:02}.xlsx"), folder / name)
        costs |= _hourly_costs(copy, datetime.date(2018, 10, day))
    market = _market(costs)
    amounts = _amounts(market, costs)
    market["liquidacion_coes"] = [
        {"urs": subject, "concepto": term, "monto": amount}
        for subject, terms in amounts.items()
        for term, amount in terms.items()
        if amount
    ]
    for name, content in csv_files(as_tables(market)).items():
        (folder / name).write_bytes(content)
    return amounts


def _hourly_costs(path: Path, day: datetime.date) -> Costs:
    """By position alone, and with another library than the product's."""
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    bars, *halves = book["Cmg_Barra"].iter_rows(min_row=3, max_row=51, min_col=3, values_only=True)
    book.close()
    costs: Costs = {}
    for (at, bar), period in product(enumerate(bars), range(1, 25)):
        pair = [row[at] for row in halves[2 * period - 2 : 2 * period]]
        is_known = all(isinstance(cost, int | float) for cost in pair)
        costs[bar, day, period] = sum(Fraction(f"{cost:.15g}") for cost in pair) / 2 if is_known else None
    return costs


def _market(costs: Costs) -> Market:
    priced_hours: dict[str, int] = {}
    for (bar, day, _), cost in costs.items():
        priced_hours[bar] = priced_hours.get(bar, 0) + (cost is not None and day != PARTLY_BLANK_DAY)
    whole = sorted(bar for bar, hours in priced_hours.items() if hours == 30 * 24)
    made = synthetic_market(seed=2018, units=UNITS, plants=0, days=31)
    bars = dict(zip((row["barra"] for row in made["urs"]), whole[:: len(whole) // UNITS], strict=False))
    # Half of the URS rest on the 28th, so that their whole month can be known.
    resting = [row["urs"] for row in made["urs"][UNITS // 2 :]]
    market: Market = {name: [] for name in _TABLES}
    for name, rows in market.items():
        for row in made[name]:
            row |= {column: round(row[column] / _CHEAPER, 2) for column in _PRICES if column in row}
            row |= {"fecha": row["fecha"].replace(year=2018)} if "fecha" in row else {}
            row |= {"barra": bars[row["barra"]]} if "barra" in row else {}
            if not (row.get("fecha") == PARTLY_BLANK_DAY and row.get("urs") in resting):
                rows.append(row)
    when = {"fecha": PARTLY_BLANK_DAY, "periodo": BLANK_PERIOD, "urs": "URS-001", "sentido": "subir"}
    others = [row for row in market["deficit"] if not when.items() <= row.items()]
    market["deficit"] = [*others, {**when, "mw": Decimal(2), "imputable": "si", "minutos": 20}]
    return market


def _amounts(market: Market, costs: Costs) -> Amounts:
    """A term is unknown if it changes with what the blanks are taken to be; CAd, if it has to read one."""
    bars = {row["urs"]: row["barra"] for row in market["urs"]}

    def months(blank: int) -> dict[str, dict[str, Fraction]]:
        rows = [
            {"barra": bar, "fecha": day, "periodo": period, "cmg": blank if cost is None else cost}
            for (bar, day, period), cost in costs.items()
            if bar in bars.values()
        ]
        return Operator(market | {"cmg": rows}).monthly()

    low, high = months(0), months(1_000)
    amounts: Amounts = {
        subject: {term: to_cents(v) if v == high[subject][term] else None for term, v in terms.items()}
        for subject, terms in low.items()
    }
    for row in market["reserva"]:
        if row["origen"] == "mercado" and costs[bars[row["urs"]], row["fecha"], row["periodo"]] is None:
            amounts[row["urs"]] |= {"CAd": None, "LIQ": None}
    return amounts
