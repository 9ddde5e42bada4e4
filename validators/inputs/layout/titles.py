"""What the titles above a block, and the names of its sheet, file and folder, say of all its values."""

import datetime
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple, TypeVar

from coes_pr22.validators.inputs.guide import Stated
from coes_pr22.validators.inputs.layout.block import Block, Line, Row, filled
from coes_pr22.validators.inputs.layout.labels import GUESS, alias_of, aliases, is_label, measures
from coes_pr22.validators.inputs.layout.slots import MONTH
from coes_pr22.validators.inputs.layout.unit_words import bracketed_units, suits, units_in, without_units
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, letter, text_of
from coes_pr22.validators.inputs.values.cells import words_of
from coes_pr22.validators.inputs.values.dates import month_names
from coes_pr22.validators.inputs.values.months import months_in, read_month
from coes_pr22.validators.inputs.words import fold, synonyms, unaccented, word_key
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field, Schema

T = TypeVar("T")
KnownNames = Mapping[str, Collection[str]]
"""By what they name, such as `urs`."""

_LABELLED = re.compile(r"([^\d:]{1,40}):(.*)")
_DATE = (
    r"(?<!\d)(?:\d{4}[-/._]\d\d?[-/._]\d\d?|\d\d?[-/._]\d\d?[-/._](?:\d{4}|\d\d)|20\d\d[01]\d[0-3]\d"
    r"|\d\d? de [a-z]+ del? \d{4})(?!\d)"
)
_URS_CODE = r"(?<![A-Za-z])URS(?:[-_ ]?\d+|[-_][A-Z0-9]+)(?:-[A-Z0-9]+)*(?![A-Za-z0-9])"
# In a sentence these seldom name a direction.
_NO_DIRECTIONS = ("arriba", "abajo")


class Title(NamedTuple):
    label: str | None
    """The `URS` of `URS: URS-A`."""
    value: Stated

    @property
    def text(self) -> str:
        return text_of(self.value.cell)[:300]


class Titles:
    """Tiers of text, nearest to the values first. The first tier that speaks of a thing settles it."""

    def __init__(
        self,
        lines: Iterable[Line],
        in_header: Iterable[Stated] = (),
        block: Block | None = None,
        month_first: bool = False,
    ) -> None:
        self._month_first = month_first
        self.tiers = [[Title(None, stated) for stated in in_header], *map(_titles_of, lines)]
        names = [[Title(None, Stated(name, "name"))] for name in (block.names if block else [""])]
        self.tiers += names
        self._sheet = names[0] if block and block.sheet.name else []

    @classmethod
    def around(
        cls, block: Block, first_row: int, last_row: int, in_header: Iterable[Stated], month_first: bool
    ) -> "Titles":
        """Those of a header that takes up these rows. The title of a first section stands just beneath it."""
        beneath = islice((line for line in block.lines(last_row + 1, last_row + 3) if filled(line.cells)), 1)
        above = [*block.shared_titles, *block.lines(last=first_row - 1)]
        return cls(
            [*(line for line in beneath if may_open_section(line.cells, dates=False)), *reversed(above)],
            in_header,
            block,
            month_first,
        )

    @property
    def notes(self) -> list[Title]:
        """Those under a label, as in `Nota: montos en soles`."""
        return [title for tier in self.tiers for title in tier if title.label]

    def labelled(self, schema: Schema) -> dict[str, Stated]:
        """By attribute, what is stated as in `Sentido: subir`."""
        found: dict[str, Stated] = {}
        for title in self.notes:
            alias = alias_of(schema, title.label or "")
            # `Periodo: octubre 2026` is no hour.
            if alias and alias.rank < GUESS and not (alias.attribute == "period" and self._months_of(title)):
                found.setdefault(alias.attribute, title.value._replace(unit=alias.unit))
        found.pop(MONTH, None)
        return found

    def _settled(
        self, find: Callable[[Title], Iterable[T]], *, labelled: bool = False, folder: bool = True
    ) -> list[tuple[T, Stated]]:
        for tier in self.tiers if folder else self.tiers[:-1]:
            found = {value: t.value for t in tier if labelled or not t.label for value in find(t)}
            if found:
                return list(found.items())
        return []

    def _only(self, find: Callable[[Title], Iterable[Cell]], *, folder: bool = True) -> Stated | None:
        found = self._settled(find, folder=folder)
        return found[0][1]._replace(cell=found[0][0]) if len(found) == 1 else None

    def key(self, target: Field, known: KnownNames) -> Stated | None:
        """The date, code word or name that some title or name mentions."""
        if target.attribute == "date":
            return self._day()
        if target.attribute in ("direction", "term"):
            return self._word(target)
        return self._name(target, known) if target.column.names else None

    def _word(self, target: Field) -> Stated | None:
        """The direction of `Reserva a subir`, or the term of `PRNS de octubre`."""
        if target.attribute != "direction":
            return self._only(
                lambda t: set(re.findall(r"[^\W_]+", t.text)) & set(target.choices), folder=False
            )
        words = {w: value for w, value in words_of(target.choices).items() if w not in _NO_DIRECTIONS}
        return self._only(lambda title: [words[word] for word in _words(title.text) if word in words])

    def _name(self, target: Field, known: KnownNames) -> Stated | None:
        listed = {f"_{fold(name)}_": name for name in known.get(target.column.names, ())}

        def names(title: Title) -> list[str]:
            text = f"_{fold(title.text)}_"
            keys = [key for key in listed if key == text or (len(key) > 4 and key in text)]
            longest = [listed[key] for key in keys if not any(key in other != key for other in keys)]
            return longest or (re.findall(_URS_CODE, title.text) if target.column.names == "urs" else [])

        return self._only(names)

    def _day(self) -> Stated | None:
        """A date, or the number of a day if that is all that the sheet is called."""

        def days(title: Title) -> list[Cell]:
            if isinstance(title.value.cell, datetime.date):
                return [title.value.cell]
            if title in self._sheet and (number := re.fullmatch(r"(?:dia_?)?(\d\d?)", fold(title.text))):
                return [number[1]]
            if not set(_words(title.text)).isdisjoint(synonyms("not_the_day")):
                return []
            return [text.replace("_", "-") for text in re.findall(_DATE, unaccented(title.text))]

        return self._only(days)

    def measures(self, schema: Schema) -> list[str]:
        """The quantities that the nearest title to name any does name, as `Reserva ejecutada` does."""
        return [
            name
            for name, _ in self._settled(lambda t: measures_in(schema, t.text), labelled=True, folder=False)
        ]

    def mention(self, pattern: str) -> bool:
        """`pattern` is for the folded text, between underscores."""
        return bool(self._settled(lambda t: re.findall(pattern, f"_{fold(t.text)}_"), folder=False))

    def unit(self, target: Field, *, is_bound: bool) -> str | None:
        """`is_bound` if the titles are about this very quantity, so that any unit in brackets is its own."""
        fitting = self._settled(
            lambda t: [u for u in _units(t) if suits(u, target)], labelled=True, folder=False
        )
        if not fitting and is_bound:
            fitting = self._settled(lambda title: bracketed_units(title.text), folder=False)
        return ", ".join(sorted({unaccented(unit): unit for unit, _ in fitting}.values())) or None

    def month(self, near: Month | None) -> Stated | None:
        """A month named with no year is the one nearest to `near`."""
        found = self._months
        if len(found) != 1:
            return None
        month, stated = found[0]
        if isinstance(month, int):
            dated = self._settled(
                lambda title: [m for m in self._months_of(title) if isinstance(m, Month)], labelled=True
            )
            if year := self.year():
                near = Month(year, month)
            if not (near := dated[0][0] if dated else near):
                return None
            month = near.plus((month - near.month + 6) % 12 - 6)
        return stated._replace(cell=str(month))

    def year(self) -> int | None:
        years = self._settled(
            lambda title: re.findall(r"(?<!\d)20\d\d(?!\d)", re.sub(_DATE, "", unaccented(title.text)))
        )
        return int(years[0][0]) if len(years) == 1 else None

    @cached_property
    def _months(self) -> list[tuple[Month | int, Stated]]:
        folder = self.tiers[-1][0]
        # A folder may well be named after somebody called Julio.
        is_month = fold(re.sub(r"\d", "", folder.text)) in month_names()
        return self._settled(
            lambda t: [m for m in self._months_of(t) if t is not folder or is_month or isinstance(m, Month)],
            labelled=True,
        )

    def _months_of(self, title: Title) -> list[Month | int]:
        if title.label:
            if not {"mes", "month", "periodo"} & set(_words(title.label)):
                return []
            with suppress(UnreadableError):
                return [read_month(title.value.cell, self._month_first)]
        # A whole date is as often the day on which the file was made.
        text = re.sub(r"(?i)(?<!\d)\d\d? de [a-z]+(?: del? \d{4})?", "", title.text)
        if not isinstance(title.value.cell, str):
            return []
        named = (
            month_names().get(word)
            for word in _words(text)
            if len(word) > 3 or word in ("oct", "nov", "dic", "ene", "feb", "abr")
        )
        return [*months_in(text)] or [number for number in named if number]

    @property
    def names_months(self) -> bool:
        return bool(self._months)


def may_open_section(row: Row, *, dates: bool = True) -> bool:
    """A statement such as `URS: B`, or a few words or a date alone in their row."""
    cells = list(filled(row).values())
    if not cells or not isinstance(first := cells[0], str | datetime.date):
        return False
    if isinstance(first, str) and not first[:1].isdigit():
        return bool(_LABELLED.fullmatch(first)) or (len(cells) == 1 and len(first.split()) <= 4)
    return dates and len(cells) == 1


def _titles_of(line: Line) -> list[Title]:
    titles, cells = [], list(filled(line.cells).items())
    while cells:
        at, cell = cells.pop(0)
        label, text = None, text_of(cell)
        found = _LABELLED.fullmatch(text) if isinstance(cell, str) else None
        if found and found[2].strip():
            label, cell = found[1].strip(), found[2].strip()
        elif cells and _labels_next(text, at, *cells[0]):
            label, (at, cell) = text.removesuffix(":").strip(), cells.pop(0)
        titles.append(Title(label, Stated(cell, "title", letter(at), line.number)))
    return titles


def _labels_next(text: str, at: int, next_at: int, next_cell: Cell) -> bool:
    """`Fecha:` labels the next filled cell; a bare `Fecha`, only its neighbour."""
    value = text_of(next_cell)
    if _LABELLED.fullmatch(text):
        return not value.endswith(":")
    return is_label(text) and next_at == at + 1 and not is_label(value)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)))[:30]


def measures_in(schema: Schema, text: str, *, guesses: bool = True) -> set[str]:
    words, known = _words(without_units(text)), aliases(schema)
    found: dict[bool, set[str]] = {}
    while words:
        runs = (
            (size, known.get(word_key("_".join(words[:size])))) for size in range(min(len(words), 4), 0, -1)
        )
        size, alias = next(((n, a) for n, a in runs if a and a.attribute in measures(schema)), (1, None))
        if alias:
            found.setdefault(alias.rank == GUESS, set()).add(alias.attribute)
        words = words[size:]
    return found.get(False) or found.get(guesses, set())


def _units(title: Title) -> list[str]:
    is_about_units = not title.label or fold(title.label) in (
        "unidad",
        "unidades",
        "unit",
        "moneda",
        "currency",
    )
    return units_in(title.text) if is_about_units else []
