unusable_programme:
  es: "«{programme}» no es un programa. Escriba PDO, o RDO1, RDO2… Ocurre en {rows:fila|filas}."
  en: "“{programme}” is not a programme. Write PDO, or RDO1, RDO2… It affects {rows:row|rows}."
unusable_first_period:
  es: "Una oferta para un RDO debe indicar el primer periodo de ese RDO, de 1 a 24. Ocurre en {rows:fila|filas}."
  en: "An offer for an RDO must state that RDO's first period, from 1 to 24. It affects {rows:row|rows}."
unusable_situation:
  es: "Una oferta para un RDO debe indicar puede_cumplir, no_puede_cumplir o sin_programa. Ocurre en {rows:fila|filas}."
  en: "An offer for an RDO must state puede_cumplir, no_puede_cumplir or sin_programa. It affects {rows:row|rows}."
unusable_blocks:
  es: "Una oferta libre debe indicar su número máximo de bloques. Ocurre en {rows:fila|filas}."
  en: "A free offer must state its maximum number of blocks. It affects {rows:row|rows}."
offered_twice:
  es: La misma oferta figura en {other} con el programa escrito de otro modo. Deje una sola fila.
  en: The same offer is in {other} with the programme spelt another way. Keep one row.

not_in_force: {es: La oferta no será considerada., en: The offer is not in force.}
former_stands:
  es: Sigue rigiendo la oferta anterior, de {mw} MW a {price} S//MW-h.
  en: The former offer stands, {mw} MW at {price} S//MW-h.
mw_truncated:
  es: "{programme}: el COES truncará {found} MW a {expected} MW."
  en: "{programme}: COES will truncate {found} MW to {expected} MW."
price_truncated:
  es: "{programme}: el COES truncará el precio de {found} a {expected} S//MW-h."
  en: "{programme}: COES will truncate the price of {found} to {expected} S//MW-h."
negative_price:
  es: "{programme}: el precio de {found} S//MW-h es negativo; debe ser al menos {expected}. {outcome}"
  en: "{programme}: the price of {found} S//MW-h is negative; it must be at least {expected}. {outcome}"
bad_blocks:
  es: "{programme}: se {found:~declara|declaran} {found:bloque|bloques}; debe ser un número entero de 1 a {expected}. {outcome}"
  en: "{programme}: {found:block|blocks} {found:~is|are} stated; it must be a whole number from 1 to {expected}. {outcome}"
above_band:
  es: "{programme}: {found} MW superan la banda de la URS; oferte como máximo {expected} MW. {outcome}"
  en: "{programme}: {found} MW exceed the URS's band; offer at most {expected} MW. {outcome}"
with_award_above_band:
  es: >-
    {programme}: el bloque adjudicado y la oferta libre (10.7) suman {found} MW y la banda es de {expected} MW; esta
    fila puede ser como máximo de {room} MW. {outcome}
  en: >-
    {programme}: the awarded block and the free offer (10.7) add up to {found} MW and the band is {expected} MW; this
    row may be at most {room} MW. {outcome}
sum_above_band:
  es: >-
    {programme}: lo ofertado y adjudicado en ambos sentidos suma {found} MW y la banda es de {expected} MW (lectura
    tope-de-banda=suma); sin cambiar las demás, esta fila puede ser como máximo de {room} MW. {outcome}
  en: >-
    {programme}: what is offered and awarded in both directions adds up to {found} MW and the band is {expected} MW
    (reading band-check=sum); with the others unchanged, this row may be at most {room} MW. {outcome}
sum_warning:
  es: >-
    {programme}: ambos sentidos suman {found} MW, más que la banda de {expected} MW. Con la lectura tope-de-banda=suma
    sería un incumplimiento.
  en: >-
    {programme}: the two directions add up to {found} MW, more than the band of {expected} MW. Under the reading
    band-check=sum it would be a breach.
above_limit:
  es: "{programme}: el precio de {found} S//MW-h supera el Precio Límite; debe ser como máximo {expected}. {outcome}"
  en: "{programme}: the price of {found} S//MW-h is above the price limit; it must be at most {expected}. {outcome}"
award_exempt:
  es: >-
    {programme}: el bloque adjudicado, a {found} S//MW-h, supera el Precio Límite de {expected}. Lo mantenemos, como
    hace el ejemplo del regulador; con la lectura adjudicacion-sobre-el-limite=estricta quedaría fuera.
  en: >-
    {programme}: the awarded block, at {found} S//MW-h, is above the price limit of {expected}. We keep it, as the
    regulator's example does; under the reading award-above-limit=strict it would be left out.
award_above_limit:
  es: >-
    {programme}: el bloque adjudicado, a {found} S//MW-h, supera el Precio Límite y no será considerado (lectura
    adjudicacion-sobre-el-limite=estricta); debe ser como máximo {expected}.
  en: >-
    {programme}: the awarded block, at {found} S//MW-h, is above the price limit and is not considered (reading
    award-above-limit=strict); it must be at most {expected}.
award_left_out:
  es: >-
    La adjudicación, a {found} S//MW-h, supera el Precio Límite y no será considerada (lectura adjudicacion-sobre-el-limite=estricta),
    salvo que la URS baje su precio a {expected} o menos.
  en: >-
    The award, at {found} S//MW-h, is above the price limit and is not considered (reading award-above-limit=strict)
    unless the URS lowers its price to {expected} or less.
late:
  es: >-
    {programme}: se presentó el {found}; el plazo venció el {expected}. La norma no dice qué pasa con una oferta
    tardía, y la damos por no presentada. {outcome}
  en: >-
    {programme}: submitted at {found}; the deadline was {expected}. The norm does not say what becomes of a late
    offer, and we take it as not made. {outcome}
symmetric_alone:
  es: "{programme}: la oferta es simétrica, pero no rige ninguna en el otro sentido, así que no puede programarse."
  en: "{programme}: the offer is symmetric, but none is in force in the other direction, so it cannot be programmed."
symmetric_one_side:
  es: "{programme}: solo un sentido está marcado como simétrico. Aplicamos la restricción a ambos; marque los dos o ninguno."
  en: "{programme}: only one direction is marked as symmetric. We apply the restriction to both; mark both or neither."
symmetric_unequal:
  es: "{programme}: de estos {found} MW simétricos solo pueden programarse {expected} MW, los ofertados en el otro sentido."
  en: "{programme}: of these symmetric {found} MW only {expected} MW can be programmed, as offered in the other direction."
award_cut:
  es: "{programme}: {found} MW es menos que lo adjudicado; debe ser al menos {expected} MW. La norma mantiene la magnitud adjudicada."
  en: "{programme}: {found} MW is less than the award; it must be at least {expected} MW. The norm keeps the quantity awarded."
award_dearer:
  es: "{programme}: {found} S//MW-h es más que el precio adjudicado; debe ser como máximo {expected}. La norma mantiene el precio adjudicado."
  en: "{programme}: {found} S//MW-h is more than the price awarded; it must be at most {expected}. The norm keeps the price awarded."
award_blocks:
  es: "{programme}: el COES tomará el bloque adjudicado con {expected} bloques, no con {found}."
  en: "{programme}: COES will take the awarded block with {expected} blocks, not {found}."
award_bad_blocks:
  es: "{programme}: {found} no es un número válido de bloques. Escriba {expected}, con los que el COES toma el bloque adjudicado."
  en: "{programme}: {found} is not a valid number of blocks. Write {expected}, with which COES takes the awarded block."
award_blocks_in_rdo:
  es: "{programme}: el bloque adjudicado debe llevar {expected:bloque|bloques}, los periodos de este RDO, y no {found}. El COES lo toma con {expected}."
  en: "{programme}: the awarded block must carry {expected:block|blocks}, the periods of this RDO, not {found}. COES takes it with {expected}."
below_award:
  es: "{programme}: {found} MW es menos que lo adjudicado; debe ser al menos {expected} MW. La norma no fija la consecuencia, y descartamos la actualización. {outcome}"
  en: "{programme}: {found} MW is less than the award; it must be at least {expected} MW. The norm sets no consequence, and we discard the update. {outcome}"
above_award_price:
  es: "{programme}: {found} S//MW-h es más que el precio adjudicado; debe ser como máximo {expected}. La norma no fija la consecuencia, y descartamos la actualización. {outcome}"
  en: "{programme}: {found} S//MW-h is more than the price awarded; it must be at most {expected}. The norm sets no consequence, and we discard the update. {outcome}"
price_rises:
  es: "{programme}: el precio sube a {found} S//MW-h; debe ser como máximo {expected}. La norma no fija la consecuencia, y descartamos la actualización. {outcome}"
  en: "{programme}: the price rises to {found} S//MW-h; it must be at most {expected}. The norm sets no consequence, and we discard the update. {outcome}"
mw_falls:
  es: "{programme}: una URS que puede cumplir no puede bajar a {found} MW; debe ofertar al menos {expected} MW. La norma mantiene la magnitud anterior."
  en: "{programme}: a URS that can comply may not go down to {found} MW; it must offer at least {expected} MW. The norm keeps the former quantity."
blocks_fall:
  es: "{programme}: una URS que puede cumplir no puede bajar a {found:bloque|bloques}; debe ofertar al menos {expected}. La norma mantiene los anteriores, que limitamos a los periodos del RDO."
  en: "{programme}: a URS that can comply may not go down to {found:block|blocks}; it must offer at least {expected}. The norm keeps the former ones, which we cap at the RDO's periods."
more_while_unable:
  es: "{programme}: la URS declara que no puede cumplir, pero sube de {expected} a {found} MW. La norma solo prevé que reduzca; tomamos la oferta tal como viene."
  en: "{programme}: the URS declares that it cannot comply, yet goes up from {expected} to {found} MW. The norm provides only for a cut; we take the offer as it comes."
not_without_programme:
  es: "{programme}: se declara sin_programa, pero la URS tenía {found} MW programados en ese periodo. Actualice la oferta como puede_cumplir o no_puede_cumplir. La norma no fija la consecuencia, y descartamos la fila. {outcome}"
  en: "{programme}: sin_programa is declared, but the URS had {found} MW programmed in that period. Update the offer as puede_cumplir or no_puede_cumplir. The norm sets no consequence, and we discard the row. {outcome}"
before_the_rdo:
  es: "{programme} empieza en el periodo {expected:hours}, así que esta fila del periodo {found:hours} no tiene efecto y no se comparó con la oferta anterior."
  en: "{programme} starts in period {expected:hours}, so this row for period {found:hours} has no effect and was not compared with the former offer."
nothing_to_update:
  es: "{programme}: la fila se declara como actualización, pero no regía una oferta suya en ese periodo y sentido. La tomamos como oferta nueva."
  en: "{programme}: the row is declared as an update, but no such offer was in force in that period and direction. We take it as a new offer."
no_earlier_offer:
  es: "{programme}: falta la oferta que esta fila actualiza, así que no se pudo comparar. Agregue a la tabla ofertas las filas del PDO y de los RDO anteriores."
  en: "{programme}: the offer that this row updates is missing, so it could not be compared. Add the rows of the PDO and of earlier RDOs to ofertas."
no_award:
  es: "{programme}: la fila modifica un bloque adjudicado que no figura entre las adjudicaciones (tabla cobertura). Agréguelo, o escriba «no» en la columna cobertura."
  en: "{programme}: the row restates an awarded block that cobertura does not list. Add it, or write “no” in the column cobertura."
no_time:
  es: Falta la hora de presentación, así que no se verificó el plazo. Complete la columna presentada.
  en: The time of submission is missing, so the deadline was not checked. Fill in the column presentada.
no_band:
  es: Falta la banda de esta URS, así que sus ofertas no se compararon con ella. Escríbala en la columna banda_mw de la tabla urs.
  en: This URS has no band, so its offers were not compared with one. Enter it in the column banda_mw of urs.
no_limit:
  es: Falta el Precio Límite del {date}, así que los precios de ese día no se compararon con él. Escríbalo en la columna limite_ma de la tabla limites.
  en: The price limit for {date} is missing, so that day's prices were not compared with it. Enter it in the column limite_ma of limites.
time_of_the_eve:
  es: Una hora de presentación sin fecha se toma como del día anterior al de operación.
  en: A time of submission with no date is taken as of the day before operation.
situation_as_declared:
  es: La situación de cada oferta para un RDO (puede cumplir, no puede o sin programa) se toma tal como la declara la URS.
  en: The situation of each offer for an RDO (can comply, cannot, or has no programme) is taken as the URS declares it.
may_exceed_band:
  es: "{programme}: {found} MW superan los {expected} MW de banda que constan para la URS. {doubt}"
  en: "{programme}: {found} MW exceed the {expected} MW of band that the URS is shown to have. {doubt}"
above_latest_limit:
  es: >-
    {programme}: el precio de {found} S//MW-h supera el último Precio Límite conocido, {expected}, del {day}. El de este
    día se publica después (11.2); si también lo supera, la oferta no será considerada. Revise el precio.
  en: >-
    {programme}: the price of {found} S//MW-h is above the latest known price limit, {expected}, of {day}. This day's is
    published afterwards (11.2); if it is above that too, the offer will not be considered. Check the price.
limit_not_published:
  es: El Precio Límite del {date} se publica después (11.2), así que sus ofertas solo se compararon con el último conocido.
  en: The price limit for {date} is published afterwards (11.2), so its offers were compared only with the latest known one.
swapped_time:
  es: >-
    {programme}: figura como presentada el {found}, fuera de plazo, pero con el día y el mes intercambiados sería la
    víspera. Revise la columna presentada.
  en: >-
    {programme}: it is listed as submitted at {found}, which is late, but with day and month swapped that would be the
    day before operation. Check the column presentada.

chart_mw: {es: "Magnitud de {offer}", en: "Quantity of {offer}"}
chart_price: {es: "Precio de {offer}", en: "Price of {offer}"}
chart_free: {es: "la oferta libre de {urs} {direction}, {programme} del {date}", en: "{urs}'s free {direction} offer, {programme} of {date}"}
chart_awarded: {es: "la oferta de cobertura de {urs} {direction}, {programme} del {date}", en: "{urs}'s awarded {direction} block, {programme} of {date}"}
subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
period: {es: Periodo, en: Period}
as_submitted: {es: Como se presentó, en: As submitted}
as_taken: {es: Como debe tomarla el COES, en: As COES must take it}
