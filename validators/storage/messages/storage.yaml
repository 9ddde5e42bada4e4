no_group:
  es: No se puede calcular la banda de {equipment} con {group}, que no figura en la tabla grupos. Agréguelo.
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
  es: A la vinculación de {equipment} con {group} para el {date} le falta el dato de la columna {column}. Complételo.
  en: The link of {equipment} with {group} for {date} lacks {column}. Fill it in.
lacks_group:
  es: El aviso de {equipment} para el {date} debe nombrar al grupo.
  en: The notice of {equipment} for {date} must name the group.
lacks_periods:
  es: >-
    El aviso de {equipment} con {group} para el {date} debe abarcar al menos un periodo. Revise las columnas desde_periodo y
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
  es: "No se sabe si {equipment} está calificado: falta la fecha de sus pruebas. Anótela en la columna fecha_prueba de la tabla equipos."
  en: "It is not known whether {equipment} is qualified: equipos lacks its fecha_prueba. Fill it in."
before_tests:
  es: "{equipment} se vincula el {date}, antes de sus pruebas del {tested}. Confirme que ya estaba calificado."
  en: "{equipment} is linked on {date}, before its tests of {tested}. Confirm that it was already qualified."
expired:
  es: >-
    {equipment} se vincula el {date}, pero sus pruebas solo valen hasta el {expiry}. No puede vincularse mientras no
    renueve su calificación.
  en: >-
    {equipment} is linked on {date}, but its tests hold only through {expiry}. It may not link unless its qualification
    is renewed.
small:
  es: "{equipment} tiene una capacidad de {found} MW; para calificar necesita al menos {expected} MW (8.1.4)."
  en: "{equipment} has a capacity of {found} MW; to qualify it needs at least {expected} MW (8.1.4)."
no_remote:
  es: "{equipment} no recibe consignas por mando remoto, y para calificar debe hacerlo (8.1.3.a)."
  en: "{equipment} does not take set points by remote control, and to qualify it must (8.1.3.a)."
slow:
  es: "{equipment} empieza a responder a los {found} s; para calificar debe hacerlo en menos de {expected} s (8.1.3.c)."
  en: "{equipment} begins to respond after {found} s; to qualify it must do so in less than {expected} s (8.1.3.c)."
gradient:
  es: El gradiente {way} de {equipment} es de {found} MW/min; para calificar debe superar los {expected} MW/min (8.1.3.d).
  en: The {way} gradient of {equipment} is {found} MW/min; to qualify it must exceed {expected} MW/min (8.1.3.d).
no_own_regulation:
  es: "{equipment} carece de regulación propia, que se le exige por su capacidad (8.1.8)."
  en: "{equipment} lacks its own regulation, which its capacity calls for (8.1.8)."
blank_in_equipment:
  es: >-
    No se sabe si {equipment} cumple los requisitos de 8.1. Complete {columns:~la columna|las columnas} {columns} de la
    tabla equipos.
  en: >-
    It is not known whether {equipment} meets the requirements of 8.1. Fill in the {columns:~column|columns} {columns}
    of the table equipos.
served_unfit:
  es: >-
    {equipment} prestó el servicio en {count:periodo|periodos}, desde el {date}, sin cumplir las exigencias técnicas
    de un Grupo para RSF.
  en: >-
    {equipment} provided the service in {count:period|periods}, from {date}, without meeting the technical requirements
    of a group.

no_dispatch:
  es: >-
    No se puede determinar la vinculación de {equipment} el {date}: falta el despacho de {group} en el periodo
    {period:hours}. Agréguelo a la tabla despacho_grupos.
  en: >-
    The link of {equipment} on {date} cannot be determined: the dispatch of {group} in period {period:hours} is missing.
    Add it to the table despacho_grupos.
service_unknown:
  es: >-
    No se puede verificar el servicio de {equipment} el {date}, periodo {period:hours}, hasta corregir su aviso o
    completar el despacho.
  en: >-
    The service of {equipment} on {date}, period {period:hours}, cannot be checked until its notice is corrected or the
    dispatch is filled in.
service_unlinked:
  es: >-
    {equipment} prestó el servicio con {found} el {date}, periodo {period:hours}, sin vinculación. Necesita un aviso
    confirmado y que el grupo esté despachado.
  en: >-
    {equipment} provided the service with {found} on {date}, period {period:hours}, without a link. It needs a confirmed
    notice, and the group must be dispatched.
other_group:
  es: >-
    {equipment} prestó el servicio con {found} el {date}, periodo {period:hours}; por la prelación y el despacho, su
    única vinculación era con {expected}.
  en: >-
    {equipment} provided the service with {found} on {date}, period {period:hours}; by priority and dispatch, its only
    link was with {expected}.
other_system:
  es: >-
    {equipment} prestó el servicio el {date}, periodo {period:hours}, conectado a {found}, y su grupo estaba en
    {expected}. Ambos deben estar en el mismo sistema.
  en: >-
    {equipment} provided the service on {date}, period {period:hours}, connected to {found}, while its group was on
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
    No se puede clasificar la energía de {equipment} del {date} (intervalo {interval}) hasta corregir su aviso o
    completar el despacho.
  en: >-
    The energy of {equipment} on {date} (interval {interval}) cannot be classed until its notice is corrected or the
    dispatch is filled in.
unlinked_injection:
  es: >-
    {equipment} inyectó energía sin vinculación el {date} (intervalo {interval}). 7.8 no dice cómo tratarla; consulte
    al COES.
  en: >-
    {equipment} injected energy without a link on {date} (interval {interval}). 7.8 does not say how to treat it; ask
    COES.
is_entrega:
  es: >-
    La energía de {equipment} del {date} (intervalo {interval}) se trató como Retiro; al estar vinculado, es una
    Entrega de su grupo.
  en: >-
    The energy of {equipment} on {date} (interval {interval}) was treated as a Retiro; as it was linked, it is an
    Entrega of its group.
is_retiro:
  es: >-
    El consumo de {equipment} del {date} (intervalo {interval}) se trató como Entrega; al no estar vinculado, es un
    Retiro.
  en: >-
    The consumption of {equipment} on {date} (interval {interval}) was treated as an Entrega; as it was not linked, it
    is a Retiro.
no_holder:
  es: >-
    {equipment} consumió energía que podría netearse de la producción de su titular (IV.4.1). Anote a este en la
    columna titular de la tabla equipos.
  en: >-
    {equipment} consumed energy that may have to be netted from its holder's output (IV.4.1). Enter the holder in the
    column titular of equipos.
link_not_shown:
  es: >-
    No se sabe si {equipment} estaba vinculado cuando consumió energía, ni por tanto si se netea (IV.4.1). Complete
    las tablas vinculaciones y despacho_grupos.
  en: >-
    It is not known whether {equipment} was linked when it consumed energy, nor so whether that is netted (IV.4.1).
    Fill in vinculaciones and despacho_grupos.
too_much_energy:
  es: >-
    {equipment} consume en un cuarto de hora mucho más de lo que permiten sus {capacity} MW. Revise si su energía
    está en MWh.
  en: >-
    {equipment} consumes far more in a quarter hour than its {capacity} MW allow. Check whether its energy is in
    MWh.
