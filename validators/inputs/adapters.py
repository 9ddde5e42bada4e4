"""Tells COES's own files by what `adapters.yaml` declares of them."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from coes_pr22.spec.language import Message, keys
from coes_pr22.spec.loading import load_file
from coes_pr22.validators.inputs.guide import IGNORE, Guide, header_key
from coes_pr22.validators.inputs.layout.block import Block
from coes_pr22.validators.inputs.layout.labels import may_be_label, split_unit
from coes_pr22.validators.inputs.sheet import text_of
from coes_pr22.validators.inputs.words import fold

_WARNINGS = keys("layout.{}", ["preliminary"])


def _adapters() -> list[Mapping[str, Any]]:
    return list(load_file("validators/inputs/adapters").values())


def is_cost_component(name: str) -> bool:
    """Told by the name alone, so that the sheet is never loaded."""
    return any(one["table"] == IGNORE and re.search(one["name"], fold(name)) for one in _adapters())


def adapter_of(block: Block) -> Guide | None:
    rows = [{_key(text): text for text in row if may_be_label(text)} for row in block.texts]
    for adapter in _adapters():
        if adapter["table"] != IGNORE and _applies(adapter, block, rows):
            return Guide(
                adapter["table"],
                columns={header_key(header): name for header, name in adapter.get("columns", {}).items()},
                across=adapter.get("across", ()),
                cells=adapter.get("cells"),
                unit=adapter.get("unit"),
                is_export=True,
                warning=Message(_WARNINGS[adapter["warning"]]) if "warning" in adapter else None,
            )
    return None


@lru_cache(maxsize=4096)
def _key(label: str) -> str:
    return fold(split_unit(text_of(label))[0])


def _applies(adapter: Mapping[str, Any], block: Block, rows: list[dict[str, str]]) -> bool:
    if not re.search(adapter.get("name", ""), fold(block.names[0])):
        return False
    if not (headers := adapter.get("headers")):
        return True
    index = next((index for index, labels in enumerate(rows) if labels.keys() >= set(headers)), None)
    if index is None:
        return False
    titles = [*map(fold, block.names), *(label for labels in rows[:index] for label in labels)]
    at, depth = block.head[index].index(rows[index][headers[0]]), int(adapter.get("header_rows", 1))
    beneath = [
        bool(row[at : at + 1] and text_of(row[at])) for row in block.head[index + 1 : index + depth + 1]
    ]
    is_as_deep = depth == 1 or beneath == [False] * (depth - 1) + [True]
    return is_as_deep and any(re.search(adapter.get("title", ""), title) for title in titles)
