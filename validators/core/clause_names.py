"""The clauses that a citation or a symbol names, in whatever usual form it is written."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.notation import variable
from coes_pr22.spec.clauses import PARTS, clauses
from coes_pr22.spec.guidance import above, guidance
from coes_pr22.spec.loading import load_file
from coes_pr22.validators.core.catalogue import CatalogueEntry, catalogue
from coes_pr22.validators.inputs.words import unaccented

_ANEXOS = PARTS[2:]
GREEK = {"α": "alfa", "β": "beta", "δ": "delta", "σ": "sigma", "μ": "mu", "τ": "tau"}

# Applied in order, they take `literal d) del numeral 8.1.3` to `8 1 3 d`. The site's script applies them too,
# so they keep to the syntax that Python and JavaScript share.
CITATION_REWRITES = (
    *GREEK.items(),
    (r"[^a-z0-9]+", " "),
    (r"\b(informe )?(n |no |nro )?0?75 2026 grt\b", " "),
    (r"\b(pr ?|procedimiento tecnico (del )?(coes )?(n |no )?)22\b|\b2020\b|\bos cd\b", " "),
    (r"\b(numeral|numerales|num|articulo|art|article|clausula|clause|seccion|section|punto)\b", " "),
    (r"\b(resolucion|resolution|res|osinergmin|coes|proyecto|draft|n|no|nro|del|de|la|el|en|of|the)\b", " "),
    (r" +", " "),
    (r"\b(primera|first|1ra|1era)\b", "1"),
    (r"\b(segunda|second|2da)\b", "2"),
    (r"\b(disposicion(es)? transitorias?|transitory provisions?|d t)\b|\bdt(?=[ 12]|$)", " dt "),
    (r"^(.*) dt (.*)$", r"dt \1 \2"),
    (r"^(.*)\b(?:literal|lit|inciso|inc|letra|item|paragraph) ([a-z]{1,3})\b(.*)$", r"\1 \3 \2"),
    (r"([0-9])([a-j]|ii|iii)\b", r"\1 \2"),
    (r"^(.*)\b(?:anexo|annex) ([ivx]+|[0-9]+)\b(.*)$", r"anexo\2 \1 \3"),
    (r"^(.*)\br?([0-9]{3}) 20[0-9][0-9]\b(.*)$", r"r\2 \1 \3"),
    (r"^(r[0-9]{3}) +(?:anexo[a-z0-9]+|iv|a3)\b", r"\1"),
    (r"^anexo([ivx]+)\b", r"\1"),
    (r" +", " "),
)


def citation_key(text: str) -> str:
    key = unaccented(text)
    for pattern, replacement in CITATION_REWRITES:
        key = re.sub(pattern, replacement, key)
    return key.strip()


@lru_cache(maxsize=1024)
def symbol_key(text: str) -> str:
    """The same for `P_act,i` and `pacti`, and for `α` and `alfa`."""
    return re.sub("[^a-z0-9]", "", "".join(GREEK.get(letter, letter) for letter in unaccented(text)))


@cache
def cited() -> dict[str, list[str]]:
    """The ids for each citation's key. A numeral or an anexo gives all its clauses."""
    found: dict[str, list[str]] = {}
    for clause in clauses():
        for name in [*above(clause), *guidance(clause).folds]:
            if clause not in (ids := found.setdefault(citation_key(name), [])):
                ids.append(clause)
    found |= {citation_key(clause): [clause] for clause in clauses()}
    for key, ids in list(found.items()):
        first, space, rest = key.partition(" ")
        if first.upper() in _ANEXOS:
            found[f"anexo{_ANEXOS.index(first.upper()) + 1}{space}{rest}"] = ids
    return found


@cache
def defining() -> dict[str, list[str]]:
    """The ids for each symbol's key: the glossary's, or else those that give it, or else that use it."""
    found: dict[str, list[str]] = {}
    for symbols in reversed(list(_symbols())):
        level: dict[str, list[str]] = {}
        for symbol, clause in symbols:
            if len(key := symbol_key(symbol)) > 1 and clause not in level.setdefault(key, []):
                level[key].append(clause)
        found |= level
    return {key: [clause for clause in clauses() if clause in ids] for key, ids in found.items()}


def _symbols() -> Iterator[list[tuple[str, str]]]:
    glossary, known = load_file("spec/glossary").values(), formulas().values()
    yield [(symbol, entry["clause"]) for entry in glossary for symbol in entry.get("symbols", ())]
    yield [(symbol, formula.clause) for formula in known for symbol in formula.symbol.split(", ")]
    yield [(variable(name)["symbol"], formula.clause) for formula in known for name in formula.units]


def clauses_named(text: str) -> list[CatalogueEntry]:
    ids = cited().get(citation_key(text)) or defining().get(symbol_key(text), [])
    return [catalogue()[clause] for clause in ids]
