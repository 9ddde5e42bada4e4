subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
avenida: {es: avenida, en: wet season}
estiaje: {es: estiaje, en: dry season}
tipico: {es: Día típico, en: Typical day}
feriado: {es: Feriado, en: Holiday}
kind: {es: "{day_type} de {season}", en: "{day_type}, {season}"}
demanda: {es: la demanda, en: demand}
solar: {es: la generación solar, en: solar generation}
eolica: {es: la generación eólica, en: wind generation}
mareomotriz: {es: la generación mareomotriz, en: tidal generation}

method:
  es: >-
    La reserva se dimensiona con los datos del {first} al {last}, una confianza de {confidence} % y una ventana de
    {window} h. Intervalos excluidos: {excluded}.
  en: >-
    The reserve is sized on the data from {first} to {last}, with a confidence of {confidence}% and a window of
    {window} h. Intervals excluded: {excluded}.
certainty:
  es: Ninguna reserva cubre el 100 % de una distribución normal. Indique un nivel menor, como 95.
  en: No reserve covers 100% of a normal distribution. Give a lower level, such as 95.
demand_only:
  es: >-
    Se dimensionó solo con la demanda, porque no hay datos RER de esos meses. La norma también cuenta la generación
    solar, eólica y mareomotriz, así que estas cifras no prueban que las del COES estén mal. Agregue la tabla rer.
  en: >-
    The reserve was sized on demand alone, as there are no RER data for those months. The norm also counts solar,
    wind and tidal generation, so these figures cannot prove COES's wrong. Add the table rer.
holes:
  es: >-
    Para {source} faltan datos en {count} de las {hours} horas de la historia, la primera el {date}, periodo {period:hours}.
    Esas horas no dan muestras. Complete la tabla {table}.
  en: >-
    Data on {source} are missing in {count} of the history's {hours} hours, the first on {date}, period {period:hours}.
    Those hours give no samples. Complete the table {table}.
absence:
  es: >-
    {plant} no operó del {first} al {last}. El COES debe completar esos errores con la mejor información que tenga;
    aquí no se completan, y la reserva puede salir menor. Para incluirlos, agregue esas filas a la tabla rer.
  en: >-
    {plant} did not operate from {first} to {last}. COES must fill in those errors with the best information that it
    has; they are not filled in here, so the reserve may come out lower. To include them, add those rows to rer.
no_samples:
  es: "{kind}, {count:~periodo|periodos} {periods:hours}: la demanda da menos de dos muestras y no se puede dimensionar. Entregue los doce meses anteriores al mes que se dimensiona."
  en: "{kind}, {count:~period|periods} {periods}: demand gives fewer than two samples, so nothing can be sized. Give the twelve months before --month."
thin:
  es: "{kind}, {count:~periodo|periodos} {periods:hours}: cada hora tiene solo {samples} muestras. Con menos de {enough}, el ajuste es poco confiable."
  en: "{kind}, {count:~period|periods} {periods}: each hour has only {samples} samples. With fewer than {enough}, the fit is unreliable."
left_out:
  es: "{kind}, {count:~periodo|periodos} {periods:hours}: {source} da menos de dos muestras y quedó fuera del cálculo. Complete la tabla rer."
  en: "{kind}, {count:~period|periods} {periods}: {source} gives fewer than two samples and was left out. Complete the table rer."
screened:
  es: >-
    {kind}, {count:~periodo|periodos} {periods:hours}: {source} se desvía hacia un solo lado y quedó fuera de la convolución.
  en: >-
    {kind}, {count:~period|periods} {periods}: {source} deviates to one side only and was left out of the convolution.
no_floor:
  es: En {count:combinación|combinaciones} de hora, tipo de día y época no se conoce la Reserva Mínima de algún sentido, así que allí no se aplicó como piso.
  en: In {count:cell|cells} the minimum reserve of a direction is not known, so it was not applied there as a floor.

compared:
  es: >-
    Se {compared:~comparó|compararon} {compared} de {rows:fila|filas} de la reserva requerida. Este dimensionamiento rige con certeza del {first}
    al {last}; no se comparan los días de otra publicación ni las horas sin muestras.
  en: >-
    {compared} of the {rows} rows of requerimiento were compared. This sizing surely applies from {first} to {last};
    days of another publication and hours without samples are not compared.
total_differs:
  es: "Reserva total {direction} del {date}, periodo {period:hours}: el COES requirió {found} MW y el recálculo da {expected} MW ({days:día|días} con esta cifra)."
  en: "Total {direction} reserve on {date}, period {period:hours}: COES required {found} MW and the recomputation gives {expected} MW ({days:day|days} with this figure)."
unless_justified:
  es: Debió requerir al menos eso, salvo que haya sustentado técnicamente el uso de mejor información (II.2.5).
  en: It had to require at least that, unless it gave technical grounds for using better information (II.2.5).
may_be_higher:
  es: >-
    Es el mayor exceso, de {count:fila|filas} por encima del recálculo. No es un incumplimiento, pues el COES puede usar una
    confianza mayor o datos más completos.
  en: >-
    This is the greatest excess, of {count:row|rows} above the recomputation. It is no breach, since COES may use a higher
    confidence or fuller data.
doubt_demand_only:
  es: No prueba un incumplimiento, porque el recálculo usa solo la demanda.
  en: This proves no breach, because the recomputation uses demand alone.
doubt_history:
  es: No prueba un incumplimiento, porque a la historia entregada le faltan datos.
  en: This proves no breach, because the history given lacks data.
doubt_thin:
  es: No prueba un incumplimiento, porque esta hora tiene pocas muestras.
  en: This proves no breach, because this hour has few samples.
doubt_date:
  es: Ese día aún podía regir la publicación anterior. Indique la fecha de esta en la tabla publicaciones.
  en: The previous publication may still have applied on that day. Give this one's date in the table publicaciones.
doubt_window:
  es: >-
    La ventana la fija el COES (II.1.3), y aquí se supuso de {window} h. Indique la vigente con --set
    ventana_horas=N.
  en: >-
    COES sets the window (II.1.3), and here it was taken to be {window} h. Give the one in force with --set
    ventana_horas=N.
reading: {es: "--reading {option}", en: "--reading {option}"}
other_reading:
  es: La cifra del COES basta con otra lectura de la norma ({options}).
  en: COES's figure is enough under another reading of the norm ({options}).
demand_too_large:
  es: >-
    La demanda parece estar en MW y no en MWh: el {date}, intervalo {interval}, marca {executed} frente a
    {programmed} programados ({count:intervalo|intervalos} así). Si está en MW, titule las columnas «ejecutado (MW)»
    y «programado (MW)».
  en: >-
    Demand looks like MW rather than MWh: on {date}, interval {interval}, it reads {executed} against {programmed}
    programmed ({count:such interval|such intervals}). If it is in MW, head the columns “ejecutado (MW)” and
    “programado (MW)”.
demand_astray:
  es: >-
    El {date}, intervalo {interval}, la demanda ejecutada fue de {executed} MWh y la programada, de {programmed}:
    una es más del doble de la otra ({count:intervalo|intervalos} así). Corrija el dato o, si hubo un evento,
    anótelo en la tabla exclusiones.
  en: >-
    On {date}, interval {interval}, executed demand was {executed} MWh and programmed demand {programmed}: one is
    over twice the other ({count:such interval|such intervals}). Correct the figure or, if there was an event, list
    it in the table exclusiones.

below_minimum:
  es: >-
    La reserva total {direction} del {date}, periodo {period:hours}, es de {found} MW y debió elevarse a la mínima,
    {expected} MW.
  en: >-
    The total {direction} reserve on {date}, period {period:hours}, is {found} MW and had to be raised to the
    minimum, {expected} MW.
isolated:
  es: >-
    {system}: el COES fijó {found} MW de reserva; para su mayor demanda prevista, {peak} MW, corresponden {expected}
    MW.
  en: >-
    {system}: COES set {found} MW of reserve; its highest forecast demand, {peak} MW, calls for {expected} MW.
isolation_has_gap:
  es: Faltan periodos del aislamiento, que pudieron tener más demanda. Agréguelos a la tabla demanda_aislada.
  en: Periods of the isolation are missing, and may have had more demand. Add them to the table demanda_aislada.

minimum_differs:
  es: "Reserva mínima {direction} del {date}, periodo {period:hours}: el COES publicó {found} MW y el recálculo da {expected} MW ({days:día|días} con esta cifra)."
  en: "Minimum {direction} reserve on {date}, period {period:hours}: COES published {found} MW and the recomputation gives {expected} MW ({days:day|days} with this figure)."
minimum_is_a_reading:
  es: No prueba un incumplimiento, porque el Anexo IX no dice cómo pasar de sus factores a MW (lectura escala-de-la-minima).
  en: This proves no breach, because Anexo IX does not say how its ratios become MW (reading minimum-scale).
no_peaks:
  es: Los registros del AGC no tienen ninguna hora completa con reserva asignada entre el {first} y el {last}. Entregue los registros (tabla agc) y la reserva asignada (tabla reserva) de esos meses.
  en: The AGC records have no whole hour with assigned reserve between {first} and {last}. Give agc and reserva for those months.
few_peaks:
  es: >-
    La reserva mínima se apoya en pocas horas del AGC: de las 96 combinaciones de hora, tipo de día y época,
    {empty} no {empty:~tiene|tienen} ninguna y {thin} {thin:~tiene|tienen}
    menos de {enough}. Entregue los doce meses anteriores al mes que se dimensiona.
  en: >-
    The minimum reserve rests on few hours of the AGC: of the 96 cells, {empty} have none and {thin} have fewer
    than {enough}. Give the twelve months before --month.

chart: {es: "Reserva requerida: {kind}", en: "Required reserve: {kind}"}
chart_period: {es: Periodo, en: Period}
up_mw: {es: A subir, en: Upward}
down_mw: {es: A bajar, en: Downward}
minimum_up_mw: {es: Mínima a subir, en: Upward minimum}
minimum_down_mw: {es: Mínima a bajar, en: Downward minimum}
