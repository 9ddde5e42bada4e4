draft:
  es: La Resolución 303-2015-OS/CD solo publica un proyecto de lineamientos; el texto aprobado puede ser distinto.
  en: Resolution 303-2015-OS/CD publishes only draft guidelines; the approved text may differ.
no_companies:
  es: "{urs} oferta, pero no constan sus empresas. Agréguelas a la tabla empresas_provision_base."
  en: "{urs} bids but is not in empresas_provision_base. Add its companies."
one_side:
  es: A la oferta de {urs} para la etapa {stage} le falta la banda a subir o a bajar. Complétela.
  en: The offer of {urs} for stage {stage} lacks its upward or downward band. Fill it in.
asymmetric:
  es: >-
    {urs} oferta {up} MW a subir y {down} MW a bajar en la etapa {stage}; deben ser iguales. El proyecto no manda
    descartarla, así que aquí sigue compitiendo.
  en: >-
    {urs} offers {up} MW upward and {down} MW downward in stage {stage}; they must be equal. The draft does not say
    to discard it, so it still competes here.
not_the_sum:
  es: >-
    {urs} oferta una banda total de {mw} MW en la etapa {stage}, pero sus dos sentidos suman {band} MW. Corrija una
    de las cifras.
  en: >-
    {urs} offers a total band of {mw} MW in stage {stage}, but its two directions add up to {band} MW. Correct one
    of the figures.
above_cap:
  es: "La oferta de {urs} para la etapa {stage} se descarta: pide {price} S//kW-mes y el máximo es {cap}."
  en: "The offer of {urs} for stage {stage} is discarded: it asks {price} S//kW-month and the maximum is {cap}."
no_stage:
  es: Hay ofertas para la etapa {stage}, que no figura en la convocatoria. Agréguela o corrija el nombre.
  en: There are offers for stage {stage}, which is not in convocatoria_provision_base. Add it or correct the name.
void:
  es: >-
    El proceso queda desierto, pues ninguna etapa tiene una oferta aceptable. El COES tiene {days} días hábiles
    desde que lo declare para designar a las URS y fijar el precio.
  en: >-
    The process is void, as no stage has an acceptable offer. COES has {days} working days from declaring it to
    designate the URS and set the price.
short:
  es: >-
    En la etapa {stage} se asigna todo lo aceptable, {assigned_mw} MW, que no alcanza el margen de los {required_mw}
    MW requeridos.
  en: >-
    In stage {stage} all that is acceptable is assigned, {assigned_mw} MW, which falls short of the margin around
    the {required_mw} MW required.
trimmed:
  es: En la etapa {stage} la última oferta rebasaría el margen, y se recorta hasta completar {required_mw} MW.
  en: In stage {stage} the last offer would overshoot the margin, and is trimmed to make up {required_mw} MW.
pro_rata:
  es: >-
    En la etapa {stage} las ofertas empatadas rebasarían el margen, y se reparten a prorrata lo que falta para
    {required_mw} MW.
  en: >-
    In stage {stage} the tied offers would overshoot the margin, and share pro rata what is left of {required_mw}
    MW.
other_reading:
  es: La asignación de la etapa {stage} cambia con otra lectura del proyecto (--reading {option}).
  en: >-
    The assignment of stage {stage} changes under another reading of the draft (--reading
    {option}).

bad_span:
  es: Indique desde y hasta, en ese orden, o deje ambas en blanco.
  en: Give both desde and hasta, in that order, or leave both blank.
blank: {es: "A la etapa {stage} le falta el dato de la columna {column}. Complételo.", en: "Stage {stage} lacks {column}. Fill it in."}
off_season:
  es: >-
    La etapa {stage} debe ajustarse a su época, del {start} al {end}. Solo la primera puede empezar después, y solo
    la última, terminar antes.
  en: >-
    Stage {stage} must fit its season, from {start} to {end}. Only the first may start later, and only the last may
    end sooner.
overlap:
  es: La etapa {stage} empieza antes de que termine la {before}; deben ser consecutivas.
  en: Stage {stage} starts before stage {before} ends; they must be consecutive.
gap:
  es: Falta al menos una época entre las etapas {before} y {stage}. Agréguela.
  en: At least one season is missing between stages {before} and {stage}. Add it.
term:
  es: >-
    Las etapas terminan el {last}, pero los {years} años de la asignación se cumplen el {end}. Revise si falta o
    sobra alguna.
  en: >-
    The stages end on {last}, but the {years} years of the assignment end on {end}. Check whether one is missing or
    in excess.
unequal:
  es: >-
    La etapa {stage} requiere {mw} MW y la {other}, {band} MW. Al ser del mismo Periodo Hidrológico, deben
    coincidir.
  en: >-
    Stage {stage} requires {mw} MW and stage {other} requires {band} MW. Being in one hydrological year, they must
    agree.
growth:
  es: La etapa {stage} requiere {mw} MW, pero al año {year} le corresponden {band} MW.
  en: Stage {stage} requires {mw} MW, but year {year} calls for {band} MW.
fraction:
  es: El porcentaje convocado parece una fracción. En provision_porcentaje, la mitad se escribe 50.
  en: The percentage called looks like a fraction. In provision_porcentaje, a half is written 50.
