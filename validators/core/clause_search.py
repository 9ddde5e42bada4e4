"""Finds clauses by a citation, a symbol, some words or a whole question.

The site's `assets/clause-search.js` repeats `search` over `portable_index`, and a test holds the two alike.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from coes_pr22.rules.engine.notation import variable
from coes_pr22.spec.analysis import answers_on, changes_to
from coes_pr22.spec.guidance import above, guidance
from coes_pr22.spec.language import LANGUAGES, Text
from coes_pr22.spec.loading import load_file
from coes_pr22.validators.core import clause_names
from coes_pr22.validators.core.catalogue import CatalogueEntry, catalogue
from coes_pr22.validators.inputs.words import unaccented

_WORD = r"[a-z]+\.[0-9][0-9a-z.]*[0-9a-z]|[a-z]+\.[0-9]|[0-9]+(?:[.:][0-9]+)*|[a-z][a-z0-9]*|[α-ω]"
# A stem is a word without its plural, gender or verb ending, cut short: penalidades and penalizar are penali.
_ENDING = r"^([a-z]{3,}?)(?:arse|aron|ando|ad[oa]s?|id[oa]s?|ies|ing|ed|[aei]r|[ae]n|[aeo]s?|[sy])$"
_STEM_LETTERS = 6
_SHORTEST_START = 3
_KEYWORDS = 2
"""Up to this many words must all be found. More are a question, which no clause holds whole."""
_MOST_PARTIAL = 10
_TITLE, _SUMMARY, _CONTEXT = 3.0, 1.0, 0.4


def search(text: str) -> list[CatalogueEntry]:
    """Best first: the clauses that the text names, then those that hold its words."""
    if not text.strip():
        return list(catalogue().values())
    named = [entry.clause.id for entry in clause_names.clauses_named(text)]
    stems = list(dict.fromkeys(_stems(text)))
    found = _ranked(stems) if len(stems) == 1 or not named else []
    return [catalogue()[clause] for clause in dict.fromkeys([*named, *found])]


def _ranked(stems: list[str]) -> list[str]:
    weights = [_weights_of(stem) for stem in stems]
    scores = {clause: sum(weight.get(clause, 0) for weight in weights) for clause in catalogue()}
    ranked = sorted(filter(scores.__getitem__, scores), key=lambda clause: -scores[clause])
    whole = [clause for clause in ranked if all(clause in weight for weight in weights)]
    if whole and len(stems) <= _KEYWORDS:
        return whole
    near = [clause for clause in ranked[:_MOST_PARTIAL] if 2 * scores[clause] >= scores[ranked[0]]]
    return [clause for clause in ranked if clause in whole or clause in near]


def _weights_of(stem: str) -> Mapping[str, int]:
    """An unknown stem may be the start of a word, as while it is being typed."""
    if stem in _index() or len(stem) < _SHORTEST_START:
        return _index().get(stem, {})
    return {c: w for other, found in _index().items() if other.startswith(stem) for c, w in found.items()}


def _stems(text: str) -> list[str]:
    return [_stem(word) for word in re.findall(_WORD, unaccented(text)) if word not in _empty_words()]


@cache
def _stem(word: str) -> str:
    return re.sub(_ENDING, r"\1", word)[:_STEM_LETTERS] if word.isalpha() else word


@cache
def _empty_words() -> frozenset[str]:
    return frozenset(_both(load_file("spec/search")["empty_words"]).split())


@cache
def _index() -> dict[str, dict[str, int]]:
    """Each stem's BM25 weight in each clause, as a whole number so that no two machines rank differently."""
    counts: dict[str, dict[str, float]] = {}
    for clause, entry in catalogue().items():
        for weight, text in _fields(entry):
            stems = _stems(text)
            # A long text says less with each word.
            share = weight / (0.6 + 0.4 * max(len(stems), 40) / 40)
            for stem, count in Counter([*stems, *_everyday_stems(stems)]).items():
                found = counts.setdefault(stem, {})
                found[clause] = found.get(clause, 0) + share * count
    return {stem: _weighed(found) for stem, found in sorted(counts.items())}


def _weighed(counts: Mapping[str, float]) -> dict[str, int]:
    rarity = math.log(1 + len(catalogue()) / len(counts))
    return {clause: math.ceil(100 * rarity * count / (count + 2)) for clause, count in counts.items()}


def _fields(entry: CatalogueEntry) -> Iterator[tuple[float, str]]:
    clause, duty = entry.clause, guidance(entry.clause.id).duty
    terms = [e for e in load_file("spec/glossary").values() if clause.id in e.get("leads_to", ())]
    headings = filter(None, map(load_file("spec/outline").get, above(clause.id)))
    yield _TITLE, f"{clause.id} {_both(clause.title)}"
    yield _TITLE, _both(*(term["words"] for term in terms))
    yield _SUMMARY, _both(clause.summary)
    yield _SUMMARY, _both(*(answer.text for answer in answers_on(clause.id)))
    yield _CONTEXT, _both(*headings, *(reading.title for reading in entry.readings))
    yield _CONTEXT, _both(*(text for change in changes_to(clause.id) for text in (change.title, change.now)))
    yield _CONTEXT, _both(duty.when) if duty else ""
    symbols = {variable(name)["symbol"] for formula in entry.formulas for name in formula.units}
    yield _CONTEXT, " ".join(sorted(symbols))


def _everyday_stems(stems: list[str]) -> Iterator[str]:
    """A text that has a term of the glossary counts as having its everyday words."""
    text = f" {' '.join(stems)} "
    for term, everyday in _everyday():
        if f" {term} " in text:
            yield from everyday


@cache
def _everyday() -> list[tuple[str, list[str]]]:
    entries = [entry for entry in load_file("spec/glossary").values() if "words" in entry]
    return [
        (" ".join(_stems(e["term"]["es"].partition("(")[0])), list(dict.fromkeys(_stems(_both(e["words"])))))
        for e in entries
    ]


def _both(*texts: Text) -> str:
    return " ".join(text[lang] for text in texts for lang in LANGUAGES)


def portable_index() -> dict[str, Any]:
    """All that a script needs to find what `search` finds. Clauses are given by their position."""
    position = {clause: index for index, clause in enumerate(catalogue())}
    return {
        "rewrites": [[pattern, new.replace("\\", "$")] for pattern, new in clause_names.CITATION_REWRITES],
        "greek": clause_names.GREEK,
        "cited": {key: [position[c] for c in ids] for key, ids in clause_names.cited().items()},
        "defining": {key: [position[c] for c in ids] for key, ids in clause_names.defining().items()},
        "word": _WORD,
        "ending": _ENDING,
        "emptyWords": sorted(_empty_words()),
        "stemLetters": _STEM_LETTERS,
        "shortestStart": _SHORTEST_START,
        "keywords": _KEYWORDS,
        "mostPartial": _MOST_PARTIAL,
        "weights": [[s, [[position[c], w] for c, w in found.items()]] for s, found in _index().items()],
    }
