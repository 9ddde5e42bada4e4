"""Figures of COES's that were given, though the check that would confirm them could not run."""

from collections.abc import Iterable, Iterator, Sequence

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.needs_in_words import needs_text
from coes_pr22.validators.core.settings import CONFIRM_ALL
from coes_pr22.validators.core.verdicts import Run


def report_unconfirmed(case: Case, log: Log, declared: Iterable[Check], runs: Sequence[Run]) -> None:
    """A figure that fed no check leaves the case open. One that fed another is an assumption of its answer.

    A liquidation needs the prices, and few who check one hold every offer. `CONFIRM_ALL` asks for both.
    """
    used = {table for run in runs if run.has_worked for table in run.tables}
    taken: list[Need] = []
    for clause, figures, missing in _unconfirmed(case, log, declared):
        values = {"figures": needs_text(figures), "missing": needs_text(missing)}
        if figures[0].table not in used:
            log.incomplete(clause, Message("verdicts.unused", **values))
        elif case.get(CONFIRM_ALL):
            log.incomplete(clause, Message("verdicts.unconfirmed", **values))
        else:
            taken += figures
    if taken:
        log.assume(Message("verdicts.taken_as_given", figures=needs_text(taken)))


def _unconfirmed(
    case: Case, log: Log, declared: Iterable[Check]
) -> Iterator[tuple[str, list[Need], list[Need]]]:
    for check in declared:
        for clause, figures in check.confirms.items():
            missing = [need for skipped, needs in log.skipped if skipped == clause for need in needs]
            if missing and (given := [figure for figure in figures if case.inputs.has_values(figure)]):
                yield clause, given, list(dict.fromkeys(missing))
