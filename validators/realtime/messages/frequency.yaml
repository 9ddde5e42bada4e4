foreign:
  es: >-
    El {instant} la frecuencia figura como {hz} Hz, que no puede ser la del SEIN. Los {seconds} s con valores así no
    se evaluaron. Compruebe que el registro sea de este sistema y esté en Hz.
  en: >-
    At {instant} the frequency shows as {hz} Hz, which cannot be the SEIN's. The {seconds} s with such values were not
    assessed. Make sure that the record is of this system, and in Hz.
added_up:
  es: "Los {count} eventos del {instant} son simultáneos y se evalúan como una sola perturbación de {mw} MW."
  en: "The {count} events of {instant} are simultaneous, and are assessed as one disturbance of {mw} MW."
twins:
  es: "Hay filas iguales entre ellos; si es un mismo evento anotado dos veces, deje solo una."
  en: "Some of their rows are equal; if one event was entered twice, keep only one."
unlisted:
  es: >-
    Desde el {instant} la frecuencia llegó a {hz} Hz, más allá de la Delta Máxima de {greatest} Hz, sin que figure
    ningún evento. Se contó como operación normal; si hubo una perturbación, anótela en la tabla perturbaciones para
    estudiarla.
  en: >-
    From {instant} the frequency went to {hz} Hz, beyond the maximum Delta of {greatest} Hz, with no event listed. It
    was counted as normal operation; if there was a disturbance, enter it in the table perturbaciones to have it
    studied.
no_normal_cycles:
  es: "Todos los registros de frecuencia caen en grandes perturbaciones, así que no hay operación normal que evaluar."
  en: "All the frequency records fall within large disturbances, so there is no normal operation to assess."
share:
  es: >-
    Del {first} al {last}, la frecuencia estuvo en la Banda Central el {found} % de los {seconds} s registrados de
    operación normal; se exige el {expected} %.
  en: >-
    From {first} to {last}, the frequency was within the central band for {found}% of the {seconds} s of normal
    operation on record; {expected}% is required.
range:
  es: "Según lo ocurrido en los {seconds} s sin muestra propia, el resultado está entre {least} % y {most} %."
  en: >-
    Depending on what happened in the {seconds} s with no sample of their own, the result lies between {least}% and
    {most}%.
worst_hour:
  es: >-
    La peor hora fue el periodo {period:hours} del {date}. La norma no fija el lapso de evaluación: el resultado vale
    para este.
  en: >-
    The worst hour was period {period:hours} of {date}. The norm sets no span for the assessment: the result holds for
    this one.
undecided:
  es: "Entregue una muestra buena por ciclo o, si solo se registran los cambios, indique registro_por_cambio=si."
  en: "Give a good sample for each cycle or, if only changes are recorded, set registro_por_cambio=si."

disturbance_gap:
  es: >-
    Perturbación del {instant}: faltan {seconds} s de frecuencia en sus diez minutos. Complételos para evaluarla
    entera.
  en: >-
    Disturbance of {instant}: {seconds} s of frequency are missing in its ten minutes. Fill them in to assess all of
    it.
deviation_too_great:
  es: >-
    Perturbación del {instant}: a los {seconds} s la frecuencia se desvió {found} Hz; el desvío máximo es {expected}
    Hz.
  en: >-
    Disturbance of {instant}: after {seconds} s the frequency deviated by {found} Hz; the maximum deviation is
    {expected} Hz.
no_band:
  es: "Perturbación del {instant}: falta su Banda Dinámica desde el segundo 0. Agréguela a la tabla banda_dinamica."
  en: "Disturbance of {instant}: banda_dinamica does not give its band from second 0. Add it."
left_band:
  es: >-
    Perturbación del {instant}: a los {seconds} s la frecuencia se desvió {found} Hz; la Banda Dinámica admitía
    {expected} Hz.
  en: >-
    Disturbance of {instant}: after {seconds} s the frequency deviated by {found} Hz; the dynamic band allowed
    {expected} Hz.
band_too_wide:
  es: "Perturbación del {instant}: su Banda Dinámica admite {found} Hz, más que el desvío máximo de {expected} Hz."
  en: "Disturbance of {instant}: its dynamic band allows {found} Hz, more than the maximum deviation of {expected} Hz."
band_stays_wide:
  es: >-
    Perturbación del {instant}: a los diez minutos su Banda Dinámica aún admite {found} Hz; debería haberse cerrado a
    {expected} Hz. Revise si falta su último escalón.
  en: >-
    Disturbance of {instant}: after ten minutes its dynamic band still allows {found} Hz; it should have closed to
    {expected} Hz. See whether its last step is missing.
no_return:
  es: >-
    Perturbación del {instant}: la frecuencia no convergió a la Banda Central en diez minutos. A los {seconds} s se
    desviaba {found} Hz, y se admiten {expected} Hz.
  en: >-
    Disturbance of {instant}: the frequency did not converge to the central band within ten minutes. After {seconds} s
    it was {found} Hz off, and {expected} Hz is allowed.
left_again:
  es: >-
    Perturbación del {instant}: tras converger, la frecuencia salió de la Banda Central por un ciclo. A los {seconds}
    s se desviaba {found} Hz, y se admiten {expected} Hz.
  en: >-
    Disturbance of {instant}: after converging, the frequency left the central band for a cycle. After {seconds} s it
    was {found} Hz off, and {expected} Hz is allowed.
overlaps:
  es: "Su periodo se superpone con el de otro evento, y la norma no dice cómo evaluarlos juntos."
  en: "Its period overlaps another event's, and the norm does not say how to assess them together."
small_trip:
  es: La generación perdida no supera la mitad de la RRSF, y 15.2 también puede leerse como que eso no es una gran perturbación.
  en: The generation lost is not above half the RRSF, and 15.2 can also be read as saying that this is no large disturbance.
unrecorded_events:
  es: >-
    {count:gran perturbación cae|grandes perturbaciones caen} fuera de los registros de frecuencia, y no se
    {count:~evaluó|evaluaron}.
  en: >-
    {count:large disturbance falls|large disturbances fall} outside the frequency records, and {count:~was|were} not
    assessed.
