"""Res. 117-2023, Anexo 3: the BT5-I prices of the shoulder and base blocks, in Lima and at other bars."""

from decimal import Decimal
from typing import get_args

from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.rules.engine.trace import total
from coes_pr22.rules.related import res_117_2023 as rules
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.log import Details, Log, Value
from coes_pr22.validators.core.needs import column, need
from coes_pr22.validators.core.printed import agrees_as_printed
from coes_pr22.validators.core.settings import setting
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.related import Block, EnergyBlock, NodalCost

_SHARE, _RATIO, _BALANCE, _NODAL = (f"R117-2023:A3.{number}" for number in range(1, 5))
PNEF = setting("pnef", Decimal)
_NEEDS = (EnergyBlock, PNEF)
_BLOCKS: tuple[Block, ...] = get_args(Block)


def _blocks(case: Case) -> dict[Block, EnergyBlock]:
    return {row.block: traced(row) for row in case.rows(EnergyBlock)}


def _obstacle(blocks: dict[Block, EnergyBlock]) -> tuple[str, Message, EnergyBlock | None] | None:
    """Why the prices cannot be computed, under which clause, and the row at fault."""
    if absent := [block for block in _BLOCKS if block not in blocks]:
        return _SHARE, Message("blocks.absent", blocks=absent), None
    if not any(row.mwh for row in blocks.values()):
        return _SHARE, Message("blocks.no_energy"), blocks["base"]
    if free := [blocks[block] for block in _BLOCKS if not blocks[block].basic_price]:
        return _RATIO, Message("blocks.no_basic_price", block=free[0].block), free[0]
    return None


def _share(block: Block, blocks: dict[Block, EnergyBlock]) -> Decimal:
    return rules.block_share(blocks[block].mwh, total([blocks[name].mwh for name in _BLOCKS], _BLOCKS))


def _lima_prices(case: Case) -> dict[Block, Decimal]:
    blocks = _blocks(case)
    if _obstacle(blocks):
        return {}
    ratio = rules.block_price_ratio(blocks["media"].basic_price, blocks["base"].basic_price)
    base = rules.base_block_price(case[PNEF], _share("base", blocks), _share("media", blocks), ratio)
    return {"media": rules.shoulder_block_price(base, ratio), "base": base}


def _shown(price: Decimal | None) -> dict[str, Value]:
    if price is None:
        return {"price": None, "precise_price": None}
    return {"price": cents(price), "precise_price": rounded(price, 6)}


@check(
    _SHARE,
    _RATIO,
    _BALANCE,
    area="blocks",
    needs=_NEEDS,
    confirms={_BALANCE: [column(EnergyBlock, "published")]},
)
def block_prices(case: Case, log: Log) -> None:
    log.assume(Message("blocks.off_peak"))
    blocks, prices = _blocks(case), _lima_prices(case)
    if obstacle := _obstacle(blocks):
        log.incomplete(obstacle[0], obstacle[1], row=obstacle[2])
    else:
        _question_unit(case, blocks, prices, log)
        for clause in (_SHARE, _RATIO, _BALANCE):
            log.recomputed(clause)
    for block in _BLOCKS:
        share = rounded(_share(block, blocks), 6) if prices else None
        log.result("block_prices", [{"block": block, **_shown(prices.get(block)), "share": share}])
        if prices:
            _compare(_BALANCE, "Lima", blocks[block], prices[block], log)


def _question_unit(
    case: Case, blocks: dict[Block, EnergyBlock], prices: dict[Block, Decimal], log: Log
) -> None:
    """Tariffs are printed in ctm. S//kWh, a tenth of the figure in S//MWh."""
    pairs = [sorted((row.published, prices[block])) for block, row in blocks.items() if row.published]
    if pairs and all(9 * low < high < 11 * low for low, high in pairs):
        message = Message("blocks.tenfold", pnef=case[PNEF])
        log.doubt(Doubt(message, [need(EnergyBlock)], severity=None))


@check(_NODAL, area="blocks", needs=(NodalCost, *_NEEDS), confirms={_NODAL: [column(NodalCost, "published")]})
def nodal_prices(case: Case, log: Log) -> None:
    lima, rows = _lima_prices(case), sorted(case.rows(NodalCost), key=lambda row: (row.bar, row.block))
    for row in map(traced, rows):
        factor = rules.nodal_factor(row.cmg, row.santa_rosa_cmg) if row.santa_rosa_cmg else None
        price = rules.nodal_block_price(lima[row.block], factor) if lima and factor is not None else None
        shown = {"factor": None if factor is None else rounded(factor, 6), **_shown(price)}
        log.result("nodal_prices", [{"bar": row.bar, "block": row.block, **shown}])
        if factor is None:
            message = Message("blocks.no_reference", bar=row.bar, block=row.block)
            log.incomplete(_NODAL, message, subject=row.bar, row=row)
        elif price is not None:
            _compare(_NODAL, row.bar, row, price, log)
    if not (lima and rows):
        log.skip(_NODAL, [EnergyBlock if rows else NodalCost])


def _compare(clause: str, bar: str, row: EnergyBlock | NodalCost, price: Decimal, log: Log) -> None:
    log.recomputed(clause)
    if row.published is None:
        return
    log.judged(clause, 1, "figures")
    if not agrees_as_printed(row.published, price, least_decimals=1):
        expected = rounded(price, 4)
        details: Details = {"subject": bar, "row": row, "expected": expected, "found": row.published}
        details["derive"] = lambda: price
        message = Message("blocks.differs", bar=bar, block=row.block, expected=expected, found=row.published)
        log.breach(clause, message, **details)
