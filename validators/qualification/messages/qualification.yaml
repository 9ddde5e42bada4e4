companies:
  es: "{urs} reúne a más de {most} empresas: {names}. Retire los grupos de las que sobran."
  en: "{urs} brings together more than {most} companies: {names}. Take out the groups of those in excess."
representative:
  es: Confirme cuál de sus empresas ({names}) representa a {urs} ante el COES, y anótela como titular en la tabla urs.
  en: Confirm which of its companies ({names}) represents {urs} before COES, and enter it as titular in urs.
shared_plant:
  es: "La central {plant} tiene grupos en varias URS: {names}. Todos deben estar en una sola."
  en: "The plant {plant} has groups in several URS: {names}. They must all be in one."
no_groups:
  es: >-
    No se verificaron los grupos de {names}, porque no {names:~figura|figuran} en la lista de grupos. Agréguelos a la
    tabla grupos.
  en: The groups of {names} were not checked, as the list of groups has none. Add them to the table grupos.
only_linked:
  es: >-
    Al grupo {group} de {urs} no se le exigen los requisitos técnicos de 8.1, porque presta el servicio a través de
    {equipment}. Si también lo presta solo, debe calificar por sí mismo.
  en: >-
    Group {group} of {urs} is not held to the technical requirements of 8.1, because it serves through {equipment}. If
    it also serves alone, it must qualify by itself.
band_exceeds_groups:
  es: >-
    Pueden faltar grupos de {urs}, pues su banda es de {declared} MW y los de la lista suman {band} MW. Agregue los que
    falten a la tabla grupos.
  en: >-
    Groups of {urs} may be missing, as its band is {declared} MW and those listed add up to {band} MW. Add any that are
    missing to the table grupos.
market_is_partial:
  es: >-
    Pueden faltar grupos de {urs}, pues usted indicó que las tablas no traen a todas las empresas. Si están todos,
    verifíquela sin mercado_completo=no.
  en: >-
    Groups of {urs} may be missing, as you said that the tables do not hold every company. If all are there, check it
    without mercado_completo=no.
for_a_person:
  es: Las tablas no bastan para dar por calificada a una URS. Una persona debe confirmar {clauses}.
  en: The tables are not enough to call a URS qualified. A person must confirm {clauses}.
lone_group:
  es: Una URS de un solo grupo sin modo de control indicado se trata como de control individual.
  en: A URS of one group with no stated mode of control is treated as under individual control.
depends_on_control:
  es: Que {urs} cumpla {clause} depende de su modo de control. Indíquelo en la columna control de la tabla urs.
  en: Whether {urs} meets {clause} depends on its mode of control. State it in the column control of urs.
blank_in_urs:
  es: "No se puede verificar {clause} para {urs}: falta su dato en la columna {column} de la tabla urs. Complételo."
  en: "{clause} cannot be checked for {urs}: urs lacks {column}. Fill it in."
blank:
  es: "No se puede verificar {clause} para {urs}: al grupo {group} le falta ese dato en la tabla grupos. Complételo."
  en: "{clause} cannot be checked for {urs}: grupos lacks that figure for group {group}. Fill it in."

remote:
  es: El grupo {group} de {urs} debe recibir consignas por mando remoto, y no lo hace.
  en: Group {group} of {urs} must take set points by remote control, and does not.
no_band:
  es: >-
    El grupo {group} de {urs} no tiene banda: su límite superior ({found} MW) debe ser mayor que el inferior
    ({expected} MW).
  en: "Group {group} of {urs} has no band: its upper limit ({found} MW) must be above the lower ({expected} MW)."
slow:
  es: El grupo {group} de {urs} empieza a responder a los {found} s; debe hacerlo en menos de {expected} s.
  en: Group {group} of {urs} begins to respond after {found} s; it must do so in less than {expected} s.
gradient:
  es: El gradiente {way} del grupo {group} de {urs} es de {found} MW/min; debe ser mayor que {expected} MW/min.
  en: The {way} gradient of group {group} of {urs} is {found} MW/min; it must be above {expected} MW/min.
joint:
  es: Los gradientes {way} de {urs} suman {found} MW/min; deben sumar más de {expected} MW/min.
  en: The {way} gradients of {urs} add up to {found} MW/min; they must add up to more than {expected} MW/min.
measured: {es: Se usa lo medido en la prueba de rampa., en: What the ramp test measured is used.}
none_complies:
  es: Bastaría un grupo que reúna los cuatro requisitos de 8.1.3, pero ninguno lo hace.
  en: One group meeting all four requirements of 8.1.3 would be enough, but none does.
narrow_group:
  es: >-
    El grupo {name} de {urs} tiene una banda de {band} MW; en control individual, cada grupo necesita al menos
    {least} MW.
  en: Group {name} of {urs} has a band of {band} MW; under individual control, each group needs at least {least} MW.
narrow_urs:
  es: "{urs} tiene una banda de {band} MW; necesita al menos {least} MW entre ambos sentidos."
  en: "{urs} has a band of {band} MW; it needs at least {least} MW across both directions."
own_regulation:
  es: "{urs} tiene una banda de {band} MW y carece de regulación propia, que se exige desde {threshold} MW."
  en: "{urs} has a band of {band} MW and lacks its own regulation, which is required from {threshold} MW."

only_test_dates:
  es: >-
    La vigencia de las pruebas se evaluó al {as_of}, día de las más recientes, porque no hay ofertas, operación ni
    trámites posteriores; las adjudicaciones y los Precios Límite no cuentan, pues se fijan por adelantado. Pueden
    haber caducado desde entonces: indique el día con --set fecha_corte=AAAA-MM-DD.
  en: >-
    The validity of the tests was judged as of {as_of}, the day of the latest ones, because there are no later
    offers, operation or procedures; awards and price limits do not count, as they are set ahead. They may have
    expired since: give the day with --set fecha_corte=YYYY-MM-DD.
never_tested:
  es: No se verificó la vigencia de las pruebas de {urs}, porque falta su fecha (columna fecha_prueba).
  en: The validity of {urs}'s tests was not checked, because it has no fecha_prueba.
expired:
  es: >-
    Las pruebas de {urs} valían hasta el {expiry}; al {as_of} han caducado. No puede ofertar mientras no renueve su
    calificación.
  en: >-
    The tests of {urs} held through {expiry}; as of {as_of} they have expired. It may not offer unless its
    qualification is renewed.
expiring:
  es: >-
    Las pruebas de {urs} valen hasta el {expiry}: al {as_of} le {days:~queda|quedan} {days:día|días}. Para ofertar
    después, necesita renovar su calificación.
  en: >-
    The tests of {urs} hold through {expiry}: as of {as_of}, {days:day is|days are} left. To offer after that, it needs
    its qualification renewed.
offer_after_expiry:
  es: >-
    {urs} oferta para el {date}, pero sus pruebas solo valen hasta el {expiry}. No puede ofertar para ese día, salvo que
    antes renueve su calificación.
  en: >-
    {urs} offers for {date}, but its tests hold only through {expiry}. It may not offer for that day, unless its
    qualification is renewed first.
offer_unqualified: {es: "{urs} no puede ofertar para el {date}.", en: "{urs} may not offer for {date}."}
offer_not_shown:
  es: "Confirme que {urs} podía ofertar para el {date}."
  en: "Confirm that {urs} could offer for {date}."
offer_before_tests:
  es: >-
    {urs} oferta para el {date}, antes de sus pruebas del {tested}. Confirme que entonces tenía otra calificación
    vigente.
  en: "{urs} offers for {date}, before its tests of {tested}. Confirm that it then held an earlier qualification."
changed:
  es: >-
    {urs} modificó su control el {date}{what}, después de sus pruebas del {tested}. Debe renovar su calificación; si
    ya lo solicitó, anótelo en la tabla tramites.
  en: >-
    {urs} changed its control on {date}{what}, after its tests of {tested}. It must renew its qualification; if it
    has applied, enter that in tramites.
changed_on_test_day:
  es: "{urs} modificó su control el {date}{what}, el mismo día de sus pruebas. Confirme que fue antes de ellas."
  en: "{urs} changed its control on {date}{what}, the day of its tests. Confirm that the change came first."
change_ahead:
  es: "{urs} modificará su control el {date}{what}, y entonces deberá renovar su calificación."
  en: "{urs} will change its control on {date}{what}, and must then renew its qualification."
renewal_requested:
  es: >-
    {urs} modificó su control el {date}{what} y ya presentó una solicitud, pero sus últimas pruebas siguen siendo
    las del {tested}. Actualice la fecha de sus pruebas (fecha_prueba) cuando se renueve.
  en: >-
    {urs} changed its control on {date}{what} and has applied, but its latest tests are still those of {tested}.
    Update fecha_prueba once it is renewed.
observed:
  es: >-
    El {date}, después de sus pruebas del {tested}, el COES observó que {urs} no se ajustó al procedimiento durante un
    mes. Debe renovar su calificación; si ya lo solicitó, anótelo en la tabla tramites.
  en: >-
    On {date}, after its tests of {tested}, COES observed that {urs} had not behaved as the procedure requires for a
    month. It must renew its qualification; if it has applied, enter that in the table tramites.
observed_and_applied:
  es: >-
    {urs} fue observada el {date} y ya presentó una solicitud, pero sus últimas pruebas siguen siendo las del {tested}.
    Actualice la fecha de sus pruebas (fecha_prueba) cuando se renueve.
  en: >-
    {urs} was observed on {date} and has applied, but its latest tests are still those of {tested}. Update fecha_prueba
    once it is renewed.
deficit_for_a_month:
  es: >-
    {urs} tuvo un Déficit de Reserva imputable todos los días, del {first} al {last}. Si el COES lo observa, deberá
    renovar su calificación.
  en: >-
    {urs} had an attributable reserve deficit on every day from {first} to {last}. If COES observes it, the
    qualification will have to be renewed.
