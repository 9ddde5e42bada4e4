"""What the checks of this subject write down alike."""

from typing import Literal, Unpack

from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.qualification.groups import Unit
from coes_pr22.validators.tables.common import Urs

Status = Literal["met", "not_met", "unknown", "not_required", "to_confirm"]
_WAYS = keys("ramps.{}", DIRECTIONS)


def way_of(direction: Direction | None) -> Message:
    return Message(_WAYS[direction] if direction else "ramps.both")


def record(log: Log, urs: str, clause: str, verdict: bool | Status | None) -> None:
    """A URS's row of `results`. Only a yes or a no counts as judged."""
    status = (
        verdict if isinstance(verdict, str) else {True: "met", False: "not_met", None: "unknown"}[verdict]
    )
    log.result("qualification", [{"urs": urs, "clause": clause, "status": status}])
    if isinstance(verdict, bool):
        log.judged(clause, 1, "subjects")


def fault_of_all_groups(
    log: Log, unit: Unit, clause: str, fault: Message, **details: Unpack[Details]
) -> None:
    """A fault that another group of the URS could cure is a breach only if `grupos` lists them all."""
    if not unit.may_lack_groups:
        log.breach(clause, fault, **details)
        return
    doubt = Message("qualification.market_is_partial", urs=unit.name)
    if unit.unlisted_band:
        bands = {"declared": unit.declared_band, "band": unit.whole_band}
        doubt = Message("qualification.band_exceeds_groups", urs=unit.name, **bands)
    log.incomplete(clause, fault, **details).doubt = doubt


def report_unstated(case: Case, log: Log, clause: str, urs: str, row: Urs | None, field: str) -> None:
    """A cell of `urs` is needed. A column that is blank throughout counts as absent."""
    needed = column(Urs, field)
    if any(getattr(other, field) is not None for other in case.rows(Urs)):
        message = Message("qualification.blank_in_urs", urs=urs, column=needed.key, clause=clause)
        log.incomplete(clause, message, subject=urs, row=row)
    else:
        log.skip(clause, [needed])


def report_unknown_control(case: Case, log: Log, clause: str, unit: Unit) -> None:
    """The URS complies under one mode of control and not under the other."""
    report_unstated(case, log, clause, unit.name, unit.row, "control")
    message = Message("qualification.depends_on_control", urs=unit.name, clause=clause)
    log.warning(clause, message, subject=unit.name, row=unit.row)
