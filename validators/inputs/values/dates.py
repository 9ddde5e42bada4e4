"""Dates and times of day as people and spreadsheets write them."""

import datetime
import re
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted, text_of
from coes_pr22.validators.inputs.words import synonyms, unaccented

DAY = datetime.timedelta(1)
_LIMA = datetime.timedelta(hours=-5)
_DRIFT = datetime.timedelta(seconds=5)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_DAY_ONE = datetime.date(1900, 1, 1)
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
# From 1982 to 2118: any other bare number is more likely a slip than a date.
_SERIALS = range(30_000, 80_000)

_CLOCK = r"(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\.?|h|hrs?\.?|horas)?"
_STAMP = re.compile(rf"(.+?)(?:,? |t| - ){_CLOCK} ?(z|utc|[-+]\d\d(?::?\d\d)?)?", re.ASCII)
_WEEKDAY = re.compile(r"(?:lunes|martes|miercoles|jueves|viernes|sabado|domingo|[a-z]+day),? ")
_DAYS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    r"(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.](?P<year>\d{4}|\d\d)",
    r"(?P<day>\d\d?)(?: de |[-/. ]?)(?P<month>[a-z]+)\.?(?: del? |[-/ ]|, |)(?P<year>\d{4}|\d\d)",
    r"(?P<month>[a-z]+)\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)


class Stamp(NamedTuple):
    day: datetime.date
    clock: datetime.timedelta | None
    """Up to a whole day, for 24:00. `None` if the cell has only a date."""

    @property
    def instant(self) -> datetime.datetime:
        return datetime.datetime.combine(self.day, datetime.time()) + (self.clock or datetime.timedelta())


def read_stamp(cell: Cell, month_first: bool = False) -> Stamp:
    try:
        stamp = _stamp(cell, month_first)
        if stamp.day.year in limits.YEARS and stamp.day != _DAY_ONE:
            return stamp
    except (ValueError, OverflowError):
        pass
    if not month_first and _reads_month_first(cell):
        raise UnreadableError(Message("reading.month_first", value=quoted(cell)))
    raise UnreadableError(Message("reading.not_a_date", value=quoted(cell)))


def stamp_in(cell: Cell, month_first: bool = False) -> Stamp | None:
    with suppress(UnreadableError):
        return read_stamp(cell, month_first)
    return None


def read_clock(cell: Cell) -> datetime.timedelta | None:
    """The time of day in a cell that holds nothing else."""
    if isinstance(cell, datetime.timedelta):
        return _to_the_second(cell) if datetime.timedelta() <= cell <= DAY else None
    if isinstance(cell, datetime.time):
        return _to_the_second(datetime.datetime.combine(datetime.date.min, cell) - datetime.datetime.min)
    if isinstance(cell, datetime.date):
        # Excel stores a typed 24:00 as day 1 of its calendar.
        return DAY if cell in (_DAY_ONE, datetime.date(1904, 1, 2)) else None
    if cell == "PT24H00M00S":  # 24:00 in an ods workbook.
        return DAY
    found = re.fullmatch(_CLOCK, unaccented(text_of(cell)), re.ASCII)
    try:
        return _clock(*found.groups()) if found else None
    except ValueError:
        return None


def to_the_minute(clock: datetime.timedelta) -> datetime.timedelta:
    """For a time that must end an interval: a series dragged down a sheet drifts a little on each row."""
    whole = datetime.timedelta(minutes=round(clock.total_seconds() / 60))
    return whole if abs(whole - clock) <= _DRIFT else clock


@cache
def month_names() -> dict[str, int]:
    return {name: int(number) for number, names in synonyms("months").items() for name in names}


def _stamp(cell: Cell, month_first: bool) -> Stamp:
    if isinstance(cell, datetime.datetime):
        midnight = datetime.datetime.combine(cell.date(), datetime.time())
        return _carried(cell.date(), _to_the_second(cell - midnight))
    if isinstance(cell, datetime.date):
        return Stamp(cell, None)
    text = unaccented(text_of(cell))
    if _SERIAL.fullmatch(text) and int(text[:5]) in _SERIALS:
        fraction = float(f"0{text[5:].replace(',', '.')}")
        day = _EXCEL_EPOCH + int(text[:5]) * DAY
        return _carried(day, round(fraction * 86_400) * DAY / 86_400) if fraction else Stamp(day, None)
    if not (found := _STAMP.fullmatch(text)):
        return Stamp(_day(text, month_first), None)
    day, clock = _day(found[1], month_first), _clock(*found.groups()[1:6])
    return _carried(day, clock - _offset(found[7]) + _LIMA) if found[7] else Stamp(day, clock)


def _carried(day: datetime.date, clock: datetime.timedelta) -> Stamp:
    days, clock = divmod(clock, DAY)
    return Stamp(day + days * DAY, clock)


def _to_the_second(clock: datetime.timedelta) -> datetime.timedelta:
    """A spreadsheet holds times as fractions of a day, so 00:15 can come back as 00:14:59.994."""
    whole = datetime.timedelta(seconds=round(clock.total_seconds()))
    return whole if abs(whole - clock) < datetime.timedelta(milliseconds=50) else clock


@lru_cache(maxsize=4096)
def _day(text: str, month_first: bool) -> datetime.date:
    text = _WEEKDAY.sub("", text)
    found = next(filter(None, (re.fullmatch(pattern, text, re.ASCII) for pattern in _DAYS)), None)
    if not found:
        raise ValueError(text)
    parts = found.groupdict()
    if "first" in parts:
        parts["day"], parts["month"] = (parts["first"], parts["second"])[:: -1 if month_first else 1]
    month = month_names().get(parts["month"], parts["month"])
    year = int(parts["year"]) + (2000 if len(parts["year"]) == 2 else 0)
    return datetime.date(year, int(month), int(parts["day"]))


@lru_cache(maxsize=4096)
def _clock(*parts: str | None) -> datetime.timedelta:
    hour, minute, second = (int(part or 0) for part in parts[:3])
    fraction, half = parts[3:]
    if half and hour <= 12:
        hour = hour % 12 + 12 * (half == "p")
    microseconds = int((fraction or "").ljust(6, "0")[:6])
    clock = datetime.timedelta(hours=hour, minutes=minute, seconds=second, microseconds=microseconds)
    if minute > 59 or second > 59 or clock > DAY:
        raise ValueError(clock)
    return _to_the_second(clock)


def _offset(zone: str) -> datetime.timedelta:
    digits = re.sub(r"\D", "", zone).ljust(4, "0")
    return datetime.timedelta(hours=int(digits[:2]), minutes=int(digits[2:])) * (-1 if zone[0] == "-" else 1)


def _reads_month_first(cell: Cell) -> bool:
    try:
        return _stamp(cell, True).day.year in limits.YEARS
    except (ValueError, OverflowError):
        return False
