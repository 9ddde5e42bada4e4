grupos:
  area: qualification
  es: Los grupos de cada URS, con sus datos declarados.
  en: The groups of each URS, with their declared data.
  columns:
    grupo: {es: Nombre del grupo., en: Name of the group.}
    empresa: {es: Empresa titular del grupo., en: Company that owns the group.}
    limite_inferior_mw: {es: Límite inferior de la banda declarada., en: Lower limit of the declared band.}
    limite_superior_mw: {es: Límite superior de la banda declarada., en: Upper limit of the declared band.}
    gradiente_subir:
      es: Gradiente de toma de carga. Puede quedar en blanco si hay prueba de rampa.
      en: Loading gradient. It may be blank if there is a ramp test.
    gradiente_bajar:
      es: Gradiente de descarga, con o sin signo. Puede quedar en blanco si hay prueba de rampa.
      en: Unloading gradient, signed or not. It may be blank if there is a ramp test.
    respuesta_s:
      es: Tiempo que tarda en empezar a responder. Puede quedar en blanco si hay prueba de rampa.
      en: Time that it takes to begin to respond. It may be blank if there is a ramp test.
    mando_remoto: {es: Si recibe consignas por mando remoto., en: Whether it takes set points by remote control.}
    disponible:
      es: Si hoy puede prestar el servicio (VII.2.7).
      en: Whether it can provide the service at present (VII.2.7).
    indisponible_desde:
      es: Primer día entero en que no puede prestar el servicio. Con fechas, no se usa disponible.
      en: First whole day on which it cannot provide the service. With dates, disponible is not used.
    indisponible_hasta:
      es: Último día entero en que no puede prestarlo; en blanco si sigue indisponible.
      en: Last whole day on which it cannot provide it; blank if it is still out.
    oferta_desde:
      es: Si se añadió a la URS, primer día en que cuenta en su banda (8.2.6).
      en: If it was added to the URS, the first day on which it counts in its band (8.2.6).
pruebas_rampa:
  area: qualification
  es: Potencia registrada en la prueba de cada grupo, una rampa por sentido.
  en: Power recorded in each group's test, one ramp in each direction.
  columns:
    grupo: {es: "Nombre del grupo, como en grupos.", en: "Name of the group, as in grupos."}
    sentido: {es: Si se ordenó subir o bajar., en: Whether the order was to rise (subir) or to fall (bajar).}
    segundo:
      es: Tiempo desde la orden. La primera muestra es la del segundo 0.
      en: Time since the order. The first sample is that of second 0.
    potencia_mw: {es: Potencia del grupo en ese instante., en: Power of the group at that instant.}
cambios_control:
  area: qualification
  es: Modificaciones de los parámetros de control de cada URS.
  en: Changes to the control parameters of each URS.
  columns:
    fecha: {es: Día de la modificación., en: Day of the change.}
    parametro: {es: Qué se modificó., en: What was changed.}
