no_group:
  es: No se puede calcular la banda de {equipment} con {group}, que no figura en grupos. Agréguelo.
  en: The band of {equipment} with {group} cannot be computed, as that group is not in grupos. Add it.
many_groups:
  es: >-
    No se puede calcular la banda de {equipment}: varias URS tienen un grupo llamado {group}. Deles nombres
    distintos.
  en: "The band of {equipment} cannot be computed: several URS have a group named {group}. Give them different names."
band:
  es: >-
    La vinculación de {equipment} con {group} figura con {found} MW el {date}; la capacidad del equipo más la banda
    del grupo da {expected} MW.
  en: >-
    The link of {equipment} with {group} is listed at {found} MW on {date}; the equipment's capacity plus the
    group's band gives {expected} MW.
late:
  es: La vinculación de {equipment} con {group} para el {date} se comunicó el {notified}; el plazo vencía el {due}.
  en: The link of {equipment} with {group} for {date} was notified at {notified}; it was due by {due}.
for_rdo:
  es: >-
    La vinculación de {equipment} con {group} para el {date} se avisó para un RDO. Una persona debe confirmar que
    llegó en el plazo de ese RDO.
  en: >-
    The link of {equipment} with {group} for {date} was notified for an RDO. A person must confirm that it met that
    RDO's deadline.
unconfirmed:
  es: >-
    El titular de {group} no confirmó la vinculación con {equipment} para el {date}. Sin su confirmación, esta
    opción no se cuenta.
  en: >-
    The owner of {group} did not confirm the link with {equipment} for {date}. Without that confirmation this option
    is not counted.
blank:
  es: Falta {column} en la vinculación de {equipment} con {group} para el {date}. Complételo.
  en: The link of {equipment} with {group} for {date} lacks {column}. Fill it in.
lacks_group:
  es: El aviso de {equipment} para el {date} debe nombrar al grupo.
  en: The notice of {equipment} for {date} must name the group.
lacks_periods:
  es: >-
    El aviso de {equipment} con {group} para el {date} debe abarcar al menos un periodo. Revise desde_periodo y
    hasta_periodo.
  en: >-
    The notice of {equipment} with {group} for {date} must cover at least one period. Check desde_periodo and
    hasta_periodo.
lacks_priority:
  es: El aviso de {equipment} para el {date} propone varios grupos, y debe dar la prelación de {group}.
  en: The notice of {equipment} for {date} puts forward several groups, and must give the priority of {group}.
tie:
  es: >-
    En el aviso de {equipment} para el {date}, {rival} y {group} comparten la prelación {priority}. Deles números
    distintos.
  en: >-
    In the notice of {equipment} for {date}, {rival} and {group} share priority {priority}. Give them different
    numbers.
never_tested:
  es: "No se sabe si {equipment} está calificado: falta su fecha_prueba en equipos. Complétela."
  en: "It is not known whether {equipment} is qualified: equipos lacks its fecha_prueba. Fill it in."
before_tests:
  es: "{equipment} se vincula el {date}, antes de sus pruebas del {tested}. Confirme que ya estaba calificado."
  en: "{equipment} is linked on {date}, before its tests of {tested}. Confirm that it was already qualified."
expired:
  es: "{equipment} se vincula el {date}, pero sus pruebas solo valen hasta el {expiry}. Debe renovar su calificación."
  en: "{equipment} is linked on {date}, but its tests hold only through {expiry}. It must renew its qualification."
only_the_date:
  es: >-
    De la calificación de un equipo (8.3) solo se verifica la fecha de sus pruebas. Para verificar 8.1, inclúyalo en
    grupos como una URS propia.
  en: >-
    Of an equipment's qualification (8.3), only the date of its tests is checked. To check 8.1, list it in grupos as
    a URS of its own.

no_dispatch:
  es: >-
    No se puede determinar la vinculación de {equipment} el {date}: falta {group} en despacho_grupos (periodos
    {times}). Complételo.
  en: >-
    The link of {equipment} on {date} cannot be determined: despacho_grupos lacks {group} (periods {times}). Fill it
    in.
service_unknown:
  es: >-
    No se puede verificar el servicio de {equipment} el {date} (periodos {times}) hasta corregir su aviso o
    completar el despacho.
  en: >-
    The service of {equipment} on {date} (periods {times}) cannot be checked until its notice is corrected or the
    dispatch is filled in.
service_unlinked:
  es: >-
    {equipment} prestó el servicio con {found} el {date} (periodos {times}) sin vinculación. Necesita un aviso
    confirmado y que el grupo esté despachado.
  en: >-
    {equipment} provided the service with {found} on {date} (periods {times}) without a link. It needs a confirmed
    notice, and the group must be dispatched.
other_group:
  es: >-
    {equipment} prestó el servicio con {found} el {date} (periodos {times}); por la prelación y el despacho, su
    única vinculación era con {expected}.
  en: >-
    {equipment} provided the service with {found} on {date} (periods {times}); by priority and dispatch, its only
    link was with {expected}.
other_system:
  es: >-
    {equipment} prestó el servicio el {date} (periodos {times}) conectado a {found}, y su grupo estaba en
    {expected}. Ambos deben estar en el mismo sistema.
  en: >-
    {equipment} provided the service on {date} (periods {times}) connected to {found}, while its group was on
    {expected}. Both must be on the same system.
one_system:
  es: >-
    Donde falta la columna sistema o su valor, se supone que el equipo y su grupo estaban en el mismo sistema
    eléctrico (7.7).
  en: >-
    Where the column sistema or its value is missing, the equipment and its group are taken to have been on the same
    power system (7.7).
energy_unknown:
  es: >-
    No se puede clasificar la energía de {equipment} del {date} (intervalos {times}) hasta corregir su aviso o
    completar el despacho.
  en: >-
    The energy of {equipment} on {date} (intervals {times}) cannot be classed until its notice is corrected or the
    dispatch is filled in.
unlinked_injection:
  es: >-
    {equipment} inyectó energía sin vinculación el {date} (intervalos {times}). 7.8 no dice cómo tratarla; consulte
    al COES.
  en: >-
    {equipment} injected energy without a link on {date} (intervals {times}). 7.8 does not say how to treat it; ask
    COES.
is_entrega:
  es: >-
    La energía de {equipment} del {date} (intervalos {times}) se trató como Retiro; al estar vinculado, es una
    Entrega de su grupo.
  en: >-
    The energy of {equipment} on {date} (intervals {times}) was treated as a Retiro; as it was linked, it is an
    Entrega of its group.
is_retiro:
  es: >-
    El consumo de {equipment} del {date} (intervalos {times}) se trató como Entrega; al no estar vinculado, es un
    Retiro.
  en: >-
    The consumption of {equipment} on {date} (intervals {times}) was treated as an Entrega; as it was not linked, it
    is a Retiro.
no_holder:
  es: >-
    {equipment} consumió energía que podría netearse de la producción de su titular (IV.4.1). Anote a este en la
    columna titular de equipos.
  en: >-
    {equipment} consumed energy that may have to be netted from its holder's output (IV.4.1). Enter the holder in the
    column titular of equipos.
link_not_shown:
  es: >-
    No se sabe si {equipment} estaba vinculado cuando consumió energía, ni por tanto si se netea (IV.4.1). Complete
    vinculaciones y despacho_grupos.
  en: >-
    It is not known whether {equipment} was linked when it consumed energy, nor so whether that is netted (IV.4.1).
    Fill in vinculaciones and despacho_grupos.
