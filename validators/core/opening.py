"""From the user's paths and choices to a case."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import default_choices
from coes_pr22.validators.core.case import Case, Choices, Progress, no_progress
from coes_pr22.validators.core.company import company_named
from coes_pr22.validators.core.reading_names import in_english
from coes_pr22.validators.core.settings import default_settings, given_settings, parse_month, reading_problems
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.integrity import verify
from coes_pr22.validators.tables.base.problems import InputError, Problem


@contextmanager
def open_case(
    paths: Iterable[Path],
    month: str | None = None,
    settings: Mapping[str, object] | None = None,
    readings: Mapping[str, str] | None = None,
    progress: Progress = no_progress,
    company: str | None = None,
    own_paths: Iterable[Path] = (),
) -> Iterator[Case]:
    """Raises `InputError` with every fault of the files and of the options."""
    settings, own_paths = settings or {}, list(own_paths)
    readings = dict(in_english(name, choice) for name, choice in (readings or {}).items())
    as_text = {name: str(value) for name, value in settings.items()}
    chosen_month = parse_month(month) if month else None
    with ExitStack() as files:
        inputs = files.enter_context(closing(read_inputs(paths, as_text, chosen_month)))
        own = (
            files.enter_context(closing(read_inputs(own_paths, as_text, chosen_month, like=inputs)))
            if own_paths
            else None
        )
        inputs.problems += verify(inputs)
        given = given_settings(inputs, settings)
        problems = [*inputs.problems, *reading_problems(readings)]
        if own:
            problems += [*own.problems, *verify(own)]
            if not own.tables and not own.problems:
                problems.append(Problem(Message("company.own_is_empty"), "--own"))
        if month and not chosen_month:
            problems.append(Problem(Message("input.bad_month", month=month), "--month"))
        if problems:
            raise InputError(problems)
        company = None if company is None else company_named(inputs, company)
        choices = Choices({**default_choices(), **readings})
        yield Case(
            inputs,
            default_settings() | given,
            choices,
            chosen_month,
            progress,
            company,
            own,
            frozenset(given),
        )
