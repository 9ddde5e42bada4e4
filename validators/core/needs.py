"""What a check cannot run without. A name that does not exist fails when its module is loaded."""

from typing import Any

from coes_pr22.validators.tables.base.schema import Row, schema_of


class Need(str):
    """Its text is what `skipped[].missing` holds: `cmg`, `urs.barra`, `parametros.pnef`, `grupos|rampas`."""

    __slots__ = ()

    @property
    def ways(self) -> list["Need"]:
        return [Need(way) for way in self.split("|")]

    @property
    def table(self) -> "Need":
        return Need(self.partition(".")[0])

    @property
    def key(self) -> str:
        """The column or the setting, if it is one."""
        return self.partition(".")[2]


Needed = Need | type[Row]
"""A table is named by the class of its rows."""
MONTH = Need("--month")
OWN = Need("--own")
SETTINGS = Need("parametros")


def need(what: Needed) -> Need:
    return what if isinstance(what, Need) else Need(schema_of(what).name)


def column(row: type[Any], attribute: str) -> Need:
    schema = schema_of(row)
    return Need(f"{schema.name}.{schema.fields[attribute].column.name}")


def either(*ways: Needed) -> Need:
    return Need("|".join(map(need, ways)))
