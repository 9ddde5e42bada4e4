"""What a check lacks, in the words of the norm and then under the name that the user would type."""

import re
from collections.abc import Iterable, Sequence

from coes_pr22.spec.language import LANGUAGES, Lang, Text, keys, say
from coes_pr22.spec.loading import load_messages
from coes_pr22.validators.core.needs import MONTH, SETTINGS, Need, Needed, need
from coes_pr22.validators.tables.base.grouping import grouped

_TABLES = keys("table_names.{}", load_messages("table_names"))
_SOUNDS_LIKE_I = "h?[ií](?![aeo])"
_PLURAL_ARTICLES = ("los ", "las ")


def listed(items: Iterable[str], lang: Lang, most: int | None = None) -> str:
    """`a, b and c`; beyond `most` items, the rest are only counted."""
    names = list(dict.fromkeys(items))
    if most and len(names) > most + 1:
        names[most:] = [say("in_words.more", lang, count=len(names) - most)]
    if len(names) < 2:
        return "".join(names)
    key = "in_words.and_before_i" if re.match(_SOUNDS_LIKE_I, names[-1].lower()) else "in_words.and"
    return say(key, lang, first=names[:-1], last=names[-1])


def table_in_words(name: str, lang: Lang) -> str:
    return say(_TABLES[name], lang) if name in _TABLES else say("in_words.table", lang, table=name)


def describe_needs(needs: Sequence[str], lang: Lang) -> str:
    """Such as `el Precio Límite (tabla limites)`. Columns of one table are named together."""
    alike = grouped(map(Need, needs), lambda each: each.table if len(each.ways) == 1 else each).values()
    return listed(
        (_describe(n, lang) if len(n[0].ways) == 1 else _either(n[0].ways, lang) for n in alike), lang
    )


def needs_text(needs: Iterable[Needed]) -> Text:
    """The same in both languages, as a value of a `Message`."""
    named = list(map(need, needs))
    return {lang: describe_needs(named, lang) for lang in LANGUAGES}


def lacks(needs: Sequence[str], lang: Lang) -> str:
    """Such as `falta el Precio Límite (tabla limites)`."""
    described = describe_needs(needs, lang)
    count = 2 if described.startswith(_PLURAL_ARTICLES) else len(needs)
    return say("in_words.lacks", lang, count=count, needs=described)


def _describe(alike: list[Need], lang: Lang) -> str:
    table, names = alike[0].table, [each.key for each in alike if each.key]
    if table == MONTH:
        return say("in_words.month", lang)
    if names:
        key = "in_words.settings" if table == SETTINGS else "in_words.columns"
        return say(key, lang, count=len(names), names=listed(names, lang), table=table)
    words = table_in_words(table, lang)
    return say("in_words.named_table", lang, words=words, table=table) if table in _TABLES else words


def _either(ways: list[Need], lang: Lang) -> str:
    first, *others = ways
    if len(others) > 1 and first in _TABLES and not any(way.key for way in others):
        words = table_in_words(first, lang)
        return say("in_words.or_other_tables", lang, words=words, table=first, others=others)
    return f" {say('notation.or', lang)} ".join(_describe([way], lang) for way in ways)
