"""The settings of `settings.yaml`."""

import datetime
from decimal import Decimal

from coes_pr22.validators.core.settings import setting

ON_CHANGE = setting("registro_por_cambio", bool)
FACTOR_TOLERANCE = setting("tolerancia_factor", Decimal)
MW_TOLERANCE = setting("tolerancia_agc_mw", Decimal)
ER_MAX = setting("er_max_mw", Decimal)
FILTER_TIME = setting("t1_s", Decimal)
MODEL_TIME = setting("constante_respuesta_s", Decimal)
K_FACTOR = setting("kbc_mw_hz", Decimal)
REFERENCE_FREQUENCY = setting("frecuencia_referencia_hz", Decimal)
PI_GAIN = setting("ganancia_pi", Decimal)
PI_TIME = setting("constante_pi_s", Decimal)
AVAILABLE_FROM = setting("disponibilidad_desde", datetime.date)
AVAILABLE_THROUGH = setting("disponibilidad_hasta", datetime.date)
DELTA = setting("delta_hz", Decimal)
GREATEST_DELTA = setting("delta_maxima_hz", Decimal)
LEAST_CHARACTERISTIC = setting("caracteristica_minima_mw_hz", Decimal)
