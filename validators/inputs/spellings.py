"""Gives each URS, bar, plant or company one spelling in all the tables, and points out near ones."""

import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.part import Part
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.words import unaccented
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.integrity import alias_row
from coes_pr22.validators.tables.base.loaded import Inputs, Notice
from coes_pr22.validators.tables.base.schema import Origin

_MAIN_TABLE, _COSTS = "urs", "cmg"
# What sources add or leave out: `kV`, a company's legal form, a plant's kind, and a number's leading zeros.
_DISPENSABLE = r"(?<=\d) ?kv$|\bs\.? ?a\.?( ?[ac]\.?)?$|^(c\.? ?[seht]|p\.? ?e)\b|(?<![\d.])0+(?=\d)"


def names_by_kind(inputs: Inputs) -> dict[str, dict[str, set[str]]]:
    """By what they name, the names of a case, each with the tables that hold it."""
    found: dict[str, dict[str, set[str]]] = {}
    for table in inputs.tables.values():
        for attribute, target in table.schema.fields.items():
            for name in set(table.column(attribute)) - {None} if target.column.names else ():
                found.setdefault(target.column.names, {}).setdefault(name, set()).add(table.schema.name)
    return found


def unify_names(parts: list[Part], inputs: Inputs, like: Inputs | None) -> dict[str, dict[str, set[str]]]:
    """Returns the names as `names_by_kind` would."""
    columns = [
        (part, attribute, target.column.names, set(part.run[attribute]) - {None})
        for part in parts
        for attribute, target in part.schema.fields.items()
        if target.column.names and attribute in part.run
    ]
    spellings: dict[tuple[str, str], set[tuple[int, bool, str]]] = {}
    for kind, known in names_by_kind(like).items() if like else ():
        spellings |= {(kind, identity(name)): {(-1, False, name)} for name in known}
    for part, _, kind, names in columns:
        for name in names:
            preference = part.schema.name != _MAIN_TABLE, name.isascii(), name
            spellings.setdefault((kind, identity(name)), set()).add(preference)
    changed: set[tuple[str, str]] = set()
    found: dict[str, dict[str, set[str]]] = {}
    for part, attribute, kind, names in columns:
        chosen = {name: min(spellings[kind, identity(name)])[-1] for name in names}
        if changes := {name: best for name, best in chosen.items() if name != best}:
            changed.update(changes.items())
            part.run[attribute] = list(map(chosen.get, part.run[attribute]))
        for name in chosen.values():
            found.setdefault(kind, {}).setdefault(name, set()).add(part.schema.name)
    if changed:
        pairs = [f"{name} → {best}" for name, best in sorted(changed)]
        inputs.notices.append(Notice(Message("reading.spellings", pairs=pairs), Origin("")))
    return found


def near_names(names: dict[str, dict[str, set[str]]], other_bars: Collection[str]) -> Iterator[Doubt]:
    """Names that look like one, and that no table holds together. `other_bars` are those left unread."""
    bars = names.get("bar", {})
    priced = {*other_bars, *(bar for bar, tables in bars.items() if _COSTS in tables)}
    for bar in sorted(bars.keys() - priced):
        alike = {_bare(other): other for other in sorted(priced) if _numbers(other) == _numbers(bar)}
        for close in get_close_matches(_bare(bar), alike, n=1, cutoff=0.8):
            yield _doubt(alike[close], bar, [_COSTS], "barra")
    yield from _abbreviated(names.get("company", {}))
    for kind in sorted(names.keys() - {"bar"}):
        tables = names[kind]
        for first, *others in grouped(
            sorted(tables, key=lambda name: (_MAIN_TABLE not in tables[name], name)), _bare
        ).values():
            for other in others:
                if tables[first].isdisjoint(tables[other]):
                    yield _doubt(
                        other,
                        first,
                        sorted(tables[other] | tables[first]),
                        "",
                        [first, other] if kind == "urs" else [],
                    )


def _abbreviated(companies: dict[str, set[str]]) -> Iterator[Doubt]:
    """A company's first word, where another table has its full name."""
    by_first_word = grouped(sorted(companies), lambda name: unaccented(name).partition(" ")[0])
    for word, (short, *longer) in by_first_word.items():
        is_pair = len(longer) == 1 and unaccented(short) == word and _bare(short) != _bare(longer[0])
        if is_pair and companies[short].isdisjoint(companies[longer[0]]):
            yield _doubt(short, longer[0], sorted(companies[short]), "participante")


def _doubt(name: str, meant: str, tables: list[str], column: str, subjects: Collection[str] = ()) -> Doubt:
    message = Message("unread.near_name", name=name, meant=meant, remedy=alias_row(name, meant, column))
    return Doubt(message, tables, subjects, severity="warning", can_excuse=bool(subjects))


def _bare(name: str) -> str:
    return re.sub(r"(?<!\d)\.|\.(?!\d)|[^\w.]|_", "", re.sub(_DISPENSABLE, "", unaccented(name)))


def _numbers(name: str) -> list[str]:
    """`YAUPI13.8` and `YAUPI138` are two bars."""
    return re.findall(r"\d+(?:\.\d+)?", name)[-1:]
