"""The Python API, on which the command line and the web page are built."""

import gc
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import localcontext
from pathlib import Path
from typing import Literal, TypedDict, Unpack, overload

from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import LANGUAGES, Lang, Message, default_language
from coes_pr22.validators.core.assembly import Outcome, assemble
from coes_pr22.validators.core.case import Case, Progress, no_progress
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.nothing_ran import why_nothing_ran
from coes_pr22.validators.core.opening import open_case
from coes_pr22.validators.core.reading_effects import add_reading_effects
from coes_pr22.validators.core.report import Finding, MonthlyReports, Report
from coes_pr22.validators.core.run import months_of, run_checks
from coes_pr22.validators.tables.base.problems import InputError, Problem

__all__ = ["Finding", "InputError", "MonthlyReports", "Outcome", "Report", "audit", "award", "size"]

PathLike = str | os.PathLike[str]


EVERY_MONTH = "all"


class _Choices(TypedDict, total=False):
    lang: Lang | None
    parameters: Mapping[str, object]
    """As `--set`."""
    readings: Mapping[str, str]
    """As `--reading`."""
    compare_readings: bool
    company: str | None
    own: PathLike | Iterable[PathLike]


class Options(_Choices, total=False):
    month: str | None
    """`YYYY-MM`."""


@overload
def audit(*paths: PathLike, month: Literal["all"], **options: Unpack[_Choices]) -> MonthlyReports: ...  # type: ignore[overload-overlap]
@overload
def audit(*paths: PathLike, month: str | None = None, **options: Unpack[_Choices]) -> Report: ...
def audit(*paths: PathLike, month: str | None = None, **options: Unpack[_Choices]) -> Report | MonthlyReports:
    """Runs every check that the tables in `paths` allow. Raises `InputError` if they cannot be used."""
    if month == EVERY_MONTH:
        outcomes = run_months("audit", paths, {**options, "month": None})
        return MonthlyReports(months=[outcome.report for outcome in outcomes])
    return run("audit", paths, {**options, "month": month}).report


def award(*paths: PathLike, **options: Unpack[Options]) -> Report:
    """Awards the coverage market (Anexo VIII)."""
    return run("award", paths, options).report


def size(*paths: PathLike, **options: Unpack[Options]) -> Report:
    """Sizes the required and the minimum reserve (Anexos II and IX) for `month`."""
    return run("size", paths, options).report


def run(job: Job, paths: Iterable[PathLike], options: Options, progress: Progress = no_progress) -> Outcome:
    with opened(paths, options, progress) as case:
        return _judged(case, job, options)


def run_months(
    job: Job, paths: Iterable[PathLike], options: Options, progress: Progress = no_progress
) -> list[Outcome]:
    """The files are read once, so that a run of dear periods may cross from one month to the next."""
    with opened(paths, {**options, "month": None}, progress) as case:
        if not (months := months_of(case, job)):
            raise InputError([Problem(Message("cli.no_months"), "--month")])
        return [_judged(case.in_month(month), job, options) for month in months]


def _judged(case: Case, job: Job, options: Options) -> Outcome:
    log = run_checks(case, job)
    if not log.has_run:
        raise InputError(why_nothing_ran(case, job))
    if options.get("compare_readings"):
        add_reading_effects(case, job, log)
    return Outcome(case, log, assemble(case, log, job, language_of(options)))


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
    own = options.get("own") or ()
    try:
        with (
            localcontext(EXACT),
            _collector_paused(),
            open_case(
                map(Path, paths),
                options.get("month"),
                options.get("parameters"),
                options.get("readings"),
                progress,
                options.get("company"),
                map(Path, [own] if isinstance(own, str | os.PathLike) else own),
            ) as case,
        ):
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
