"""Once every file is read: builds the tables, and accounts for copies, leftovers and remarks."""

import hashlib
from contextlib import suppress
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.copies import rival_stretches, without_copies
from coes_pr22.validators.inputs.guide import Whereabouts
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.joining import assemble
from coes_pr22.validators.inputs.remarks import some_rows
from coes_pr22.validators.inputs.sources import Source
from coes_pr22.validators.inputs.spellings import near_names, unify_names
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import doubts_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Inputs, Notice, ReadFile

_NAMED_FILES = 3


def close(intake: Intake, sources: list[Source], like: Inputs | None) -> None:
    inputs = intake.inputs
    names = intake.all_names = unify_names(
        [part for parts in intake.parts.values() for part in parts], inputs, like
    )
    for name, parts in intake.parts.items():
        parts.sort(key=lambda part: part.origin.file)
        kept, copies = without_copies(parts)
        for seen in intake.seen if copies else ():
            if (
                seen.table == name
                and seen.state == "read"
                and (original := copies.get((seen.where.file, seen.where.sheet)))
            ):
                _pass_over_as_copy(intake, seen, original.name)
        assemble(inputs.tables[name], kept, inputs)
        inputs.doubts += rival_stretches(inputs.tables[name], kept)
    _list_files(intake, sources)
    intake.leftovers = [leftover for leftover in intake.leftovers if leftover.seen.state != "copy"]
    inputs.doubts += doubts_of(intake.leftovers, names, inputs, intake.known.aliases)
    inputs.doubts += near_names(names, intake.bars_left_out)
    # The faults of a map that came with `like` were told with it.
    own = {file.name for file in inputs.files} - {file.name for file in like.files} if like else None
    faults = (*intake.maps.problems, *intake.known.aliases.problems)
    inputs.problems += [problem for problem in faults if own is None or problem.file in own]
    idle = (row for row in intake.maps.rows if row not in intake.maps.used and like is None)
    for origin, rows in grouped(idle, lambda row: row.origin).items():
        what = Message("maps.idle_rows", rows=some_rows(row.line for row in rows), count=len(rows))
        inputs.notices.append(Notice(Message("reading.in_file", file=origin.name, what=what), origin))
    inputs.notices = _folded(inputs.notices)
    inputs.problems.sort(key=lambda problem: problem.file or "")
    inputs.passed_over.sort(key=lambda notice: notice.origin.file)
    intake.seen.sort(key=lambda seen: seen.where.file)


def _pass_over_as_copy(intake: Intake, seen: SeenBlock, original: str) -> None:
    inputs, origin = intake.inputs, seen.where.origin
    seen.state, seen.reason = "copy", Message("reading.copy", other=original)
    if not any(n.origin.name == origin.name and n.message.key == "reading.copy" for n in inputs.passed_over):
        inputs.passed_over.append(Notice(seen.reason, origin))


def _list_files(intake: Intake, sources: list[Source]) -> None:
    inputs, blocks = intake.inputs, grouped(intake.seen, lambda seen: seen.where.file)
    counts: dict[str, dict[str, int | None]] = {source.name: {} for source in sources}
    for seen in intake.seen:
        if seen.table and seen.state in ("read", "faulty"):
            own = counts[seen.where.file]
            is_streamed = seen.where.sheet is None and inputs.tables[seen.table].schema.streamed
            own[seen.table] = None if is_streamed else (own.get(seen.table) or 0) + (seen.count or 0)
    for source in sorted(sources, key=lambda source: not counts[source.name]):
        own, states = counts[source.name], {seen.state for seen in blocks.get(source.name, ())}
        suspects = {seen.suspect for seen in blocks.get(source.name, ()) if seen.suspect}
        # Records that are not loaded, and files that say nothing by their name, are told by their bytes.
        if (None in own.values() or (not own and states & {"unread", "faulty"})) and (
            twin := _twin(source, {*own, *suspects}, inputs)
        ):
            _forget(intake, source, twin)
        elif own:
            # Hashing gigabytes of records goes on while they are being checked.
            inputs.files.append(
                ReadFile(source.path, source.name, inputs.hashing.submit(_digest, source.path), own)
            )
    listed = {file.name for file in inputs.files} | {""}
    inputs.notices = [
        n
        for n in inputs.notices
        if n.origin.file in listed or "ignored" in {s.state for s in blocks.get(n.origin.file, ())}
    ]


def _twin(source: Source, tables: set[str], inputs: Inputs) -> ReadFile | None:
    def constants(name: str) -> list[object]:
        files = (file for table in tables for file in inputs.tables[table].streamed if file.name == name)
        return [series.constants for file in files for series in file.series]

    with suppress(OSError):
        for other in inputs.files:
            is_alike = tables <= other.tables.keys() and constants(other.name) == constants(source.name)
            if (
                is_alike
                and other.path.stat().st_size == source.path.stat().st_size
                and other.sha256 == _digest(source.path)
            ):
                return other
    return None


def _forget(intake: Intake, source: Source, twin: ReadFile) -> None:
    inputs, name = intake.inputs, source.name
    for table in inputs.tables.values():
        table.streamed = [file for file in table.streamed if file.name != name]
        table.origins = [origin for origin in table.origins if origin.file != name]
    inputs.problems = [problem for problem in inputs.problems if problem.file != name]
    inputs.passed_over = [notice for notice in inputs.passed_over if notice.origin.file != name]
    intake.leftovers = [leftover for leftover in intake.leftovers if leftover.seen.where.file != name]
    intake.seen = [seen for seen in intake.seen if seen.where.file != name]
    intake.pass_over(SeenBlock(Whereabouts(name), "copy", Message("reading.copy", other=twin.name)))


def _digest(path: Path) -> str:
    # Large blocks, since after each one this thread has to wait its turn for the interpreter.
    digest, block = hashlib.sha256(), memoryview(bytearray(min(path.stat().st_size, 2**24) + 1))
    with path.open("rb") as stream:
        while size := stream.readinto(block):
            digest.update(block[:size])
    return digest.hexdigest()


def _folded(notices: list[Notice]) -> list[Notice]:
    """One remark covers all the files that it is made of."""

    def what(notice: Notice) -> object:
        inner = notice.message.values.get("what")
        return (inner.render("en"), notice.clause) if isinstance(inner, Message) else id(notice)

    folded = []
    for first, *others in grouped(
        sorted(notices, key=lambda n: (not n.origin.file, n.origin.file)), what
    ).values():
        names = list(dict.fromkeys(notice.origin.name for notice in (first, *others)))
        if len(names) > 1:
            files = (
                names
                if len(names) <= _NAMED_FILES
                else Message("layout.and_more", first=names[0], last=names[-1], count=len(names))
            )
            first = first._replace(
                message=Message("reading.in_file", file=files, what=first.message.values["what"])
            )
        folded.append(first)
    return folded
