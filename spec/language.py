"""Sentences in Spanish and English. Code holds only their keys; each stands in a `messages` folder."""

import locale
import os
import re
import sys
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Literal, get_args

from coes_pr22.spec.loading import load_messages

Lang = Literal["es", "en"]
LANGUAGES: tuple[Lang, ...] = get_args(Lang)
Text = Mapping[str, str]
"""One sentence under the keys `es` and `en`."""

DECLARED_KEYS: set[str] = set()
_SHOWN_DECIMALS = 6
_RUN_OF_PERIODS = re.compile(r"(\d+)(?:–(\d+))?")
# The low ten bits of a Windows locale name its language, whatever the country.
_WINDOWS_LANGUAGE, _WINDOWS_SPANISH = 0x3FF, 0x0A


class Message:
    """A sentence whose language is not chosen yet. `offers.late` is `late` in `messages/offers.yaml`."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def render(self, lang: Lang) -> str:
        file, name = self.key.split(".", 1)
        template: str = load_messages(file)[name][lang]
        return template.format_map({key: _Slot(value, lang) for key, value in self.values.items()})


class _Slot:
    """In a template, `{n:día|días}` counts, `{n:~falta|faltan}` only agrees, `{p:hours}` adds hours."""

    __slots__ = ("lang", "value")

    def __init__(self, value: object, lang: Lang) -> None:
        self.value, self.lang = value, lang

    def __format__(self, form: str) -> str:
        value, shown = self.value, show(self.value, self.lang)
        if form == "hours":
            return _RUN_OF_PERIODS.sub(_with_hours, shown) if isinstance(value, int | str) else shown
        if "|" not in form:
            return shown
        count = len(value) if isinstance(value, list | tuple) else value
        word = form.removeprefix("~").split("|")[count != 1]
        return word if form[0] == "~" else f"{f'{count:,}' if isinstance(count, int) else shown} {word}"


def _with_hours(run: re.Match[str]) -> str:
    first, last = int(run[1]), int(run[2] or run[1])
    return f"{run[0]} ({first - 1:02}:00–{last:02}:00)"


def keys(pattern: str, names: Iterable[str]) -> dict[str, str]:
    """A family of keys by name, declared so that a test sees them: `keys("term.{}", TERMS)`."""
    family = {name: pattern.format(name) for name in names}
    DECLARED_KEYS.update(family.values())
    return family


_MONTH_NAMES = keys("calendar.month_{}", [f"{month:02}" for month in range(1, 13)])


def month_in_words(month: object) -> Message:
    """`octubre de 2026` for `2026-10`."""
    year, _, number = str(month).partition("-")
    return Message("calendar.month_of_year", month=Message(_MONTH_NAMES[number]), year=year)


def say(key: str, lang: Lang, /, **values: object) -> str:
    return Message(key, **values).render(lang)


def show(value: object, lang: Lang) -> str:
    """A value as it reads inside a sentence."""
    match value:
        case Message():
            return value.render(lang)
        case Mapping():
            return str(value[lang])
        case Decimal():
            return show_number(value)
        case datetime():
            return f"{show(value.date(), lang)} {value:%H:%M:%S}"
        case date():
            return f"{value.day:02}/{value.month:02}/{value.year}" if lang == "es" else value.isoformat()
        case list() | tuple() if type(value).__str__ is object.__str__:
            return ", ".join(show(item, lang) for item in value)
        case None:
            return "—"
    return str(value)


def show_number(value: Decimal) -> str:
    """Decimal point and thousands comma, as COES prints them. An ellipsis marks digits left out."""
    whole, _, decimals = f"{value if value else abs(value):,f}".partition(".")
    if len(decimals) > _SHOWN_DECIMALS:
        decimals = decimals.rstrip("0").ljust(2, "0")
    if len(decimals) > _SHOWN_DECIMALS:
        return f"{value:,.{_SHOWN_DECIMALS}f}…"
    return f"{whole}.{decimals}" if decimals else whole


def default_language() -> Lang:
    """`PR22_LANG` decides; without it, English unless the system is in Spanish."""
    chosen = os.environ.get("PR22_LANG", "").lower()
    if chosen.startswith(LANGUAGES):
        return "es" if chosen.startswith("es") else "en"
    return "es" if re.match(r"(?:es|spanish|español)(?![a-z])", _system_locale().lower()) else "en"


def _system_locale() -> str:
    for variable in ("LC_ALL", "LANGUAGE", "LC_MESSAGES", "LANG"):
        value = os.environ.get(variable, "")
        if value and (variable == "LC_ALL" or value.partition(".")[0] not in ("C", "POSIX")):
            return value
    if sys.platform == "win32":
        import ctypes

        # A Peruvian office often runs Windows in English, with its own regional format.
        kernel = ctypes.windll.kernel32
        languages = kernel.GetUserDefaultUILanguage(), kernel.GetUserDefaultLangID()
        return (
            "es" if any(language & _WINDOWS_LANGUAGE == _WINDOWS_SPANISH for language in languages) else "en"
        )
    return locale.setlocale(locale.LC_CTYPE)
