"""Reports written out by hand, for tests of how they are shown."""

from decimal import Decimal

from coes_pr22 import Report

JUDGED = {"clause": "IV.1.5", "area": "liquidation", "count": 1, "counted": "figures", "state": "judged"}
_NOWHERE = dict.fromkeys(("date", "period", "direction"))


def finding(severity="breach", **given):
    blank = dict.fromkeys(("expected", "at_stake", "source", "derivation")) | _NOWHERE
    about = {"clause": "IV.1.5", "subject": "URS-A", "term": "AR", "found": "1.00", "caused_by": []}
    return {**blank, **about, "severity": severity, "code": "made.up", "message": "Made up.", **given}


def compared(published, recomputed, **given):
    difference = recomputed and Decimal(published) - Decimal(recomputed)
    status = "unknown" if recomputed is None else "mismatch" if difference else "match"
    amounts = {"published": published, "recomputed": recomputed, "difference": difference, "status": status}
    return {"subject": "URS-A", "term": "AR", "source": "", **_NOWHERE, **amounts, **given}


def settled(**given):
    return {
        "urs": "URS-A",
        **dict.fromkeys(("RAd", "AR", "CAd", "PRNS", "PRNDI", "CO", "LIQ"), "0.00"),
        **given,
    }


def report_of(findings, **given):
    severities = {each["severity"] for each in findings}
    return Report.model_validate(
        {
            "version": "0",
            "job": "audit",
            "lang": "en",
            "month": "2026-10",
            "checked": [JUDGED],
            "skipped": [],
            "results": {},
            "assumptions": [],
            "readings": {},
            "parameters": {},
            "inputs": [{"file": "reserva.csv", "sha256": "0", "tables": {"reserva": 1}}],
            "passed_over": [],
            "verdict": next((s for s in ("breach", "dispute", "incomplete") if s in severities), "clean"),
            "findings": [{"id": f"F{number}", **each} for number, each in enumerate(findings, 1)],
            **given,
        }
    )
