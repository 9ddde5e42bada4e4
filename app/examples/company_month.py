"""The synthetic company's month as workbooks: its own, and those that it has from COES."""

import datetime
import io
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import product
from typing import Any, NamedTuple

from coes_pr22.examples.company_market import (
    AWARDS,
    BARS,
    COMPANY,
    DAYS,
    EVENTS,
    MISTAKES,
    PERIODS,
    SIDES,
    CompanyMonth,
    Event,
)
from coes_pr22.examples.synthetic_market import Market
from coes_pr22.examples.synthetic_operator import Mistake, Operator, to_cents

LIQUIDATION = "Liquidación RSF octubre 2026.xlsx"
_TERMS = ("RAd", "AR", "CAd", "PRNS", "PRNDI", "LIQ")
_CLASSES = {"deficit": "Déficit", "indisponibilidad": "Indisponibilidad"}
_TIME_FORMATS = {datetime.date: "dd/mm/yyyy", datetime.datetime: "dd/mm/yyyy hh:mm"}
_HALF_HOUR, _MINUTE = datetime.timedelta(minutes=30), datetime.timedelta(minutes=1)


class Sheet(NamedTuple):
    title: str
    header: Sequence[Sequence[object]]
    """A `None` is merged with the cell to its left."""
    rows: Iterable[Sequence[object]]
    number_format: str = "General"


def files() -> dict[str, bytes]:
    month = CompanyMonth()
    return {
        "Control RSF octubre 2026.xlsx": workbook(control(month.market, EVENTS)),
        "Precios RSF octubre 2026.xlsx": workbook(prices(month.market)),
        "Límites RSF octubre 2026.xlsx": workbook(limits(month.market)),
        "RptCostoMarginal_Octubre.xlsx": workbook(costs(month)),
        LIQUIDATION: workbook(liquidation(month.market, MISTAKES)),
    }


def own_files() -> dict[str, bytes]:
    """The plant's own log, in which the outage ends an hour sooner than in the record of COES."""
    (outage,) = (event for event in EVENTS if event.table == "indisponibilidad")
    row = [outage.urs, outage.start, outage.end - 2 * _HALF_HOUR, outage.side.title(), outage.mw, "Sí"]
    header = ["URS", "Inicio", "Fin", "Sentido", "MW", "Imputable"]
    sheets = {"Indisponibilidad": Sheet("Registro de la sala de control", [header], [row])}
    return {"Registro propio octubre 2026.xlsx": workbook(sheets)}


def revised_files() -> dict[str, bytes]:
    """COES mends the first and the last of its mistakes."""
    revised = liquidation(CompanyMonth().market, MISTAKES[1:-1])
    return {"Liquidación RSF octubre 2026 revisada.xlsx": workbook(revised)}


def control(market: Market, events: Iterable[Event]) -> dict[str, Sheet]:
    held = {(r["fecha"], r["periodo"], r["urs"], r["sentido"]): r["programada_mw"] for r in market["reserva"]}
    return {
        "Unidades": Sheet(
            f"{COMPANY} (empresa sintética)",
            [["URS", "Barra", "Titular"]],
            [[urs, bar, COMPANY] for urs, bar in BARS.items()],
        ),
        "Reserva programada": Sheet(
            "Reserva programada (MW)",
            [
                ["", "", *(cell for urs in BARS for cell in (urs, None))],
                ["Fecha", "Hora", *(side.title() for _, side in product(BARS, SIDES))],
            ],
            [
                [day, period, *(held[day, period, urs, side] for urs, side in product(BARS, SIDES))]
                for day, period in product(DAYS, PERIODS)
            ],
        ),
        "Cobertura": Sheet(
            "Adjudicación en el Mercado de Cobertura",
            [["URS", "Sentido", "Desde", "Hasta", "MW", "Precio (S//MW-h)"]],
            [[urs, side.title(), DAYS[0], DAYS[-1], mw, price] for urs, side, mw, price in AWARDS],
        ),
        "Bitácora": Sheet(
            "Bitácora de eventos",
            [["Clase", "URS", "Inicio", "Fin", "Sentido", "MW", "¿Culpa nuestra?", "Comentario"]],
            [
                [
                    _CLASSES[e.table],
                    e.urs,
                    e.start,
                    e.end,
                    e.side.title(),
                    e.mw,
                    ("No", "Sí")[e.is_attributable],
                    e.note,
                ]
                for e in events
            ],
        ),
        "Borrador": Sheet(
            "Ingreso previsto", [["URS", "Meta (S/)"]], zip(BARS, (4_000_000, 600_000), strict=True)
        ),
    }


def prices(market: Market) -> dict[str, Sheet]:
    by_hour = {(row["fecha"], row["periodo"]): row for row in market["precios"]}

    def matrix(title: str, column: str) -> Sheet:
        rows = [[day.day, *(by_hour[day, period][column] for period in PERIODS)] for day in DAYS]
        return Sheet(f"{title}, octubre 2026", [["Día", *PERIODS]], rows)

    return {
        "Precio a subir": matrix("Precio a subir (S//MW-h)", "precio_subir"),
        "Precio a bajar": matrix("Precio a bajar (S//MW-h)", "precio_bajar"),
        "Alfa": matrix("Factor alfa", "alfa"),
        "Beta": matrix("Factor beta", "beta"),
    }


def limits(market: Market) -> dict[str, Sheet]:
    header = ["Fecha", "Límite MA (S//MW-h)", "Límite MC (S//MW-h)"]
    return {"Límites": Sheet("Precios Límite", [header], [list(row.values()) for row in market["limites"]])}


def costs(month: CompanyMonth) -> dict[str, Sheet]:
    """Laid out as COES's monthly report, where a day's last half hour ends at 23:59."""
    rows = []
    for (day, half), by_bar in month.half_hours.items():
        end = datetime.datetime.combine(day, datetime.time()) + (half + 1) * _HALF_HOUR
        rows.append(["", end if end.date() == day else end - _MINUTE, *by_bar.values()])
    return {"Cmg_Barra": Sheet("Datos sintéticos", [["", "S/./MWh", *month.half_hours[DAYS[0], 0]]], rows)}


def liquidation(market: Market, mistakes: Collection[Mistake]) -> dict[str, Sheet]:
    """The layout is ours: no liquidation has been published under this text."""
    operator = Operator(market, mistakes)
    summary = {urs: [to_cents(terms[term]) for term in _TERMS] for urs, terms in operator.monthly().items()}
    daily: dict[tuple[datetime.date, str], dict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    for (term, (urs, day, _)), amount in operator.hourly.items():
        daily[day, urs][term] += amount
    return {
        "Resumen": Sheet(
            "Liquidación de RSF, octubre 2026 (S/)",
            [["URS", *_TERMS]],
            [
                *([urs, *row] for urs, row in summary.items()),
                ["Total", *map(sum, zip(*summary.values(), strict=True))],
            ],
            "#,##0.00",
        ),
        "Detalle diario": Sheet(
            "Liquidación de RSF por día (S/)",
            [["Fecha", "URS", *_TERMS[:-1]]],
            [
                [*key, *(to_cents(terms[term]) for term in _TERMS[:-1])]
                for key, terms in sorted(daily.items())
            ],
            "#,##0.00",
        ),
    }


def workbook(sheets: Mapping[str, Sheet]) -> bytes:
    import xlsxwriter

    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        # Fixed, so that every run writes the same bytes and a user's change can be told.
        book.set_properties({"title": "Datos sintéticos", "created": datetime.datetime(2026, 11, 1)})
        for name, sheet in sheets.items():
            _write_sheet(book, name, sheet)
    return content.getvalue()


def _write_sheet(book: Any, name: str, sheet: Sheet) -> None:
    page = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "bg_color": "#DDE5F3", "align": "center"})
    styles: dict[type, Any] = {
        kind: book.add_format({"num_format": code}) for kind, code in _TIME_FORMATS.items()
    }
    plain, width = book.add_format({"num_format": sheet.number_format}), len(sheet.header[0])
    page.set_column(0, width - 1, 8 if width > len(PERIODS) else 18)
    page.write(0, 0, sheet.title, book.add_format({"bold": True, "font_size": 13}))
    for line, labels in enumerate(sheet.header, 2):
        for column, label in enumerate(labels):
            if label is None:
                page.merge_range(line, column - 1, line, column, labels[column - 1], heading)
            else:
                page.write(line, column, label, heading)
    page.freeze_panes(first := 2 + len(sheet.header), 0)
    for line, row in enumerate(sheet.rows, first):
        for column, cell in enumerate(row):
            page.write(line, column, cell, styles.get(type(cell), plain))
