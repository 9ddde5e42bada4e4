"""The order of reading: maps and aliases, then the list of URS, then every other table."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from coes_pr22.validators.inputs.ahead import mapped_ahead
from coes_pr22.validators.inputs.closing import close
from coes_pr22.validators.inputs.files import FileReader
from coes_pr22.validators.inputs.formats.opening import TABLES
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.layout.aliases import Aliases
from coes_pr22.validators.inputs.layout.naming import GUIDING, naming
from coes_pr22.validators.inputs.maps import Maps
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.sources import find_sources
from coes_pr22.validators.inputs.spellings import names_by_kind
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.periods import Month

Rows = dict[str, list[Any]]
_SMALL_FILES_AHEAD = 12


def read_inputs(
    paths: Iterable[Path], settings: Mapping[str, str], month: Month | None = None, like: Inputs | None = None
) -> Inputs:
    """Every table in `paths`. Faults are not raised but listed in `Inputs.problems`.

    `month` dates bare numbers of days. `like` are other files of the same case, whose map, aliases,
    parameters and spellings of names hold for these too.
    """
    return read_all(paths, settings, month, like).inputs


def read_all(
    paths: Iterable[Path], settings: Mapping[str, str], month: Month | None = None, like: Inputs | None = None
) -> Intake:
    """The same, with how each block was understood."""
    paths = list(paths)
    shared = {
        name: like.tables[name].rows if like and name in like.tables else []
        for name in (*GUIDING, "parametros")
    }
    intake = _read(paths, _options(settings, shared["parametros"]), month, shared, like)
    # A map or a parameter that its name did not announce is known only once all is read.
    guiding = {name: [*shared[name], *intake.rows(name)] for name in shared}
    options = _options(settings, guiding["parametros"])
    if options != intake.known.options or sum(len(guiding[name]) for name in GUIDING) != intake.guiding_rows:
        intake.inputs.close()
        intake = _read(paths, options, month, guiding, like, is_complete=True)
    return intake


def _options(settings: Mapping[str, str], parameters: list[Any]) -> Options:
    return Options.of({**{row.name: row.value or "" for row in parameters}, **settings})


def _read(
    paths: list[Path],
    options: Options,
    month: Month | None,
    guiding: Rows,
    like: Inputs | None,
    is_complete: bool = False,
) -> Intake:
    intake = Intake(options, month)
    sources = find_sources(paths, intake.inputs)
    intake.named_tables = {
        named.schema.name
        for s in sources
        if s.path.suffix.lower() in TABLES and (named := naming(s.path.stem))
    }
    files = [FileReader(source, intake) for source in sources]
    for file in files:
        file.read_tables_named(GUIDING)
    rows = {name: [*guiding[name], *([] if is_complete else intake.rows(name))] for name in GUIDING}
    intake.maps, intake.known.aliases = Maps(rows["mapa"]), Aliases(rows["alias"])
    intake.guiding_rows = sum(map(len, rows.values()))
    for file in files:
        file.read_tables_named(("urs",))
    listed = names_by_kind(like) if like else {}
    intake.known.names = {
        kind: {
            *listed.get(kind, ()),
            *(names := intake.names(kind)),
            *(row.name for row in rows["alias"] if row.means in names),
        }
        for kind in ("urs", "bar", "company")
    }
    for file, _ in mapped_ahead(FileReader.load_ahead, files, _SMALL_FILES_AHEAD):
        file.read()
    intake.load_waiting()
    close(intake, sources, like)
    return intake
