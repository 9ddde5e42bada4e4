affected:
  es: "En esa hora hay {count:ciclo así|ciclos así}."
  en: "That hour has {count:such cycle|such cycles}."
rounded_frequency:
  es: >-
    En el ACE, la frecuencia vale hasta su último decimal impreso, y al menos hasta el segundo: lo que explica su
    redondeo no es una diferencia.
  en: >-
    In the ACE, the frequency holds to its last printed decimal, and to the second at least: what its rounding
    explains is no difference.
ace_differs:
  es: "{subject}, {instant}: el ACE registrado es {found} MW; el intercambio y la frecuencia dan {expected} MW."
  en: "{subject}, {instant}: the recorded ACE is {found} MW; the flows and the frequency give {expected} MW."
ace_blank:
  es: "{subject}, {instant}: falta la frecuencia, un intercambio o el ACE. Complete la fila."
  en: "{subject}, {instant}: the frequency, a flow or the ACE is missing. Complete the row."
ace_without_k:
  es: "{subject}, {instant}: falta el factor K de este bloque. Indíquelo en la columna kbc_mw_hz."
  en: "{subject}, {instant}: this block's K factor is missing. Give it in the column kbc_mw_hz."
ace_foreign:
  es: "{subject}, {instant}: {found} Hz no puede ser la frecuencia del SEIN. Revise la columna hz."
  en: "{subject}, {instant}: {found} Hz cannot be the SEIN's frequency. Check the column hz."

urs_missing:
  es: >-
    {subject}, {instant}: en este ciclo falta alguna URS, o alguno de sus datos. Lístelas todas en la tabla consignas_urs, aun
    las desconectadas.
  en: >-
    {subject}, {instant}: this cycle lacks some URS, or some of its data. List them all in consignas_urs, even
    disconnected ones.
cycle_missing:
  es: "{subject}, {instant}: este ciclo no figura en la tabla ciclos_agc. Agréguelo."
  en: "{subject}, {instant}: this cycle is not in ciclos_agc. Add it."
total_blank:
  es: "{subject}, {instant}: falta la salida del regulador o la potencia requerida. Complete la fila."
  en: "{subject}, {instant}: the controller's output or the power required is missing. Complete the row."
no_total:
  es: >-
    {subject}, {instant}: sin la potencia requerida ni la salida del regulador no hay qué repartir. Complete la fila.
  en: >-
    {subject}, {instant}: with neither the power required nor the controller's output there is nothing to share.
    Complete the row.
total_differs:
  es: >-
    {subject}, {instant}: se requirieron {found} MW; la potencia actual más la salida del regulador da {expected} MW.
  en: "{subject}, {instant}: {found} MW were required; actual power plus the controller's output gives {expected} MW."
idle_counted:
  es: >-
    {subject}, {instant}: se requirieron {found} MW, contando URS que no están en estado ACTIVO. Sin ellas son
    {expected} MW.
  en: >-
    {subject}, {instant}: {found} MW were required, counting URS that are not ACTIVO. Without them it is {expected}
    MW.
limit_exceeded:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW en lugar de {expected} MW. En conjunto se pidió más que la
    reserva reconocida.
  en: >-
    {subject}, {instant}: it was asked for {found} MW instead of {expected} MW. In all, more was asked than the
    recognised reserve.
share_differs:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW; el reparto proporcional a la reserva reconocida da {expected}
    MW.
  en: >-
    {subject}, {instant}: it was asked for {found} MW; sharing in proportion to recognised reserve gives {expected}
    MW.
request_differs:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW; su potencia sostenida más su parte de la temporal da
    {expected} MW.
  en: >-
    {subject}, {instant}: it was asked for {found} MW; its sustained power plus its share of the temporary power gives
    {expected} MW.
idle_reserve:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW y el recálculo da {expected} MW. Una URS que no está en estado
    ACTIVO tiene reserva reconocida; I.3.6 la suma, pero el COES pudo dejarla fuera.
  en: >-
    {subject}, {instant}: it was asked for {found} MW and the recomputation gives {expected} MW. A URS that is not
    ACTIVO has recognised reserve; I.3.6 adds it in, but COES may have left it out.
request_blank:
  es: "{subject}, {instant}: está en estado ACTIVO, pero falta su requerimiento. Complételo."
  en: "{subject}, {instant}: it is ACTIVO, but its request is missing. Fill it in."

power_missing:
  es: "{subject}, {instant}: falta su potencia actual o la de alguno de sus grupos. Complete la tabla agc o la tabla consignas_urs."
  en: >-
    {subject}, {instant}: its actual power, or that of one of its groups, is missing. Complete agc or consignas_urs.
po_missing:
  es: >-
    {subject}, {instant}: falta su potencia sostenida o el programa de alguno de sus grupos. Complete agc o
    consignas_urs.
  en: >-
    {subject}, {instant}: its sustained power, or the programme of one of its groups, is missing. Complete agc or
    consignas_urs.
power_differs:
  es: "{subject}, {instant}: su potencia actual figura como {found} MW; sus grupos suman {expected} MW."
  en: "{subject}, {instant}: its actual power is given as {found} MW; its groups add up to {expected} MW."
po_differs:
  es: >-
    {subject}, {instant}: su potencia sostenida figura como {found} MW; los programas de sus grupos suman {expected}
    MW.
  en: >-
    {subject}, {instant}: its sustained power is given as {found} MW; its groups' programmes add up to {expected} MW.

eca_blank:
  es: "{instant}: a algún bloque le falta su parte del ECA o su reserva disponible. Complete sus filas."
  en: "{instant}: some block lacks its share of the ECA or its available reserve. Complete their rows."
eca_differs:
  es: "{subject}, {instant}: recibió {found} MW del ECA; en proporción a su reserva le tocan {expected} MW."
  en: "{subject}, {instant}: it took {found} MW of the ECA; in proportion to its reserve its share is {expected} MW."
