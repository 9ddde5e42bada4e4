"""What the words of a header or a name may stand for: a table, a column, a unit, a total."""

import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple, TypeGuard

from coes_pr22.spec.cached import derived, stamps
from coes_pr22.spec.loading import ROOT
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    DAY_LABELS,
    MONTH,
    TIME_LABELS,
    date_field,
    slot_fields,
)
from coes_pr22.validators.inputs.sheet import Cell
from coes_pr22.validators.inputs.values.units import from_suffix, looks_like_unit
from coes_pr22.validators.inputs.words import fold, synonyms, word_key
from coes_pr22.validators.tables.base.schema import Field, Schema, schemas

MAPPED, OWN, SYNONYM, STAND_IN, GUESS = range(-1, 4)
"""Where two columns could hold one field, the lower rank does."""
_BRACKETED = re.compile(r"(.+?) ?[(\[](.+)[)\]]")


class Alias(NamedTuple):
    rank: int
    attribute: str
    unit: str | None = None
    """The unit that the label itself states."""
    drops_unit: bool = False
    """The field's own name states a unit, and this one does not."""


def may_be_label(cell: Cell) -> TypeGuard[str]:
    return (
        type(cell) is str
        and 0 < len(cell) < 120
        and not cell[0].isdigit()
        and not cell.rstrip().endswith(":")
    )


def split_unit(label: str) -> tuple[str, str | None]:
    found = _BRACKETED.fullmatch(label)
    return (found[1], found[2].strip()) if found else (label, None)


@lru_cache(maxsize=8192)
def without_unit(label: str) -> tuple[str, str | None]:
    """Like `split_unit`, but brackets that hold no unit stay in the name."""
    name, unit = split_unit(label)
    return (name, unit) if unit and is_unit(unit) else (label, None)


@lru_cache(maxsize=8192)
def is_unit(text: str) -> bool:
    return looks_like_unit(re.sub(r"(?i)^en | por | de ", " ", text))


def ending_unit(label: str) -> str | None:
    """The `kW` of `Potencia kW` or `potencia_kw`, however the rest of the label is understood."""
    units = (unit for _, unit in _readings(label) if unit and is_unit(unit))
    return max((unit for unit in units if re.search("(?i)w|/|[$]|usd", unit)), key=len, default=None)


@lru_cache(maxsize=32768)
def alias_of(schema: Schema, label: str) -> Alias | None:
    known = aliases(schema)
    for key, unit in _readings(label):
        if alias := known.get(key):
            target = schema.fields.get(alias.attribute)
            if unit is None or label[-1] in ")]" or (target and target.kind in (Decimal, int)):
                return alias._replace(unit=unit or alias.unit)
    return None


@lru_cache(maxsize=8192)
def _readings(label: str) -> list[tuple[str, str | None]]:
    """The ways to take a label as a name and a unit, most literal first."""
    label = label.strip("* ")
    name, unit = split_unit(label)
    whole: list[tuple[str, str | None]] = [(word_key(label), None)]
    if unit:
        # `precio (subir)` is one name, but the unit of `ejecutado (MW-h)` or `alfa (%)` is not part of it.
        return [(word_key(name), unit), *whole] if looks_like_unit(unit) else [*whole, (word_key(name), unit)]
    cuts = [
        (label[: gap.start()], label[gap.end() :]) for gap in re.finditer(r",? en |,? |_|(?=[%$])", label)
    ]
    split = [(word_key(name), from_suffix(unit)) for name, unit in reversed(cuts) if looks_like_unit(unit)]
    return [*split, *whole] if label.endswith(("%", "$")) else [*whole, *split]


@cache
def aliases(schema: Schema) -> dict[str, Alias]:
    """Every name of every field: its own, its English attribute, and those of `synonyms.yaml`."""
    found: list[tuple[str, Alias]] = []
    for attribute, target in schema.fields.items():
        own, unit = target.column.name, target.column.unit
        suffix, is_stated = f"_{fold(unit)}", states_unit(target)
        ranked = [(OWN, own), (SYNONYM, attribute)]
        for rank, listed in ((SYNONYM, synonyms("columns")), (GUESS, synonyms("guesses"))):
            ranked += [(rank, name) for key in (own, f"{schema.name}.{own}") for name in listed.get(key, ())]
        for rank, name in ranked:
            found.append((name, Alias(rank, attribute, None, is_stated and not name.endswith(suffix))))
            if unit and name.endswith(suffix):
                found.append((name.removesuffix(suffix), Alias(rank, attribute, None, True)))
    if date := date_field(schema):
        stand_ins = {**DAY_LABELS, "month": MONTH}
        if slot_fields(schema):
            stand_ins |= {**TIME_LABELS, "dated": date.attribute}
        found += [
            (name, Alias(STAND_IN, a)) for key, a in stand_ins.items() for name in synonyms("stamps")[key]
        ]
    elif schema.streamed:
        found += [(name, Alias(STAND_IN, CLOCK)) for name in synonyms("stamps")["clock"]]
        found += [
            (name, Alias(STAND_IN, "instant")) for name in ("fecha", "date", *synonyms("columns")["fecha"])
        ]
    found.sort(key=lambda pair: (pair[1].rank, pair[1].drops_unit), reverse=True)
    return {word_key(name): alias for name, alias in found}


def states_unit(target: Field) -> bool:
    return bool(target.column.unit) and target.column.name.endswith(f"_{fold(target.column.unit)}")


@cache
def value_fields(schema: Schema) -> dict[str, Field]:
    """The fields that the cells of a matrix can hold. The others say what a value is about."""
    return {
        name: target
        for name, target in schema.fields.items()
        if name not in (*schema.key, "date", "instant", "interval") and not target.column.names
    }


@cache
def measures(schema: Schema) -> dict[str, Field]:
    """The quantities that a table is about: not how long a row lasts, nor how an offer is divided."""
    return {
        name: target
        for name, target in value_fields(schema).items()
        if target.kind is Decimal and name not in ("minutes", "blocks")
    }


@cache
def table_names() -> dict[str, str]:
    others = {
        word_key(o): name for name, listed in synonyms("tables").items() for o in listed if name in schemas()
    }
    return others | {word_key(name): name for name in schemas()}


def table_named(name: str) -> Schema | None:
    return schemas().get(table_names().get(word_key(name), ""))


@cache
def _every_label() -> dict[str, bool]:
    """Whether each says what a row is about in some table. Code words, which data rows hold, are left out."""
    sources = stamps(ROOT / "validators/tables", ROOT / "validators/inputs", ROOT / "rules")
    return derived("labels", sources, _gather_labels)


def _gather_labels() -> dict[str, bool]:
    labels: dict[str, bool] = {}
    for schema in schemas().values():
        for key, alias in aliases(schema).items():
            if alias.rank < GUESS and schema.name not in ("mapa", "alias"):
                labels[key] = labels.get(key, False) or alias.attribute not in value_fields(schema)
    words = {word_key(w) for schema in schemas().values() for f in schema.fields.values() for w in f.choices}
    return {key: is_key for key, is_key in labels.items() if key not in words}


def is_label(text: str) -> bool:
    return word_key(split_unit(text)[0]) in _every_label()


@lru_cache(maxsize=8192)
def is_key_label(text: str) -> bool:
    """`Fecha` or `URS`: what only a header is likely to hold."""
    return ":" not in text and _every_label().get(
        word_key(split_unit(text.partition("\\")[0].strip())[0]), False
    )


@lru_cache(maxsize=8192)
def is_total_label(text: str) -> bool:
    """`Total general` is one; `TOTAL ENERGIES` is a company."""
    words = {word for word in fold(text).split("_") if not word.isdigit()}
    totals, months = set(synonyms("totals")["words"]), synonyms("months").values()
    return bool(words & totals) and words <= totals.union(synonyms("totals")["qualifiers"], *months)


@lru_cache(maxsize=8192)
def is_row_number(label: str) -> bool:
    return label == "#" or fold(label).split("_")[0] in synonyms("row_numbers")
