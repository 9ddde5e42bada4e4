"""The Python API, on which the command line and the web page are built."""

import gc
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from decimal import localcontext
from pathlib import Path
from typing import TypedDict, Unpack

from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import LANGUAGES, Lang, Message, default_language
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.case import Case, Progress, load_case, no_progress
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.reading_effects import add_reading_effects
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.core.run import run_checks, why_nothing_ran
from coes_pr22.validators.tables.base.problems import InputError

__all__ = ["Finding", "InputError", "Report", "audit", "award", "size"]

PathLike = str | os.PathLike[str]


class Options(TypedDict, total=False):
    month: str | None
    """`YYYY-MM`."""
    lang: Lang | None
    parameters: Mapping[str, object]
    """As `--set`."""
    readings: Mapping[str, str]
    """As `--reading`."""
    compare_readings: bool


def audit(*paths: PathLike, **options: Unpack[Options]) -> Report:
    """Runs every check that the tables in `paths` allow. Raises `InputError` if they cannot be used."""
    return run("audit", paths, options).report


def award(*paths: PathLike, **options: Unpack[Options]) -> Report:
    """Awards the coverage market (Anexo VIII)."""
    return run("award", paths, options).report


def size(*paths: PathLike, **options: Unpack[Options]) -> Report:
    """Sizes the required and the minimum reserve (Anexos II and IX) for `month`."""
    return run("size", paths, options).report


@dataclass(frozen=True)
class Outcome:
    case: Case
    report: Report


def run(job: Job, paths: Iterable[PathLike], options: Options, progress: Progress = no_progress) -> Outcome:
    with opened(paths, options, progress) as case:
        log = run_checks(case, job)
        if not log.has_run:
            raise InputError(why_nothing_ran(case, job))
        if options.get("compare_readings"):
            add_reading_effects(case, job, log)
        return Outcome(case, assemble(case, log, job, language_of(options)))


def language_of(options: Options) -> Lang:
    lang = options.get("lang") or default_language()
    if lang not in LANGUAGES:
        raise InputError(Message("input.bad_language", language=lang))
    return lang


@contextmanager
def opened(paths: Iterable[PathLike], options: Options, progress: Progress = no_progress) -> Iterator[Case]:
    """The case in `paths`. Inside, arithmetic is exact and input errors speak the chosen language."""
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unknown options: {', '.join(sorted(unknown))}")
    lang = language_of(options)
    try:
        with localcontext(EXACT), _collector_paused():
            month, parameters, readings = (
                options.get("month"),
                options.get("parameters"),
                options.get("readings"),
            )
            case = load_case(map(Path, paths), month, parameters or {}, readings or {}, progress)
            with closing(case.inputs):
                yield case
    except InputError as error:
        error.lang = lang
        raise


@contextmanager
def _collector_paused() -> Iterator[None]:
    # The rows live for the whole run, so scanning them for garbage again and again only costs time.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
