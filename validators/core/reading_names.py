"""Readings by their Spanish names. A report always holds the English ones."""

from collections.abc import Mapping

from coes_pr22.spec.language import LANGUAGES, Lang
from coes_pr22.spec.loading import load_file
from coes_pr22.spec.readings import readings
from coes_pr22.validators.inputs.words import fold


def reading_name(name: str, lang: Lang) -> str:
    spanish = load_file("spec/reading_names").get(name)
    return spanish["name"] if spanish and lang == "es" else name


def choice_name(name: str, choice: str, lang: Lang) -> str:
    spanish = load_file("spec/reading_names").get(name)
    return spanish["choices"].get(choice, choice) if spanish and lang == "es" else choice


def reading_option(name: str, choice: str) -> dict[str, str]:
    """What to type after `--reading`, in each language."""
    return {lang: f"{reading_name(name, lang)}={choice_name(name, choice, lang)}" for lang in LANGUAGES}


def in_english(name: str, choice: str) -> tuple[str, str]:
    """Each may be in either language, with any case and accents. What is unknown comes back as typed."""
    name = _meant(name, {reading_name(known, lang): known for known in readings() for lang in LANGUAGES})
    choices = readings()[name].choices if name in readings() else ()
    return name, _meant(choice, {choice_name(name, c, lang): c for c in choices for lang in LANGUAGES})


def _meant(typed: str, names: Mapping[str, str]) -> str:
    return next((known for spelling, known in names.items() if fold(spelling) == fold(typed)), typed)
