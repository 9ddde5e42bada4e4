"""The keys of `--set` that this subject reads."""

from decimal import Decimal

from coes_pr22.validators.core.settings import setting

CONFIDENCE = setting("nivel_confianza", Decimal)
WINDOW = setting("ventana_horas", int)
RESERVE_TOLERANCE = setting("tolerancia_rrsf_mw", Decimal)
