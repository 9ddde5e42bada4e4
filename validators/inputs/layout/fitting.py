"""How well a block's header fits a table."""

from functools import cache

from coes_pr22.validators.inputs.guide import NO_GUIDE, Guide
from coes_pr22.validators.inputs.layout.block import Block
from coes_pr22.validators.inputs.layout.header import find_header
from coes_pr22.validators.inputs.layout.labels import aliases, split_unit, value_fields
from coes_pr22.validators.inputs.layout.model import Header, Known
from coes_pr22.validators.inputs.layout.naming import GUIDING
from coes_pr22.validators.inputs.words import word_key
from coes_pr22.validators.tables.base.schema import Schema, schemas


def resembles(header: Header | None) -> bool:
    """Whether its columns give half of what the table requires."""
    if header is None:
        return False
    required = [name for name, f in header.schema.fields.items() if not f.optional]
    given = header.given_by_columns.union(
        *(series.keys.keys() | series.columns.keys() for series in header.series)
    )
    found = len(given.intersection(required))
    return 2 * found >= len(required) and (len(header.read) > 1 or not header.unknown or len(required) == 1)


def fitting(block: Block, guide: Guide = NO_GUIDE, known: Known | None = None) -> list[Header]:
    """The tables that the header fits best, with no help from a name."""
    headers = (
        find_header(block, schema, guide, known)
        for schema in mentioned(block, guide)
        if _may_be_whole(schema, block, guide)
    )
    fits = [header for header in headers if header and _fits(header)]
    most = max((len(header.read) for header in fits), default=0)
    return sorted((h for h in fits if len(h.read) == most), key=lambda header: header.schema.name)


def mentioned(block: Block, guide: Guide) -> list[Schema]:
    """The tables of which the block names two columns, or one and a term. It spares trying the rest."""
    return [
        s
        for s in schemas().values()
        if guide.is_mapped or len(_mentions(s, block)) + ("term" in s.fields) > 1
    ]


def _may_be_whole(schema: Schema, block: Block, guide: Guide) -> bool:
    required = {name for name, target in value_fields(schema).items() if not target.optional}
    return guide.is_mapped or "term" in schema.fields or required <= _mentions(schema, block)


def _mentions(schema: Schema, block: Block) -> set[str]:
    return {alias.attribute for key, alias in aliases(schema).items() if key in block.phrases}


def _fits(header: Header) -> bool:
    unknown = {word_key(split_unit(heading.label)[0]) for heading in header.unknown if not heading.is_total}
    if len(header.read) < 2 or 3 * len(unknown) > len(header.read) or header.missing or header.fault:
        return False
    # `ofertas` less a column must not pass for `cobertura` with a spare one.
    if not unknown.isdisjoint(_key_columns()) or header.has_guesses:
        return False
    # Bare numbers under hours or names could be anything; under `RAd` and `AR` they could not.
    said = [stated for stated in header.stated.values() if stated.source != "map"]
    return all(not h.is_implied or "term" in h.keys for h in header.keyed) and (
        bool(header.keyed) or len(said) < len(header.places) - 1 or not said
    )


@cache
def _key_columns() -> set[str]:
    fields = (
        schema.fields[name]
        for schema in schemas().values()
        for name in schema.key
        if schema.name not in GUIDING
    )
    return {word_key(f.column.name) for f in fields if f.column.names != "company"}


def is_complete(header: Header | None) -> bool:
    return header is not None and not header.missing and not header.fault


def is_usable(header: Header | None) -> bool:
    """Complete, but for values that another block may give."""
    return header is not None and not header.lacking and not header.fault


def is_likely(header: Header | None) -> bool:
    """Usable, and not only on the word of its titles while its own columns say something else."""
    return header is not None and is_usable(header) and (resembles(header) or not header.unknown)
