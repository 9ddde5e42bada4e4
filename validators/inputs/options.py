"""The settings that settle what a file leaves ambiguous."""

from collections.abc import Mapping
from typing import NamedTuple

from coes_pr22.spec.loading import load_file
from coes_pr22.validators.inputs.words import fold, word_key


class Options(NamedTuple):
    decimal_mark: str | None = None
    encoding: str | None = None
    month_first: bool = False
    stamps: str | None = None
    """`inicio` or `fin`: which end of its interval a time of day marks."""

    @classmethod
    def of(cls, settings: Mapping[str, str]) -> "Options":
        """A value that is not one of its setting's choices is reported later, with the other settings."""
        given = {fold(name): word_key(value) for name, value in settings.items()}
        chosen = {
            name: choice
            for name, entry in load_file("validators/inputs/settings").items()
            for choice in entry["choices"]
            if given.get(name) == word_key(choice)
        }
        return cls(
            {"punto": ".", "coma": ","}.get(chosen.get("separador_decimal", "")),
            chosen.get("codificacion"),
            chosen.get("orden_fecha") == "mes_dia",
            chosen.get("marca_tiempo"),
        )
