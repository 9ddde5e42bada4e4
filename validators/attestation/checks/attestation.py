"""Duties that only a person can confirm: each is attested, refused or open, and never checked."""

from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.catalogue import attested_duties
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value, located
from coes_pr22.validators.tables.attestation import Attestation


@check(area="attestation", of_operation=False, needs=(Attestation,))
def fill_checklist(case: Case, log: Log) -> None:
    answers: dict[str, list[Attestation | None]] = {}
    for row in sorted(case.rows(Attestation), key=lambda row: row.urs or ""):
        answers.setdefault(row.clause, []).append(row)
    duties = {clause.id for clause in attested_duties()}
    for clause in clauses().values():
        for answer in answers.get(clause.id) or [None] * (clause.id in duties):
            line: dict[str, Value] = {
                "clause": clause.id,
                "duty": Message("attestation.duty", title=clause.title),
                "urs": answer.urs if answer else None,
                "state": _judge(answer, log) if answer else "open",
            }
            details = {name: getattr(answer, name, None) for name in ("evidence", "person", "date")}
            log.result("attestations", [line | details])
    log.assume(Message("attestation.on_trust"))


def _judge(answer: Attestation, log: Log) -> str:
    title = clauses()[answer.clause].title
    if answer.state == "no_cumple":
        log.breach(
            answer.clause,
            Message("attestation.refused", title=title, evidence=answer.evidence),
            **located(answer),
        )
        return "refused"
    if answer.state == "cumple" and not answer.evidence:
        log.warning(answer.clause, Message("attestation.no_evidence", title=title), **located(answer))
    return "attested" if answer.state == "cumple" and answer.evidence else "open"
