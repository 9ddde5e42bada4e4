costo_oportunidad:
  area: opportunity
  es: Datos del costo de oportunidad del PR-22 de 2020, por URS y periodo de programación.
  en: Data for the opportunity cost of the 2020 PR-22, by URS and programming period.
  columns:
    periodo: {es: "Periodo de programación, de 1 a periodos_dia.", en: "Programming period, from 1 to periodos_dia."}
    pdo_sin_mwh: {es: Energía prevista en el PDO sin reserva., en: Energy programmed in the PDO without reserve.}
    pdo_con_mwh: {es: Energía prevista en el PDO con reserva., en: Energy programmed in the PDO with reserve.}
    ras_mw: {es: Reserva asignada a subir., en: Upward reserve assigned.}
    rab_mw: {es: Reserva asignada a bajar., en: Downward reserve assigned.}
    alfa:
      es: Factor de utilización a subir. En blanco, se calcula con desvios_consigna.
      en: Upward utilisation factor. If blank, it is computed from desvios_consigna.
    beta:
      es: Factor de utilización a bajar. En blanco, se calcula con desvios_consigna.
      en: Downward utilisation factor. If blank, it is computed from desvios_consigna.
    cmg: {es: Costo marginal en bornes de generación., en: Marginal cost at the generator terminals.}
    periodos_dia:
      es: Periodos de programación del día; 48 son medias horas.
      en: Programming periods in the day; 48 are half hours.
desvios_consigna:
  area: opportunity
  es: Sumas de los registros del AGC de todo el sistema, de las que salen α y β del PR-22 de 2020.
  en: Sums of the whole system's AGC records, from which α and β of the 2020 PR-22 follow.
  columns:
    periodo:
      es: Periodo de programación, como en costo_oportunidad.
      en: Programming period, as in costo_oportunidad.
    desvio_subir:
      es: Exceso del setpoint sobre el basepoint, sumado en cada segundo y grupo presente.
      en: Excess of set point over base point, summed over every second and group present.
    desvio_bajar:
      es: Exceso del basepoint sobre el setpoint, sumado del mismo modo.
      en: Excess of base point over set point, summed in the same way.
    ras_total_mw: {es: Reserva a subir asignada a todas las URS., en: Upward reserve assigned to all URS.}
    rab_total_mw: {es: Reserva a bajar asignada a todas las URS., en: Downward reserve assigned to all URS.}
costo_oportunidad_coes:
  area: opportunity
  es: Costo de oportunidad diario que publicó el COES con el PR-22 de 2020.
  en: Daily opportunity cost that COES published under the 2020 PR-22.
convocatoria_provision_base:
  area: provision
  es: Etapas de una convocatoria de Provisión Base.
  en: Stages of a call for base provision.
  columns:
    etapa: {es: Nombre o número de la etapa., en: Name or number of the stage.}
    banda_mw: {es: "Banda total requerida, a subir más a bajar.", en: "Total band required, upward plus downward."}
    precio_maximo: {es: Precio máximo del proceso., en: Maximum price of the process.}
    desde: {es: Primer día de la etapa., en: First day of the stage.}
    hasta: {es: Último día de la etapa., en: Last day of the stage.}
    anio:
      es: Año de la asignación al que pertenece, de 1 a 3.
      en: Year of the assignment to which it belongs, from 1 to 3.
ofertas_provision_base:
  area: provision
  es: Ofertas de Provisión Base, una por URS y etapa.
  en: Offers of base provision, one for each URS and stage.
  columns:
    etapa: {es: "Etapa, como en la convocatoria.", en: "Stage, as in the call."}
    banda_mw: {es: "Banda total ofertada, a subir más a bajar.", en: "Total band offered, upward plus downward."}
    banda_subir_mw: {es: Parte a subir., en: The upward part.}
    banda_bajar_mw: {es: Parte a bajar., en: The downward part.}
empresas_provision_base:
  area: provision
  es: Empresas que forman cada URS postora.
  en: Companies that make up each bidding URS.
  columns:
    empresa: {es: Nombre de la empresa., en: Name of the company.}
retiros_no_declarados:
  area: incentive
  es: Retiros no declarados, con los datos de su mes.
  en: Undeclared withdrawals, with the figures of their month.
  columns:
    cliente: {es: Distribuidor o usuario libre que retiró., en: Distributor or free user that withdrew.}
    cmg: {es: Costo marginal durante el retiro., en: Marginal cost during the withdrawal.}
    cmg_promedio:
      es: Costo marginal medio del mes en la barra del cliente.
      en: The month's mean marginal cost at the client's bar.
    precio_barra_lima:
      es: Precio del mes en la Barra de Referencia de Generación Lima.
      en: The month's price at the Lima generation reference bar.
    compensacion_io:
      es: Compensaciones del mes por Inflexibilidades Operativas de todo el mercado, sin las del PR-15 ni del PR-22.
      en: The whole market's compensation for operating inflexibilities in the month, without that of PR-15 and PR-22.
    retiros_mwh: {es: Retiros de todo el mercado en el mes., en: The whole market's withdrawals in the month.}
    fecha:
      es: Día del retiro. Si falta, se usa --month.
      en: Day of the withdrawal. Without it, --month is used.
    factor_aplicado: {es: Factor con que se facturó., en: Factor with which it was invoiced.}
bloques_png:
  area: blocks
  es: Los dos bloques fuera de punta de la opción BT5-I.
  en: The two off-peak blocks of tariff BT5-I.
  columns:
    bloque: {es: Media o base., en: Shoulder (media) or base.}
    energia_mwh: {es: Energía de la demanda regulada en el bloque., en: Energy of regulated demand in the block.}
    precio_basico:
      es: Precio básico de la energía en Santa Rosa 220 kV.
      en: Basic energy price at Santa Rosa 220 kV.
    precio_publicado: {es: Precio BT5-I publicado para Lima., en: BT5-I price published for Lima.}
barras_png:
  area: blocks
  es: Costos marginales de las otras barras de referencia, por bloque.
  en: Marginal costs at the other reference bars, by block.
  columns:
    barra: {es: Barra de Referencia de Generación., en: Generation reference bar.}
    bloque: {es: Media o base., en: Shoulder (media) or base.}
    cmg: {es: Costo marginal de la barra en el bloque., en: The bar's marginal cost in the block.}
    cmg_santa_rosa:
      es: Costo marginal de Santa Rosa 220 kV en el mismo bloque.
      en: Marginal cost at Santa Rosa 220 kV in the same block.
    precio_publicado: {es: Precio BT5-I publicado para la barra., en: BT5-I price published for the bar.}
