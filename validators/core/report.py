"""The report: what `coes_pr22.audit` returns and `report.json` holds."""

import datetime
from codecs import BOM_UTF8
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, PlainSerializer

from coes_pr22.spec.language import Lang
from coes_pr22.validators.core.log import Counted, Severity

Number = Annotated[Decimal, PlainSerializer(lambda number: f"{number:f}", return_type=str, when_used="json")]


class _Model(BaseModel):
    # Keys that this version does not know are kept, so that a report always opens whole.
    model_config = ConfigDict(extra="allow", frozen=True, defer_build=True)


class Source(_Model):
    file: str
    sheet: str | None
    row: int | None


class Derivation(_Model):
    """A number, and the formula, the sum or the input cell that it comes from."""

    symbol: str
    label: str
    value: str
    clause: str | None = None
    formula: str | None = None
    numbers: str | None = None
    source: str | None = None
    note: str | None = None
    amended_by: list[str] = []
    parts: list["Derivation"] = []


class Finding(_Model):
    id: str
    clause: str
    severity: Severity
    subject: str | None
    term: str | None
    date: datetime.date | None
    period: int | None
    direction: str | None
    expected: str | None
    found: str | None
    at_stake: Number | None
    caused_by: list[str]
    code: str
    message: str
    source: Source | None
    derivation: Derivation | None
    to_confirm: Number | None = None
    rests_on: list[str] = []
    company: str | None = None
    """The holder of the subject, or the participant itself."""
    cause: str | None = None
    """The mistake that gives exactly the figure found. The message has it too."""
    cause_code: str | None = None
    doubt: str | None = None
    """Why a would-be breach is not proved, and what would settle it. The message has it too."""
    own_source: Source | None = None
    published_amount: Number | None = None
    due_amount: Number | None = None
    """In a dispute, the term's amount under COES's record and under the user's."""
    amended_by: list[str] = []


class Checked(_Model):
    clause: str
    area: str
    count: int | None = None
    """`None` only in a report written before clauses were counted."""
    counted: Counted | None = None
    state: Literal["judged", "recomputed", "nothing"] | None = None
    unchecked: str | None = None
    """The part of the clause that no check judges."""


class Skipped(_Model):
    clause: str
    missing: list[str]
    area: str


class InputFile(_Model):
    file: str
    sha256: str
    tables: dict[str, int | None]
    own: bool = False
    """It is the user's own record, not COES's."""


class PassedOver(_Model):
    file: str
    sheet: str | None
    reason: str


class Settlement(_Model):
    # A term that the table of terms gains later is an amount too.
    __pydantic_extra__: dict[str, Number | None]

    urs: str
    RAd: Number | None
    AR: Number | None
    CAd: Number | None
    PRNS: Number | None
    PRNDI: Number | None
    CO: Number | None
    LIQ: Number | None


class Payment(_Model):
    participant: str
    amount: Number | None


class Comparison(_Model):
    subject: str
    term: str
    date: datetime.date | None
    period: int | None
    direction: str | None
    published: Number
    recomputed: Number | None
    difference: Number | None
    status: Literal["match", "mismatch", "unknown"]
    source: str


Rows = list[dict[str, Any]]


class Results(_Model):
    """Tables beyond these are attributes too, and are listed in the docs."""

    settlement: list[Settlement] = []
    payments: list[Payment] = []
    comparisons: list[Comparison] = []
    offers: Rows = []
    award: Rows = []
    utilisation: Rows = []
    sizing: Rows = []
    opportunity_cost: Rows = []
    base_provision: Rows = []
    incentive_factor: Rows = []
    block_prices: Rows = []

    def rows(self, key: str, most: int | None = None) -> Rows:
        """A table as `report.json` holds it: numbers and dates are text."""
        rows = getattr(self, key, [])[:most]
        return [row.model_dump(mode="json") if isinstance(row, BaseModel) else row for row in rows]


class Report(_Model):
    format: Literal[1] = 1
    version: str
    job: str
    lang: Lang
    month: str | None
    verdict: Literal["breach", "dispute", "incomplete", "clean"]
    findings: list[Finding]
    checked: list[Checked]
    skipped: list[Skipped]
    results: Results
    assumptions: list[str]
    readings: dict[str, str]
    parameters: dict[str, str]
    inputs: list[InputFile]
    passed_over: list[PassedOver]
    simulation: bool = False
    """Some day of it precedes the text's entry into force."""
    company: str | None = None
    """The company from whose side it is written."""
    holders: dict[str, str] = {}
    """The company of each URS, where `urs` gives it."""

    @property
    def exit_status(self) -> int:
        return 0 if self.verdict == "clean" else 1

    @classmethod
    def from_json(cls, content: str | bytes) -> "Report":
        """Opens a `report.json` of this or any earlier version."""
        return cls.model_validate_json(
            content.removeprefix(BOM_UTF8) if isinstance(content, bytes) else content
        )

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"


class MonthlyReports(_Model):
    """A report for each month found."""

    format: Literal[1] = 1
    months: list[Report]

    @property
    def exit_status(self) -> int:
        return max(report.exit_status for report in self.months)

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"
