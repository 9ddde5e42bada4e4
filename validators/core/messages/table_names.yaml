# Each input table as a sentence names it, with its article: the Spanish verb agrees with that.
urs: {es: la lista de URS, en: the list of URS}
parametros: {es: los parámetros, en: the parameters}
limites: {es: el Precio Límite, en: the price limit}
no_laborables: {es: los días no laborables, en: the non-working days}
precios: {es: los precios del Mercado de Ajuste, en: the adjustment-market prices}
cmg: {es: los costos marginales, en: the marginal costs}
reserva: {es: la reserva programada y ejecutada, en: the programmed and executed reserve}
cobertura: {es: las adjudicaciones del Mercado de Cobertura, en: the coverage-market awards}
deficit: {es: los déficits de reserva, en: the reserve deficits}
indisponibilidad: {es: la reserva adjudicada no disponible, en: the unavailable awarded reserve}
aislados: {es: la regulación en sistemas aislados, en: the regulation in isolated systems}
rer: {es: la generación RER, en: the renewable generation}
demanda: {es: la demanda del SEIN, en: the SEIN's demand}
medidores: {es: las lecturas de los medidores, en: the meter readings}
retiros: {es: los retiros del mes, en: the month's withdrawals}
exclusiones: {es: los intervalos excluidos, en: the excluded intervals}
liquidacion_coes: {es: la liquidación que publicó el COES, en: the liquidation that COES published}
pagos_coes: {es: los pagos que publicó el COES, en: the payments that COES published}
totales_coes: {es: los totales del mercado que publicó el COES, en: the market totals that COES published}
ofertas: {es: las ofertas al Mercado de Ajuste, en: the adjustment-market offers}
requerimiento: {es: la reserva requerida, en: the required reserve}
superavit: {es: el superávit de reserva, en: the reserve surplus}
cmg_previsto: {es: los costos marginales previstos, en: the forecast marginal costs}
convocatoria: {es: la convocatoria del Mercado de Cobertura, en: the coverage-market call}
ofertas_cobertura: {es: las ofertas al Mercado de Cobertura, en: the coverage-market offers}
grupos: {es: los grupos de cada URS, en: the groups of each URS}
pruebas_rampa: {es: las pruebas de rampa, en: the ramp tests}
cambios_control: {es: los cambios en los parámetros de control, en: the changes of control parameters}
tramites: {es: las fechas de los trámites, en: the dates of the proceedings}
publicaciones: {es: las fechas de las publicaciones del COES, en: the dates of COES's publications}
declaraciones: {es: las declaraciones, en: the attestations}
equipos: {es: los Equipos RegFrec, en: the storage equipment}
vinculaciones: {es: los avisos de vinculación, en: the notices of linking}
despacho_grupos: {es: el despacho de los grupos, en: the groups' dispatch}
servicio_equipos: {es: los periodos de servicio de los equipos, en: the equipment's periods of service}
energia_equipos: {es: la energía de los equipos, en: the equipment's energy}
demanda_aislada: {es: la demanda de los sistemas aislados, en: the demand of isolated systems}
agc: {es: los registros del AGC, en: the AGC records}
frecuencia: {es: el registro de frecuencia, en: the frequency record}
agc_apagado: {es: los lapsos con el AGC apagado, en: the times when the AGC was off}
ciclos_agc: {es: los ciclos del AGC, en: the AGC's cycles}
consignas_urs: {es: las consignas de las URS, en: the setpoints of the URS}
perturbaciones: {es: las perturbaciones, en: the disturbances}
banda_dinamica: {es: la Banda Dinámica, en: the dynamic band}
costo_oportunidad: {es: los datos del costo de oportunidad, en: the opportunity-cost data}
desvios_consigna: {es: los desvíos de consigna, en: the setpoint deviations}
costo_oportunidad_coes: {es: el costo de oportunidad que publicó el COES, en: the opportunity cost that COES published}
convocatoria_provision_base: {es: la convocatoria de Provisión Base, en: the base-provision call}
ofertas_provision_base: {es: las ofertas de Provisión Base, en: the base-provision offers}
empresas_provision_base: {es: las empresas de cada URS postora, en: the companies of each bidding URS}
retiros_no_declarados: {es: los retiros no declarados, en: the undeclared withdrawals}
bloques_png: {es: los bloques fuera de punta, en: the off-peak blocks}
barras_png: {es: los costos marginales de las otras barras, en: the marginal costs at the other bars}
mapa: {es: el mapa de sus archivos, en: the map of your files}
alias: {es: las otras formas de escribir un nombre, en: the other spellings of a name}
