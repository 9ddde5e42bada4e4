"""Files as people save them in, typed rows that remember their cell out."""

from collections.abc import Iterable, Mapping
from pathlib import Path, PurePath

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.files import FileReader
from coes_pr22.validators.inputs.layout.recognition import naming
from coes_pr22.validators.inputs.names import unify_names
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.sources import find_sources
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem

_OTHER_DATA = (".json", ".xlsb", ".numbers", ".xml", ".zip", ".gz", ".bak", ".feather")


def read_inputs(paths: Iterable[Path], settings: Mapping[str, str]) -> Inputs:
    """Every table in `paths`. Faults are not raised but listed in `Inputs.problems`."""
    paths = list(paths)
    options = Options.of(settings)
    inputs = _read(paths, options)
    # The table `parametros` can hold these settings too, but is known only once all is read.
    if stated := inputs.tables.get("parametros"):
        both = Options.of({**{row.name: row.value or "" for row in stated.rows}, **settings})
        if both != options:
            inputs = _read(paths, both)
    unify_names(inputs)
    return inputs


def _read(paths: list[Path], options: Options) -> Inputs:
    inputs = Inputs()
    for source in find_sources(paths, inputs):
        FileReader(source, inputs, options).read()
    for notice in inputs.passed_over:
        # `deficit.xlsb` must not mean that there were no deficits.
        file = PurePath(notice.origin.file)
        named = naming(file.name.partition(".")[0]) if file.suffix.lower() in _OTHER_DATA else None
        if named and named.is_exact and not inputs.has(named.schema.name):
            inputs.problems.append(Problem(Message("reading.other_format"), notice.origin.file))
    return inputs
