"""6.1, 13.2.2 and I.2.10: each URS's states, against its other signals and what it was charged."""

from collections.abc import Callable
from operator import attrgetter

from coes_pr22.rules.anexo_i import UrsState, is_beyond_its_conduct, is_disconnected
from coes_pr22.rules.anexo_iii import deficit_overstated, deficit_understated
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_06 import left_while_programmed
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.realtime.clock import days_of, seconds, slot_of
from coes_pr22.validators.realtime.deficits import Side, each_tracked_hour
from coes_pr22.validators.realtime.evidence import DIRECTION_WORDS, daily
from coes_pr22.validators.realtime.passes import AGC_MONTHS, audited_records
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import STATE, Stretch
from coes_pr22.validators.realtime.settings import MW_TOLERANCE
from coes_pr22.validators.tables.liquidation import Deficit, Reserve
from coes_pr22.validators.tables.realtime import AgcOutage

_UNCHARGED: dict[UrsState, tuple[str, str]] = {
    "INACTIVO": ("13.2.2", "realtime.inactive_uncharged"),
    "DESCONECTADO": ("6.1", "realtime.disconnected_uncharged"),
}


@check("6.1", "I.2.10", area="realtime", needs=(STATE, Reserve), uses=(Deficit, AgcOutage), months=AGC_MONTHS)
def states_agree_with_charges(case: Case, log: Log) -> None:
    log.days_now |= days_of(audited_records(case).span)
    judged = 0
    for up, down in each_tracked_hour(case):
        judged += up.ms_of(attrgetter("state")) > 0
        _check_signals(log, up)
        away = seconds(up.ms_of(_is_in("DESCONECTADO")))
        if any(left_while_programmed(away, side.programme.highest) for side in (up, down)):
            log.warning(
                "6.1", Message("realtime.disconnected", urs=up.urs, seconds=away), **daily(up.hour, up.urs)
            )
        for side in (up, down):
            _check_charge(case, log, side)
            _check_blame(case, log, side)
    for clause in ("6.1", "I.2.10"):
        log.judged(clause, judged, "periods")


def _is_in(state: UrsState) -> Callable[[Stretch], bool]:
    return lambda stretch: stretch.state == state


def _check_signals(log: Log, one: Side) -> None:
    for key, ms in (
        (
            "realtime.in_control_while_away",
            one.ms_of(lambda s: s.has_group_in_control and is_disconnected(s.state)),
        ),
        ("realtime.states_differ", one.ms_of(attrgetter("states_differ"))),
    ):
        # Signals that are scanned apart disagree for a few cycles at each change.
        if not is_slight(ms):
            log.warning("I.2.10", Message(key, urs=one.urs, seconds=seconds(ms)), **daily(one.hour, one.urs))


def _terms(one: Side) -> dict[str, object]:
    day, period = slot_of(one.hour)
    return {
        "urs": one.urs,
        "date": day,
        "period": period,
        "direction": Message(DIRECTION_WORDS[DIRECTIONS[one.side]]),
    }


def _check_charge(case: Case, log: Log, one: Side) -> None:
    for state, (clause, key) in _UNCHARGED.items():
        # What the response model already charges is told with the deficits.
        ms = one.ms_of(_is_in(state))
        if ms and not all(s.response_fails and not s.is_blank for s in filter(_is_in(state), one.stretches)):
            due, found = one.least_for_states(_is_in(state)), one.charged()
            if deficit_understated(found, due, case[MW_TOLERANCE]):
                due, found = rounded(due, 4), rounded(found, 4)
                message = Message(key, seconds=seconds(ms), due=due, found=found, **_terms(one))
                log.warning(clause, message, **one.place, expected=due, found=found, repeats="day")


def _check_blame(case: Case, log: Log, one: Side) -> None:
    if ms := one.ms_of(lambda stretch: is_beyond_its_conduct(stretch.state)):
        most, found = one.most_attributable, one.charged(only_attributable=True)
        if deficit_overstated(found, most, case[MW_TOLERANCE]):
            most, found = rounded(most, 4), rounded(found, 4)
            message = Message("realtime.blamed", seconds=seconds(ms), most=most, found=found, **_terms(one))
            log.warning("I.2.10", message, **one.place, expected=most, found=found)
