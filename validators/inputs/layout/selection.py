"""Leaves out, before they are converted, the rows that a map excludes and the bars that nothing uses."""

from collections.abc import Callable, Collection, Sequence
from itertools import compress

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.remarks import Remarks
from coes_pr22.validators.inputs.sheet import Body, Cell, text_of
from coes_pr22.validators.inputs.values.cells import ERROR_VALUE, words_of
from coes_pr22.validators.inputs.words import word_key


def select(
    header: Header, body: Body, bars: Collection[str] | None, remarks: Remarks
) -> tuple[int, set[str]]:
    """`bars` are identities. Returns how many rows hold other bars, and the names of those bars."""
    for label, values in header.guide.filters.items():
        heading = header.column(label)
        kept = [*values, ""] if heading is header.pivot else values
        if heading and (count := _keep(body, heading.position, keeper(header, heading, kept))):
            remarks.assume(Message("maps.filtered", count=count, label=label, values=list(values)))
    # A long table in our own layout was made for the case, and is checked whole.
    if bars is None or not (header.keyed or header.guide.is_export):
        return 0, set()
    others = {h.keys["bar"] for h in header.keyed if "bar" in h.keys and identity(h.keys["bar"]) not in bars}
    for heading in header.keyed:
        heading.is_ignored = heading.keys.get("bar") in others
    header.keyed = [heading for heading in header.keyed if not heading.is_ignored]
    if not (place := header.places.get("bar")):
        return 0, others
    target, label = header.schema.fields["bar"], place.label
    names = {
        cell: header.known.aliases.meaning(target, text_of(cell)) for cell in body.distinct[place.position]
    }
    others = {
        name
        for name in names.values()
        if name and identity(name) not in bars and not ERROR_VALUE.fullmatch(name)
    } - {label}
    return _keep(body, place.position, lambda cell: names[cell] not in others), others


def keeper(header: Header, heading: Heading, values: Sequence[str]) -> Callable[[Cell], bool]:
    """Whether a text is one of `values`, however either is spelled."""
    target = header.schema.fields.get(heading.attribute or "")

    def key(text: str) -> object:
        if target is None:
            return identity(text)
        text = header.known.aliases.meaning(target, text)
        words = words_of(target.choices) if target.choices or target.kind is bool else {}
        return words.get(word_key(text), identity(text))

    wanted = set(map(key, values))
    return lambda cell: key(text_of(cell)) in wanted


def _keep(body: Body, at: int, is_kept: Callable[[Cell], bool]) -> int:
    """Returns how many rows go."""
    cells = set(body.columns[at]) if at in body.ready else body.distinct[at]
    verdicts = {cell: is_kept(cell) for cell in cells}
    if all(verdicts.values()):
        return 0
    kept = list(map(verdicts.__getitem__, body.columns[at]))
    remove_rows(body, kept)
    return kept.count(False)


def remove_rows(body: Body, kept: list[bool]) -> None:
    """Before the cells are read: what only these rows held is forgotten."""
    drop_rows(body, kept)
    for at, cells in enumerate(body.columns):
        set_column(body, at, cells)


def set_column(body: Body, at: int, cells: list[Cell]) -> None:
    body.columns[at] = cells
    if at not in body.ready:
        body.distinct[at] = dict(zip(cells, cells, strict=True))


def drop_rows(body: Body, kept: list[bool]) -> None:
    body.lines = list(compress(body.lines, kept))
    for cells in body.columns:
        cells[:] = compress(cells, kept)
