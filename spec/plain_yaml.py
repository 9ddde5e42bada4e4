"""YAML as texts, lists and mappings."""

from collections.abc import Callable
from typing import Any

import yaml

# The base loader keeps every scalar as text, so 1.10 never becomes a float nor "no" a boolean.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def parsed(data: bytes) -> dict[str, Any]:
    parser = _LOADER(data)
    while not isinstance(event := parser.get_event(), yaml.NodeEvent | yaml.StreamEndEvent):
        pass
    entries: dict[str, Any] = _built(event, parser.get_event, {})
    return entries


def _built(event: Any, following: Callable[[], Any], anchored: dict[str, Any]) -> Any:
    """What `yaml.load` builds, but straight from the parser's events: a run with no cache waits for it."""
    value: Any
    if isinstance(event, yaml.ScalarEvent):
        value = event.value
    elif isinstance(event, yaml.MappingStartEvent):
        value = {}
        while not isinstance(key := following(), yaml.MappingEndEvent):
            name = _built(key, following, anchored)
            value[name] = _built(following(), following, anchored)
    elif isinstance(event, yaml.SequenceStartEvent):
        value = []
        while not isinstance(item := following(), yaml.SequenceEndEvent):
            value.append(_built(item, following, anchored))
    else:
        return anchored[event.anchor]
    if event.anchor:
        anchored[event.anchor] = value
    return value
