"""What the user says of their own files, where the reader cannot tell."""

from typing import Annotated, NamedTuple

from coes_pr22.validators.tables.base.schema import Column, Origin, table


@table("mapa")
class MapRow(NamedTuple):
    origin: Origin
    line: int
    file: Annotated[str, Column("archivo")]
    sheet: Annotated[str, Column("hoja")] | None = None
    range: Annotated[str, Column("rango")] | None = None
    table: Annotated[str, Column("tabla")] | None = None
    header: Annotated[str, Column("encabezado")] | None = None
    field: Annotated[str, Column("campo")] | None = None
    value: Annotated[str, Column("valor")] | None = None


@table("alias", key=("name", "field"))
class AliasRow(NamedTuple):
    origin: Origin
    line: int
    name: Annotated[str, Column("nombre")]
    means: Annotated[str, Column("equivale_a")]
    field: Annotated[str, Column("campo")] | None = None
