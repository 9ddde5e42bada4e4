"""What has been read so far, and how each understood block is turned into rows."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.loading import Loader
from coes_pr22.validators.inputs.layout.model import Header, Known
from coes_pr22.validators.inputs.layout.part import Part
from coes_pr22.validators.inputs.layout.recognition import Refusal
from coes_pr22.validators.inputs.layout.streams import streamed_file
from coes_pr22.validators.inputs.maps import Maps
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Body, letter, quoted
from coes_pr22.validators.inputs.sources import Source
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import Leftover
from coes_pr22.validators.inputs.unread_columns import leftover_column, unread_columns
from coes_pr22.validators.tables.base.loaded import Inputs, Notice, Table
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Origin, Schema

_COSTS = "cmg"
_LISTED = 15


class Intake:
    def __init__(self, options: Options, month: Month | None) -> None:
        self.known, self.maps, self.month = Known(options), Maps(), month
        self.inputs = Inputs()
        self.seen: list[SeenBlock] = []
        self.leftovers: list[Leftover] = []
        self.parts: dict[str, list[Part]] = {}
        self.named_tables: Collection[str] = ()
        """Those that some file is named after."""
        self.bars_left_out: set[str] = set()
        self.all_names: dict[str, dict[str, set[str]]] = {}
        """Once all is read: by what they name, each name with the tables that hold it."""
        self.guiding_rows = 0
        """How many rows of maps and aliases were known before the other tables were read."""
        self._waiting: list[tuple[Header, SeenBlock]] = []

    def rows(self, table: str) -> list[Any]:
        return [row for part in self.parts.get(table, ()) if not part.lacks for row in part.rows()]

    def pass_over(self, seen: SeenBlock) -> None:
        self.seen.append(seen)
        reason = seen.reason or Message("maps.ignored")
        if seen.where.area:
            reason = Message("layout.in_range", range=str(seen.where.area), what=reason)
        self.inputs.passed_over.append(Notice(reason, seen.where.origin))

    def refuse(self, seen: SeenBlock, refusal: Refusal, origin: Origin | None = None) -> None:
        seen.state, seen.reason = "faulty", refusal.message
        seen.suspect = refusal.schema.name if refusal.schema else None
        self.seen.append(seen)
        Remarks(self.inputs, origin or seen.where.origin).fault(refusal.message)
        if refusal.schema:
            self._table(refusal.schema).whole = False

    def take(self, header: Header, source: Source, is_guessed: bool) -> None:
        self.seen.append(seen := SeenBlock.of(header.block, "read"))
        schema, remarks = header.schema, self._remarks(seen)
        self._table(schema)
        if is_guessed:
            remarks.assume(Message("reading.by_header", table=schema.name))
        if header.guide.warning:
            remarks.assume(header.guide.warning, schema.clause)
        if schema.streamed and not header.block.sheet.name:
            self._hand_over(header, source, seen)
        # Which bars are used, and the year of a bare `octubre`, are known once the other tables are.
        elif schema.name == _COSTS or (header.titles.names_months and not header.titles.month(self.month)):
            self._waiting.append((header, seen))
        else:
            self._load(header, seen, None, None)

    def load_waiting(self) -> None:
        monthly = [pair for pair in self._waiting if "month" in pair[0].schema.fields]
        costs = [pair for pair in self._waiting if pair[0].schema.name == _COSTS]
        near = (
            self._commonest_month()
            if len(costs) < len(self._waiting) or any(h.titles.names_months for h, _ in costs)
            else None
        )
        for header, seen in self._waiting:
            if header.schema.name != _COSTS and "month" not in header.schema.fields:
                self._load(header, seen, near, None)
        bars = set(map(identity, self.names("bar"))) or None
        for header, seen in costs:
            self._load(header, seen, near, bars)
        near = self._commonest_month() if monthly else None
        for header, seen in monthly:
            self._load(header, seen, near, None)
        self._waiting = []

    def names(self, kind: str) -> set[str]:
        """The names of one kind, such as `bar`, in the rows read so far."""
        parts = (part for own in self.parts.values() for part in own)
        columns = (
            p.run[name]
            for p in parts
            for name, f in p.schema.fields.items()
            if f.column.names == kind and name in p.run
        )
        return set().union(*columns) - {None}

    def _commonest_month(self) -> Month | None:
        runs = (part.run for own in self.parts.values() for part in own if not part.origin.is_ranged)
        days = set().union(*(run.get("date", ()) for run in runs)) - {None}
        return (
            max(Counter(map(Month.of, sorted(days))).items(), key=lambda pair: pair[::-1])[0]
            if days
            else None
        )

    def _table(self, schema: Schema) -> Table:
        return self.inputs.tables.setdefault(schema.name, Table(schema))

    def _remarks(self, seen: SeenBlock) -> Remarks:
        return Remarks(self.inputs, seen.where.origin)

    def _load(
        self, header: Header, seen: SeenBlock, near: Month | None, bars: Collection[str] | None
    ) -> None:
        remarks, body = self._remarks(seen), None
        try:
            loader = Loader(header, remarks, self.month, near, bars)
            parts = loader.parts()
            self.parts.setdefault(header.schema.name, []).extend(parts)
            self.bars_left_out |= loader.bars_left_out
            seen.count, body = loader.count, loader.body
            seen.preview(parts)
        except UnreadableError as fault:
            remarks.fault(fault.message, fault.row)
        self._close(header, seen, remarks, body)

    def _hand_over(self, header: Header, source: Source, seen: SeenBlock) -> None:
        remarks, table = self._remarks(seen), self._table(header.schema)
        try:
            file, letters = streamed_file(header, source, remarks)
            table.origins.append(Origin(source.name, None, letters))
            table.streamed.append(file)
        except UnreadableError as fault:
            remarks.fault(fault.message, fault.row)
        self._close(header, seen, remarks, None)

    def _close(self, header: Header, seen: SeenBlock, remarks: Remarks, body: Body | None) -> None:
        seen.describe(header)
        if remarks.has_faults:
            seen.state = "faulty"
            self._table(header.schema).whole = False
        if header.guide.is_export:
            return
        unread = list(unread_columns(header, body))
        if labels := [quoted(heading.label) or letter(heading.position) for heading, _ in unread]:
            remarks.assume(Message("reading.unread_columns", labels=labels[:_LISTED]))
        self.leftovers += filter(
            None, (leftover_column(header, heading, cells, seen) for heading, cells in unread)
        )
