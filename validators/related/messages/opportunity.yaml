draft:
  es: >-
    La Resolución 213-2021-OS/CD solo publica un proyecto. Del PR-22 de 2020 se cubre únicamente el costo de
    oportunidad, no el resto de su liquidación.
  en: >-
    Resolution 213-2021-OS/CD publishes only a draft. Of the 2020 PR-22, only the opportunity cost is covered, not
    the rest of its liquidation.
form_in-force:
  es: >-
    El costo de oportunidad de 2020 sigue la fórmula vigente que cita el Informe N° 075-2026-GRT, con el factor
    24/N_d.
  en: >-
    The 2020 opportunity cost follows the formula in force, as Informe N° 075-2026-GRT quotes it, with the factor
    24/N_d.
form_draft:
  es: El costo de oportunidad de 2020 sigue la fórmula del proyecto, que suma MW con MWh sin convertirlos.
  en: The 2020 opportunity cost follows the draft's formula, which adds MW to MWh unconverted.
part_of_day:
  es: Hay días a los que les faltan periodos; su costo de oportunidad suma solo los entregados.
  en: Some days in costo_oportunidad lack periods; their amount adds up only those given.
period: {es: "periodo {period}", en: "period {period}"}
figure: {es: "Costo de oportunidad de {urs} el {date}", en: "Opportunity cost of {urs} on {date}"}
blank:
  es: >-
    No se puede calcular el costo de oportunidad de {urs} el {date}: faltan datos en {columns:~la columna|las columnas} {columns} ({count:~periodo|periodos} {periods}).
    Complételos.
  en: >-
    The opportunity cost of {urs} on {date} cannot be computed for lack of {columns} ({count:~period|periods} {periods}). Fill it
    in.
no_rows:
  es: El COES publicó S/ {found} para {urs} el {date}, pero faltan los datos de ese día. Agréguelos a la tabla costo_oportunidad.
  en: COES published S/ {found} for {urs} on {date}, but costo_oportunidad lacks that day. Add it.
more_periods:
  es: >-
    {figure}: el COES publicó S/ {found} y los periodos entregados ({count}) suman S/ {expected}. Agregue el resto
    del día para verificar los S/ {difference} restantes.
  en: >-
    {figure}: COES published S/ {found}, and the periods given ({count}) add up to S/ {expected}. Add the rest of
    the day to check the other S/ {difference}.
unpublished:
  es: A {urs} le corresponden S/ {amount} el {date} que no figuran entre los montos que publicó el COES.
  en: S/ {amount} fall to {urs} on {date} and do not appear in costo_oportunidad_coes.
period_too_high:
  es: El periodo {period} no existe en un día de {periods:periodo|periodos}. Corríjalo o indique periodos_dia.
  en: There is no period {period} in a day of {periods:period|periods}. Correct it or state periodos_dia.
periods_differ:
  es: El mismo día tiene otro número de periodos en {other}. Use uno solo.
  en: The same day has another number of periods in {other}. Use only one.
whole_system:
  es: Los α y β tomados de los registros del AGC suponen que las tablas incluyen todas las URS del sistema.
  en: The α and β taken from agc assume that agc and costo_oportunidad include every URS of the system.
measured:
  es: Calculado con los registros del AGC, pues la tabla no lo trae.
  en: Computed from the records in agc, as costo_oportunidad does not give it.
percentage:
  es: >-
    El factor α o β de {urs} del {date}, periodo {period}, parece un porcentaje. Escríbalo como fracción: 30 % es
    0.30.
  en: >-
    The factor α or β of {urs} on {date}, period {period}, looks like a percentage. Write it as a fraction: 30% is
    0.30.
