"""What a check lacks, in the words of the norm and then under the name that the user would type."""

from collections.abc import Sequence

from coes_pr22.reports.wording import listed
from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.spec.loading import load_messages
from coes_pr22.validators.core.needs import MONTH, SETTINGS, Need

_TABLES = keys("table_names.{}", load_messages("table_names"))
_PLURAL_ARTICLES = ("los ", "las ")


def table_in_words(name: str, lang: Lang) -> str:
    return say(_TABLES[name], lang) if name in _TABLES else say("checked.table", lang, table=name)


def describe_needs(needs: Sequence[str], lang: Lang) -> str:
    """Such as `el Precio Límite (tabla limites)`. Columns of one table are named together."""
    columns: dict[str, list[str]] = {}
    for need in map(Need, needs):
        is_plain_column = need.key and len(need.ways) == 1
        columns.setdefault(need.table if is_plain_column else need, []).extend(
            [need.key] * bool(is_plain_column)
        )
    either = f" {say('notation.or', lang)} "
    return listed(
        (
            _describe(name, names, lang)
            if names
            else either.join(_describe(way.table, [way.key] * bool(way.key), lang) for way in Need(name).ways)
            for name, names in columns.items()
        ),
        lang,
    )


def lacks(needs: Sequence[str], lang: Lang) -> str:
    """Such as `falta el Precio Límite (tabla limites)`."""
    described = describe_needs(needs, lang)
    count = 2 if described.startswith(_PLURAL_ARTICLES) else len(needs)
    return say("checked.lacks", lang, count=count, needs=described)


def _describe(table: str, names: list[str], lang: Lang) -> str:
    if table == MONTH:
        return say("checked.month", lang)
    if names:
        key = "checked.settings" if table == SETTINGS else "checked.columns"
        return say(key, lang, count=len(names), names=listed(names, lang), table=table)
    words = table_in_words(table, lang)
    return say("checked.named_table", lang, words=words, table=table) if table in _TABLES else words
