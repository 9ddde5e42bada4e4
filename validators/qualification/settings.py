"""The keys of `--set` that this subject reads."""

from decimal import Decimal

from coes_pr22.validators.core.settings import setting

OWN_REGULATION_BAND = setting("banda_regulacion_propia", Decimal)
TECHNICAL_NOTE_GRADIENT = setting("gradiente_nota_tecnica", Decimal)
RAMP_NOISE = setting("rampa_tolerancia_mw", Decimal)
RENEWAL_WARNING_DAYS = setting("aviso_renovacion_dias", int)
