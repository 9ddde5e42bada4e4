"""Which table a block holds: by its name or title, or else by its header."""

from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.guide import IGNORE, Guide, Whereabouts
from coes_pr22.validators.inputs.layout.block import Block, filled
from coes_pr22.validators.inputs.layout.fitting import (
    fitting,
    is_complete,
    is_likely,
    is_usable,
    mentioned,
    resembles,
)
from coes_pr22.validators.inputs.layout.header import find_header
from coes_pr22.validators.inputs.layout.labels import may_be_label
from coes_pr22.validators.inputs.layout.model import Header, Known
from coes_pr22.validators.inputs.layout.naming import GUIDING, Naming, misspelt, naming
from coes_pr22.validators.inputs.layout.titles import measures_in
from coes_pr22.validators.inputs.words import fold, synonyms
from coes_pr22.validators.tables.base.schema import Schema, schemas

_TITLE_ROWS = 8


def no_header(schema: Schema, where: Whereabouts) -> Message:
    columns = [f.column.name for f in schema.fields.values() if not f.optional]
    remedy = Message(
        "maps.if_headers", row=where.row(schema.name, "…", columns[0]), ignored=where.offer(IGNORE)
    )
    return Message(
        "reading.no_header", table=schema.name, columns=columns, rows=limits.HEAD_ROWS, remedy=remedy
    )


def _names_a_quantity(schema: Schema, text: str) -> bool:
    """`Precio a subir` tells its table; `Precio` and `MW` do not."""
    named = measures_in(schema, text, guesses=False)
    return any(schema.fields[name].column.name not in ("mw", "precio", "monto") for name in named)


class Refusal(NamedTuple):
    """A block that may be one of the tables, and so must not pass as absent."""

    message: Message
    schema: Schema | None


class Recogniser:
    def __init__(
        self,
        block: Block,
        guide: Guide,
        known: Known,
        is_table_file: bool,
        is_alone: bool,
        adapter: Guide | None,
    ) -> None:
        self.block, self.guide, self.known, self.adapter = block, guide, known, adapter
        self.is_table_file = is_table_file
        """Its extension says that it holds tables, as that of `notas.txt` does not."""
        self.is_alone = is_alone
        """It is its sheet's only block, so the sheet's name speaks of it."""
        self.is_guessed = False
        self._headers: dict[Schema, Header | None] = {}

    def header(self, schema: Schema) -> Header | None:
        if schema not in self._headers:
            adapter = self.adapter
            is_adapted = adapter and f"{schema.name}_".startswith(f"{adapter.table}_")
            guide = self.guide.over(adapter) if adapter and is_adapted else self.guide
            self._headers[schema] = find_header(
                self.block, schema, guide._replace(table=schema.name), self.known
            )
        return self._headers[schema]

    def _naming(self, name: str) -> Naming | None:
        named = naming(name)
        if named and named.schema.name in GUIDING:
            header = self.header(named.schema)
            return named if is_complete(header) or (named.is_exact and resembles(header)) else None
        return named

    @cached_property
    def own(self) -> Naming | None:
        return self._naming(self.block.names[0])

    @cached_property
    def outer(self) -> Naming | None:
        """What the workbook's name says of its sheet."""
        return self._naming(self.block.names[1]) if self.block.sheet.name else None

    @cached_property
    def _titles(self) -> list[str]:
        """The nearest to its rows first."""
        lines = [*self.block.shared_titles, *self.block.lines(last=self.block.top + _TITLE_ROWS)]
        rows = takewhile(lambda cells: len(cells) <= 2, (list(filled(line.cells).values()) for line in lines))
        return [
            cells[0] for cells in rows if len(cells) == 1 and may_be_label(cells[0]) and ":" not in cells[0]
        ][::-1]

    @cached_property
    def titled(self) -> list[Naming]:
        found = ((text, self._naming(text)) for text in self._titles)
        return [
            named for text, named in found if named and (named.schema.name != "urs" or fold(text) == "urs")
        ]

    def recognise(self) -> Header | Refusal | None:
        if self.guide.table:
            schema = schemas()[self.guide.table]
            return self.header(schema) or Refusal(no_header(schema, self.block.whereabouts), schema)
        own, name = self.own, self.block.names[0]
        named = self.header(own.schema) if own else None
        outer = self.header(self.outer.schema) if self.outer else None
        if better := self._better_than(named, outer):
            return better
        if own and not own.is_exact and (longer := self._misspelt_longer(name, own.schema)):
            return self._near(longer)
        if adapted := self._adapted():
            return adapted
        if own and named and self._is_settled(own, named):
            return named
        slip = None if own and own.leads else misspelt(name)
        if not own and is_likely(outer) and (not slip or (outer and slip is outer.schema)):
            return outer
        return self._by_header(named, outer, slip)

    def _better_than(self, named: Header | None, outer: Header | None) -> Header | None:
        """A block's own title, or its workbook's name, where that says more than its sheet's."""
        count = len(named.read) if named else 0
        for title in self.titled if not self.is_alone else ():
            header = self.header(title.schema)
            is_clear = header and is_usable(header) and (header is named or not header.is_measure_assumed)
            if header and is_clear and not self._says_less(title.schema) and len(header.read) >= count:
                return header
        if not named or not outer:
            return outer if self.own and self.own.schema.name == "urs" and is_usable(outer) else None
        # `cmg_previsto.xlsx` says more than its sheet `cmg`, and a sheet `URS-A` is no list of URS.
        narrows = outer.schema.name.startswith(f"{named.schema.name}_") and resembles(outer)
        is_subject = named.schema.name == "urs" and len(outer.read) > count
        return outer if (narrows or is_subject) and is_usable(outer) else None

    def _says_less(self, hinted: Schema) -> bool:
        """As the title `Costo marginal` does in a sheet `cmg_previsto`."""
        return any(
            named and named.schema.name.startswith(f"{hinted.name}_") for named in (self.own, self.outer)
        )

    def _adapted(self) -> Header | None:
        if not self.adapter or not self.adapter.table:
            return None
        longer = (
            n for n in (self.own, self.outer) if n and n.schema.name.startswith(f"{self.adapter.table}_")
        )
        schema = next((named.schema for named in longer), schemas()[self.adapter.table])
        return (
            None if self.own and self.own.is_exact and self.own.schema is not schema else self.header(schema)
        )

    def _is_settled(self, own: Naming, named: Header) -> bool:
        """A name that only starts with a table's settles the matter if no column is missing or odd."""
        is_code = own.schema.name == "urs" and any(map(str.isdigit, self.block.names[0]))
        if own.is_exact and self.is_alone and not is_code:
            return True
        return is_usable(named) and (
            not named.unknown or (own.is_exact and resembles(named) and len(named.read) > len(named.unknown))
        )

    def _by_header(
        self, named: Header | None, outer: Header | None, slip: Schema | None
    ) -> Header | Refusal | None:
        own = self.own
        # A table that lacks a column must not pass for another that its name does not mention.
        named_columns = max((len(h.read) for h in (named, outer) if h and resembles(h)), default=0)
        others = (
            []
            if own and own.is_exact and self.is_alone and own.schema.name != "urs"
            else fitting(self.block, self.guide, self.known)
        )
        fits = [header for header in others if len(header.read) > named_columns]
        if not set(fold("_".join(self.block.names[:-1])).split("_")).isdisjoint(synonyms("own_work")):
            fits = [header for header in fits if not (header.keyed and header.schema.name.endswith("_coes"))]
        hinted = self._hinted(named_columns)
        if (
            hinted
            and not self._says_less(hinted.schema)
            and len(hinted.read) >= max((len(header.read) for header in fits), default=0)
        ):
            fits = [hinted]
        if len(fits) == 1:
            self.is_guessed = True
            return fits[0]
        if not self.is_alone:
            return next((h for h in (named, outer) if is_likely(h)), None) or self._several(fits)
        if own and named and (resembles(named) or (own.leads and self.is_table_file)):
            return named
        if not slip and resembles(outer):
            return outer
        if own and own.leads and self.block.sheet.name:
            return Refusal(no_header(own.schema, self.block.whereabouts), own.schema)
        meant = self._meant(slip)
        return self._near(meant) if meant else self._several(fits)

    def _hinted(self, named_columns: int) -> Header | None:
        """The table of a title, a quantity or the folder, if the block has all of it and little else."""
        folder = self._naming(self.block.names[-1])
        texts = [*self._titles, self.block.names[0]]
        by_quantity = [
            schema for schema in schemas().values() if any(_names_a_quantity(schema, text) for text in texts)
        ]
        for hints in (
            *([title.schema] for title in self.titled),
            by_quantity,
            [folder.schema] if folder and folder.leads else [],
        ):
            headers = [h for h in map(self.header, hints) if h and is_usable(h) and not h.is_measure_assumed]
            clear = [h for h in headers if len(h.read) > max(named_columns, 1, 2 * len(h.unknown))]
            if len(clear) == 1:
                return clear[0]
        return None

    def _several(self, fits: list[Header]) -> Refusal | None:
        if not fits:
            return None
        tables = [header.schema.name for header in fits]
        return Refusal(
            Message("reading.several_tables", tables=tables, remedy=self.block.whereabouts.offer(tables[0])),
            None,
        )

    def _near(self, schema: Schema) -> Refusal:
        return Refusal(
            Message(
                "reading.near_table", table=schema.name, remedy=self.block.whereabouts.either(schema.name)
            ),
            schema,
        )

    def _meant(self, slip: Schema | None) -> Schema | None:
        """The table whose name was misspelt. A workbook's summary may well be called `Liquidación`."""
        is_workbook = self.block.sheet.name is not None
        if slip and self.is_table_file and (slip.events or not is_workbook):
            return slip
        schema = slip or (misspelt(self.block.names[1]) if is_workbook and not self.outer else None)
        return schema if schema and resembles(self.header(schema)) else None

    def _misspelt_longer(self, name: str, named: Schema) -> Schema | None:
        """`cmg_prevista` starts with `cmg`, but is a slip for `cmg_previsto`."""
        meant = misspelt(name) if any(other.startswith(f"{named.name}_") for other in schemas()) else None
        is_longer = meant and meant.name.startswith(f"{named.name}_")
        return meant if meant and is_longer and is_complete(self.header(meant)) else None

    def suspect(self) -> Schema | None:
        """The table that an unread block's name, title or headers suggest."""
        named = [n.schema for n in (*self.titled, self.own, self.outer) if n and n.schema.name != "urs"]
        slips = (misspelt(name) for name in self.block.names[:-1])
        if first := next(filter(None, [*named, *slips]), None):
            return first
        headers = [
            h
            for schema in mentioned(self.block, self.guide)
            if (h := self.header(schema)) and len(h.places) > 1 and resembles(h)
        ]
        most = max((len(header.places) - len(header.missing) for header in headers), default=0)
        best = [header.schema for header in headers if len(header.places) - len(header.missing) == most]
        return best[0] if len(best) == 1 else None
