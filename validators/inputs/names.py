"""Gives each URS, bar, plant or company one spelling in all the tables."""

import re
from operator import attrgetter

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.words import unaccented
from coes_pr22.validators.tables.base.loaded import Inputs, Notice
from coes_pr22.validators.tables.base.schema import Origin

_MAIN_TABLE = "urs"
# A space between digits counts: `BARRA 1 220` is not `BARRA 12 20`.
_IDLE_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")


def identity(name: str) -> str:
    return _IDLE_SPACE.sub("", unaccented(name))


def unify_names(inputs: Inputs) -> None:
    columns = [
        (table, attribute, target.column.names, set(table.column(attribute)) - {None})
        for table in inputs.tables.values()
        for attribute, target in table.schema.fields.items()
        if target.column.names
    ]
    spellings: dict[tuple[str, str], set[tuple[bool, bool, str]]] = {}
    for table, _, kind, names in columns:
        for name in names:
            preference = table.schema.name != _MAIN_TABLE, name.isascii(), name
            spellings.setdefault((kind, identity(name)), set()).add(preference)
    changed: set[tuple[str, str]] = set()
    for table, attribute, kind, names in columns:
        chosen = {name: min(spellings[kind, identity(name)])[-1] for name in names}
        if changes := {name: best for name, best in chosen.items() if name != best}:
            changed.update(changes.items())
            name_of = attrgetter(attribute)
            table.rows = [
                row._replace(**{attribute: changes[name_of(row)]}) if name_of(row) in changes else row
                for row in table.rows
            ]
    if changed:
        pairs = [f"{name} → {best}" for name, best in sorted(changed)]
        inputs.notices.append(Notice(Message("reading.spellings", pairs=pairs), Origin("")))
