under_a_cent: {es: Es cero porque no llega a medio céntimo., en: It is zero because it is less than half a céntimo.}
cancelled:
  es: Es cero porque sus partes positivas y negativas se compensan.
  en: It is zero because its positive and negative parts cancel out.
no_term:
  es: Es cero porque todos sus términos lo son en ese lapso.
  en: It is zero because each of its terms is zero in that time.
no_mw:
  es: Es cero porque en ese lapso la reserva que cuenta, sus minutos o su precio son cero.
  en: It is zero because in that time the reserve that counts, its minutes or its price is zero.
no_margin:
  es: Es cero porque en ese lapso lo adjudicado vale lo mismo a su precio que al del Mercado de Ajuste.
  en: It is zero because in that time the award is worth the same at its own price as at the adjustment market's.
no_loss:
  es: Es cero porque el grupo no perdió margen por regular, y el costo de oportunidad no puede ser negativo.
  en: It is zero because the group lost no margin by regulating, and the opportunity cost cannot be negative.
no_run:
  es: Es cero porque en ese lapso el CMgCP no supera el Precio Límite en ningún periodo con reserva asignada.
  en: It is zero because in that time CMgCP is above the price limit in no period with assigned reserve.
short_run:
  es: >-
    Es cero porque la racha con el CMgCP sobre el Precio Límite solo llega a {longest:periodo|periodos}, y se compensa
    desde el que sigue a los {needed} primeros.
  en: >-
    It is zero because the run with CMgCP above the price limit reaches only {longest:period|periods}, and compensation
    starts with the one after the first {needed}.
compensation_floored:
  es: Es cero porque, aunque la racha se cumple, la fórmula no da un valor positivo con esos precios y factores.
  en: It is zero because, although the run is long enough, the formula gives nothing above zero at those prices and factors.
no_share:
  es: Es cero porque el participante no tiene desviaciones RER ni retiros sobre los que se reparta algo.
  en: It is zero because the participant has no RER deviations or withdrawals on which anything is shared.
nothing_to_share:
  es: Es cero porque la liquidación total del mes es cero.
  en: It is zero because the month's total liquidation is zero.
