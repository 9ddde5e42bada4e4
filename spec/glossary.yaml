# The norm's terms. `symbols` lead to `clause`. Searching for one of the everyday `words` finds the clauses of `leads_to`
# first, then all that use the term. `amendment` is what Informe N° 075-2026-GRT (2.5) does to COES's Glosario.

ace:
  term: {es: ACE (Error de Control de Área), en: ACE (area control error)}
  meaning:
    es: >-
      Desbalance, en MW, que el AGC busca anular. Combina el desvío de frecuencia con el del intercambio neto.
    en: >-
      The imbalance, in MW, that the AGC works to cancel. It combines the frequency deviation with that of the
      net interchange.
  clause: "I.2.2"
  symbols: [ACE]

agc:
  term: {es: AGC (Control Automático de Generación), en: AGC (automatic generation control)}
  meaning:
    es: >-
      Programa que, ciclo a ciclo, envía consignas de potencia a las URS para sostener la frecuencia.
    en: >-
      The program that sends power setpoints to the URS, cycle by cycle, to hold the frequency.
  clause: "3.1"
  symbols: [AGC]

alfa-beta:
  term: {es: α y β (factores de utilización), en: α and β (utilisation factors)}
  meaning:
    es: >-
      Fracción de la reserva asignada en todo el sistema que el AGC usó, en promedio, durante un periodo: α a
      subir y β a bajar.
    en: >-
      The fraction of the reserve assigned across the system that the AGC used, on average, in a period: α
      upward and β downward.
  clause: "IV.1.8"
  symbols: [α, β, alpha]

ar:
  term: {es: AR (Asignación de Reserva), en: AR (reserve assignment)}
  meaning:
    es: >-
      Lo que cobra una URS por su reserva asignada. Se valoriza al precio de ajuste, salvo la reserva exigida
      por insuficiencia de oferta (IV.2.1).
    en: >-
      What a URS is paid for its assigned reserve. It is valued at the adjustment price, except for reserve
      called when offers were insufficient (IV.2.1).
  clause: "IV.1.5"
  symbols: [AR]
  words: {es: "remuneración, ingreso", en: "remuneration, revenue"}
  leads_to: [IV.1.5]

avenida-estiaje:
  term: {es: Avenida y estiaje, en: Avenida and estiaje (wet and dry seasons)}
  meaning:
    es: >-
      Las dos épocas del año hidrológico. Aquí la avenida va de diciembre a mayo y el estiaje, de junio a
      noviembre.
    en: >-
      The two seasons of the hydrological year. Here avenida runs from December to May and estiaje from June
      to November.
  clause: "II.1.4"

banda-central:
  term: {es: Banda Central, en: Central band (Banda Central)}
  meaning:
    es: >-
      Franja de 60 Hz más o menos Delta, con la que se juzga el servicio en operación normal.
    en: >-
      The range of 60 Hz plus or minus Delta, against which the service is judged in normal operation.
  clause: "3.2"

banda-de-potencia:
  term: {es: Banda de potencia, en: Power band (Banda de potencia)}
  meaning:
    es: >-
      Tramo de MW, entre un mínimo y un máximo, en el que regula un grupo o una URS.
    en: >-
      The span of MW, between a lower and an upper limit, in which a group or a URS regulates.
  clause: "3.2"

banda-dinamica:
  term: {es: Banda Dinámica, en: Dynamic band (Banda Dinámica)}
  meaning:
    es: >-
      Márgenes, variables en el tiempo, que la frecuencia debe respetar mientras se recupera de una gran
      perturbación.
    en: >-
      The margins, changing over time, that the frequency must respect while it recovers from a large
      disturbance.
  clause: "3.2"

barra-de-entrega:
  term: {es: Barra de Entrega, en: Delivery busbar (Barra de Entrega)}
  meaning:
    es: >-
      Punto de la red donde se valoriza la energía de una URS o de un grupo. Su CMgCP es el que entra en la
      liquidación.
    en: >-
      The point on the grid at which the energy of a URS or group is valued. Its CMgCP is the one used in the
      liquidation.
  clause: "IV.1.6"

barra-de-transferencia:
  term: {es: Barra de Transferencia, en: Transfer busbar (Barra de Transferencia)}
  meaning:
    es: Barra en la que se contabiliza una Entrega o un Retiro.
    en: The busbar at which a delivery or a withdrawal is counted.
  clause: "7.8"
  amendment:
    es: Se modifica. Para las Entregas incluye los bornes del Equipo RegFrec vinculado.
    en: Amended. For deliveries it includes the terminals of linked RegFrec equipment.

basepoint-setpoint:
  term: {es: Basepoint y setpoint, en: Basepoint and setpoint}
  meaning:
    es: >-
      El basepoint es la potencia de referencia de una unidad; el setpoint, la que le ordena el AGC. Su
      diferencia mide la reserva en uso.
    en: >-
      The basepoint is a unit's reference power; the setpoint is the power that the AGC orders. Their
      difference measures the reserve in use.
  clause: "IV.1.8"

bloque-de-control:
  term: {es: Bloque de Control, en: Control block (Bloque de Control)}
  meaning:
    es: >-
      Los grupos que regulan bajo el mando de un mismo AGC. Normalmente abarca todo el SEIN.
    en: >-
      The groups that regulate under the command of one AGC. It normally spans the whole SEIN.
  clause: "3.2"

bloques-de-oferta:
  term: {es: Número Máximo de Bloques de Oferta, en: Maximum number of offer blocks}
  meaning:
    es: >-
      Cuántos periodos del horizonte programado se compromete la URS a cubrir con los MW que ofertó.
    en: >-
      How many periods of the scheduling horizon a URS undertakes to cover with the MW that it offered.
  clause: "3.2"

cad:
  term: {es: CAd (Compensación adicional), en: CAd (additional compensation)}
  meaning:
    es: >-
      Cobro extra de una URS después de cuatro periodos seguidos con el CMgCP de su barra sobre el límite de
      ajuste.
    en: >-
      An extra payment to a URS after four consecutive periods with the CMgCP at its busbar above the
      adjustment limit.
  clause: "IV.1.8"
  symbols: [CAd]
  words: {es: "racha, cuatro horas", en: "streak, four hours"}
  leads_to: [IV.1.8]

calificacion:
  term: {es: Calificación, en: Qualification (Calificación)}
  meaning:
    es: Trámite, con pruebas, por el que el COES declara apta a una URS para dar RSF.
    en: The process, with tests, by which COES declares a URS fit to give RSF.
  clause: "8.2.1"
  words:
    es: habilitación, certificación, descalificación, vencimiento, caducidad
    en: certification, disqualification, expiry
  leads_to: [8.2.1, 8.2.3.c]

caracteristica-de-frecuencia:
  term: {es: Característica de Frecuencia, en: Frequency characteristic}
  meaning:
    es: >-
      Relación entre un desbalance de potencia y el cambio de frecuencia que provoca. Depende de la demanda y
      de la regulación primaria.
    en: >-
      The relation between a power imbalance and the change of frequency that it causes. It depends on demand
      and on primary regulation.
  clause: "3.2"

causa-imputable:
  term: {es: Causa imputable al Agente, en: Cause attributable to the Agent}
  meaning:
    es: Causa por la que responde el Agente. El PR-22 no la define; el COES la registra en sus reportes.
    en: A cause for which the Agent answers. PR-22 does not define it; COES records it in its reports.
  clause: "5.1.11"
  words: {es: "culpa, responsabilidad, atribuible, imputación", en: "fault, blame, attribution"}
  leads_to: [5.1.11, 12.2]

ciclo-de-operacion:
  term: {es: Ciclo de Operación, en: Operating cycle (Ciclo de Operación)}
  meaning:
    es: >-
      Cada paso, de 5 segundos o menos, en que el AGC recalcula cuánta regulación necesita el SEIN.
    en: >-
      Each step, of 5 seconds or less, in which the AGC recalculates how much regulation the SEIN needs.
  clause: "3.2"

cmgcp:
  term: {es: CMgCP (Costo Marginal de Corto Plazo), en: CMgCP (short-run marginal cost)}
  meaning:
    es: >-
      Precio de la energía en una barra en el mercado de corto plazo, en S//MWh. La liquidación usa su
      promedio de cada hora.
    en: >-
      The spot price of energy at a busbar, in S//MWh. The liquidation uses its mean for each hour.
  clause: "IV.1.6"
  symbols: [CMgCP, CMg]
  words: {es: "costo marginal, precio spot", en: "marginal cost, spot price"}

co:
  term: {es: CO (Costo de Oportunidad), en: CO (opportunity cost)}
  meaning:
    es: >-
      Margen que pierde un grupo en el mercado de energía por regular. En el texto de 2026 solo se paga a
      grupos ajenos a una URS, en sistemas aislados.
    en: >-
      The margin that a group forgoes in the energy market by regulating. In the 2026 text it is paid only to
      groups outside a URS, in isolated systems.
  clause: "IV.3"
  symbols: [CO]
  words: {es: lucro cesante, en: lost profit}
  leads_to: [IV.3]

coes:
  term: {es: COES (Comité de Operación Económica del Sistema), en: COES (the system operator)}
  meaning:
    es: >-
      Entidad que coordina la operación del SEIN y administra su mercado de corto plazo. Adjudica, programa,
      vigila y liquida la RSF.
    en: >-
      The body that coordinates the operation of the SEIN and runs its spot market. It awards, schedules,
      monitors and liquidates RSF.
  clause: "5.1.6"

convocatoria:
  term: {es: Convocatoria, en: Call (Convocatoria)}
  meaning:
    es: Anuncio con el que el COES abre una adjudicación del Mercado de Cobertura.
    en: The notice with which COES opens an award of the coverage market.
  clause: "10.1"
  words: {es: "subasta, licitación, concurso", en: "auction, tender"}
  leads_to: [10.1, 10.3]

deficit-de-reserva:
  term: {es: "Déficit de Reserva (DRS, DRB)", en: "Reserve deficit (DRS, DRB)"}
  meaning:
    es: >-
      MW programados que la URS no llegó a aportar: DRS a subir y DRB a bajar.
    en: >-
      Programmed MW that a URS failed to provide: DRS upward and DRB downward.
  clause: "III.1.7"
  symbols: [DRS, DRB]
  words: {es: faltante, en: shortfall}
  leads_to: [III.1.7, 13.2.1]

delta:
  term: {es: Delta, en: Delta}
  meaning:
    es: >-
      Cuánto puede apartarse la frecuencia de 60 Hz en operación normal. El COES lo fija en su estudio anual.
    en: >-
      How far the frequency may stray from 60 Hz in normal operation. COES sets it in its annual study.
  clause: "3.2"

delta-maxima:
  term: {es: Delta Máxima, en: Maximum Delta (Delta Máxima)}
  meaning:
    es: >-
      El mayor desvío de frecuencia que se tolera tras una gran perturbación. El COES lo fija en su estudio
      anual.
    en: >-
      The largest frequency deviation tolerated after a large disturbance. COES sets it in its annual study.
  clause: "3.2"

entrega:
  term: {es: Entrega, en: Delivery (Entrega)}
  meaning:
    es: >-
      Energía que se reconoce como aportada a la red en las transferencias de energía activa.
    en: >-
      Energy credited as supplied to the grid in the active energy transfers.
  clause: "7.8"
  amendment:
    es: Se modifica. Incluye la energía neta del Equipo RegFrec mientras está vinculado.
    en: Amended. It includes the net energy of RegFrec equipment while it is linked.

equipo-regfrec:
  term: {es: Equipo RegFrec, en: RegFrec equipment}
  meaning:
    es: >-
      Instalación que regula frecuencia cargando y descargando energía, como una batería. Solo da RSF si está
      vinculada a un grupo.
    en: >-
      A facility that regulates frequency by charging and discharging, such as a battery. It provides RSF only
      while linked to a group.
  clause: "7.3"
  amendment:
    es: Se agrega. Abarca todo almacenamiento que dé regulación primaria o secundaria, en cualquier barra.
    en: Added. It covers any storage that gives primary or secondary regulation, at any busbar.
  symbols: [RegFrec]
  words: {es: "batería, BESS, almacenamiento, SAEB", en: "battery, BESS, storage"}
  leads_to: [7.3, 7.7, 7.8, 8.3]

gradiente:
  term: {es: Gradiente, en: Gradient}
  meaning:
    es: Rapidez con que un grupo toma o suelta carga, en MW/min.
    en: How fast a group takes or sheds load, in MW/min.
  clause: "8.1.3.d"
  words: {es: "rampa, velocidad", en: "ramp, rate, speed"}
  leads_to: [8.1.3.d, VII.2.5]

grupo-para-rsf:
  term: {es: Grupo para RSF, en: RSF group (Grupo para RSF)}
  meaning:
    es: >-
      Generador de cualquier tecnología capaz de dar RSF, esté calificado o no. Por lo general forma parte de una
      URS.
    en: A generator of any technology that can give RSF, whether or not it is qualified. It is usually part of a URS.
  clause: "8.1.1"
  amendment:
    es: Se agrega. Reemplaza en el PR-22 a la Unidad de Generación, para admitir cualquier tecnología.
    en: Added. In PR-22 it replaces the generating unit, so as to admit any technology.
  words: {es: "central, unidad, máquina", en: "plant, unit"}

insuficiencia-de-oferta:
  term: {es: Insuficiencia de oferta, en: Insufficient offers}
  meaning:
    es: Situación en que la reserva programada no llega a la requerida.
    en: The situation in which the programmed reserve falls short of that required.
  clause: "11.9"
  words: {es: "escasez, falta de ofertas, obligada, forzada", en: "scarcity, shortage, forced"}
  leads_to: [11.9, IV.2, IV.2.1]

intervalo-de-mercado:
  term: {es: Intervalo de Mercado, en: Market interval (Intervalo de Mercado)}
  meaning:
    es: >-
      Cuarto de hora en que se valoriza la energía. Un día tiene 96.
    en: >-
      The quarter of an hour for which energy is valued. A day has 96.
  clause: "IV.4.1"

liq:
  term: {es: LIQ (liquidación de una URS), en: LIQ (liquidation of a URS)}
  meaning:
    es: >-
      Saldo del mes de una URS: RAd + AR + CAd − PRNS − PRNDI.
    en: >-
      A URS's balance for the month: RAd + AR + CAd − PRNS − PRNDI.
  clause: "IV.1.2"
  symbols: [LIQ]
  words: {es: "remuneración, ingreso, factura, valorización", en: "settlement, revenue, invoice"}
  leads_to: [IV.1.2, 14.1]

liqtot:
  term: {es: LiqTot (liquidación total), en: LiqTot (total liquidation)}
  meaning:
    es: >-
      Costo del servicio en el mes, que pagan los Participantes. Reúne lo liquidado a las URS y a los grupos
      de sistemas aislados.
    en: >-
      The month's cost of the service, borne by the participants. It gathers what is liquidated to the URS and to
      groups in isolated systems.
  clause: "IV.4.1"
  symbols: [LiqTot]

maxima-demanda:
  term: {es: Máxima demanda mensual, en: Monthly peak demand}
  meaning:
    es: Potencia media del cuarto de hora de mayor demanda del mes, medida en generación.
    en: The mean power of the month's quarter hour of highest demand, measured at generation.
  clause: "II.2.1"
  amendment:
    es: Se modifica. Cuenta la descarga del Equipo RegFrec con signo positivo y su carga con signo negativo.
    en: Amended. It counts RegFrec equipment's discharge as positive and its charging as negative.

mercado-de-ajuste:
  term: {es: Mercado de Ajuste (MA), en: "Adjustment market (Mercado de Ajuste, MA)"}
  meaning:
    es: >-
      Mercado diario en que se programa la reserva de cada hora, junto con el despacho. La oferta asignada más
      cara fija el precio.
    en: >-
      The daily market in which each hour's reserve is scheduled together with the dispatch. The dearest
      assigned offer sets the price.
  clause: "3.2"
  symbols: [MA]
  words: {es: "mercado diario, corto plazo, spot", en: "daily market, spot"}
  leads_to: [11.1, 11.11]

mercado-de-cobertura:
  term: {es: Mercado de Cobertura (MC), en: "Coverage market (Mercado de Cobertura, MC)"}
  meaning:
    es: >-
      Subasta en que las URS comprometen reserva por dos años o más.
    en: >-
      The auction in which the URS commit reserve for two years or more.
  clause: "3.2"
  symbols: [MC]
  words: {es: "contratar, largo plazo, ganador", en: "contract, long term, forward"}
  leads_to: [10.1, 10.3]

nota-tecnica:
  term: {es: Nota Técnica, en: Technical note (Nota Técnica)}
  meaning:
    es: >-
      Documento del COES que completa el procedimiento con los detalles del AGC, las comunicaciones y las
      pruebas.
    en: >-
      The COES document that completes the procedure with the details of the AGC, communications and tests.
  clause: "VI.1"

oferta:
  term: {es: Oferta, en: Offer (Oferta)}
  meaning:
    es: >-
      Propuesta de una URS con los MW y el precio (S//MW-h) de su reserva, en uno o ambos sentidos. En el
      Mercado de Ajuste lleva además un número máximo de bloques.
    en: >-
      A URS's proposal of MW and price (S//MW-h) for its reserve, in one or both directions. In the adjustment
      market it also carries a maximum number of blocks.
  clause: "3.2"
  words: {es: "postura, vender, puja", en: "bid, sell"}
  leads_to: [10.4, 11.3, 10.7]

osinergmin:
  term: {es: Osinergmin, en: Osinergmin}
  meaning:
    es: >-
      Regulador peruano de energía y minería. Aprueba los procedimientos del COES, recibe sus informes y fija
      los factores de incentivo.
    en: >-
      Peru's energy and mining regulator. It approves COES's procedures, receives its reports and sets the
      incentive factors.
  clause: "4.1"

pagrsf:
  term: {es: PagRSF (pago por RSF), en: PagRSF (payment for RSF)}
  meaning:
    es: >-
      Parte de LiqTot que toca a un Participante por sus desvíos RER y sus Retiros.
    en: >-
      The part of LiqTot that falls to a participant for its RER deviations and its withdrawals.
  clause: "IV.4.1"
  symbols: [PagRSF]
  words: {es: "causalidad, prorrateo, desviación, cargo, quién paga", en: "causer pays, charge, imbalance"}
  leads_to: [IV.4.1, 14.5]

participante:
  term: {es: Participante, en: Participant (Participante)}
  meaning:
    es: >-
      Empresa que compra o vende en el mercado mayorista eléctrico. Entre los Participantes se reparte el
      costo de la RSF.
    en: >-
      A company that buys or sells in the wholesale electricity market. The cost of RSF is shared among the
      participants.
  clause: "14.5"

pdo:
  term: {es: PDO (Programa Diario de Operación), en: PDO (daily operating programme)}
  meaning:
    es: >-
      Despacho de energía y reserva que el COES prepara la víspera para cada día.
    en: >-
      The dispatch of energy and reserve that COES prepares on the eve of each day.
  clause: "11.7.1"
  symbols: [PDO]
  words: {es: "programa diario, día anterior, hora límite, cierre", en: "day ahead, gate closure, deadline"}
  leads_to: [11.7.1]

periodo-de-rrsf:
  term: {es: Periodo de RRSF, en: RRSF period (Periodo de RRSF)}
  meaning:
    es: >-
      Cada una de las 24 horas del día para las que se programa y liquida reserva. El periodo 1 va de 00:00 a
      01:00.
    en: >-
      Each of the day's 24 hours for which reserve is scheduled and liquidated. Period 1 runs from 00:00 to
      01:00.
  clause: "3.2"

precio-limite:
  term: {es: Precio Límite, en: Price limit (Precio Límite)}
  meaning:
    es: >-
      Tope para los precios ofertados, en S//MW-h. El COES calcula uno por día para cada mercado.
    en: >-
      The ceiling on offered prices, in S//MW-h. COES calculates one a day for each market.
  clause: "3.2"
  words: {es: "tope, techo, precio máximo", en: "cap, ceiling"}
  leads_to: [10.2, 11.2, 11.4, X.1.2, X.2.2]

prndi:
  term: {es: PRNDI (Pago por Reserva No Disponible), en: PRNDI (payment for reserve not available)}
  meaning:
    es: >-
      Lo que paga una URS por la reserva adjudicada en cobertura que no tuvo disponible (RNDI).
    en: >-
      What a URS pays for reserve awarded in the coverage market that it did not have available (RNDI).
  clause: "IV.1.7"
  symbols: [PRNDI, RNDI]
  words:
    es: penalidad, multa, sanción, castigo, indisponibilidad, mantenimiento
    en: penalty, fine, sanction, outage, maintenance
  leads_to: [IV.1.7, 10.9]

prns:
  term: {es: PRNS (Pago por Reserva No Suministrada), en: PRNS (payment for reserve not supplied)}
  meaning:
    es: >-
      Lo que paga una URS por la reserva programada que dejó de aportar por causa imputable al Agente (RNS).
    en: >-
      What a URS pays for programmed reserve that it failed to provide for a cause attributable to the agent
      (RNS).
  clause: "IV.1.6"
  symbols: [PRNS, RNS]
  words: {es: "penalidad, multa, sanción, castigo, incumplimiento", en: "penalty, fine, sanction, default"}
  leads_to: [IV.1.6, IV.2.2]

provision-base:
  term: {es: Provisión Base, en: Base provision (Provisión Base)}
  meaning:
    es: >-
      Mecanismo anterior para comprometer reserva a mediano plazo. En el texto de 2026 lo sucede el Mercado de
      Cobertura.
    en: >-
      The earlier mechanism for committing reserve over the medium term. In the 2026 text the coverage market
      takes its place.
  clause: "R303-2015:4.2.1"

prs-prb:
  term: {es: PRS y PRB (precios de la reserva), en: PRS and PRB (reserve prices)}
  meaning:
    es: >-
      Precio de la reserva a subir (PRS) y a bajar (PRB), en S//MW-h. Salvo indicación, son los que resultan
      del Mercado de Ajuste en cada periodo.
    en: >-
      The price of upward (PRS) and downward (PRB) reserve, in S//MW-h. Unless stated otherwise, they are
      those set by the adjustment market in each period.
  clause: "11.11"
  symbols: [PRS, PRB]
  words: {es: "precio marginal, precio de despeje", en: clearing price}
  leads_to: [11.11]

rad:
  term: {es: RAd (Reserva adjudicada), en: RAd (awarded reserve)}
  meaning:
    es: >-
      Término que liquida, sobre los MW ganados en cobertura, el precio adjudicado menos el de ajuste. Puede
      ser negativo.
    en: >-
      The term that liquidates, on the MW won in the coverage market, the awarded price less the adjustment
      price. It may be negative.
  clause: "IV.1.4"
  symbols: [RAd]
  words: {es: "pérdida, ganancia, diferencia de precios", en: "loss, gain, contract for differences"}
  leads_to: [IV.1.4]

rdo:
  term: {es: RDO (Reprograma Diario de Operación), en: RDO (revised daily programme)}
  meaning:
    es: >-
      Programa que el COES emite para sustituir al PDO, o a un RDO previo, en lo que queda del día.
    en: >-
      A programme that COES issues to replace the PDO, or an earlier RDO, for the rest of the day.
  clause: "11.8.1.i"
  symbols: [RDO]
  words: {es: "reprograma, reprogramar, redespacho, reoferta", en: "reschedule, redispatch, rebid"}
  leads_to: [11.8.1.i, 11.8.1.ii, 11.8.2, 11.8.3]

regulador-maestro:
  term: {es: Regulador Maestro (RM), en: "Master regulator (Regulador Maestro, RM)"}
  meaning:
    es: >-
      El AGC del COES, que regula el SEIN entero o cada una de sus áreas.
    en: >-
      COES's AGC, which regulates the whole SEIN or each of its areas.
  clause: "3.2"
  symbols: [RM]

rer:
  term: {es: RER (Recursos Energéticos Renovables), en: RER (renewable energy resources)}
  meaning:
    es: >-
      En el PR-22 interesan los no gestionables, cuya producción no se controla a voluntad: viento, sol y
      mareas.
    en: >-
      PR-22 is concerned with the non-dispatchable ones, whose output cannot be controlled at will: wind, sun
      and tides.
  clause: "II.1.1"
  symbols: [RER]
  words: {es: "renovable, eólica, solar, fotovoltaica, ERNC", en: "renewable, wind, solar"}
  leads_to: [II.1.1, IV.4.1]

reserva-asignada:
  term: {es: "Reserva asignada (RAS, RAB)", en: "Assigned reserve (RAS, RAB)"}
  meaning:
    es: >-
      MW que se remuneran a una URS en un periodo: RAS a subir y RAB a bajar. Por regla coinciden con los
      programados.
    en: >-
      The MW for which a URS is paid in a period: RAS upward and RAB downward. As a rule they equal the
      programmed MW.
  clause: "12.2"
  symbols: [RAS, RAB]

reserva-en-control:
  term: {es: "Reserva en Control (RCS, RCB)", en: "Reserve in control (RCS, RCB)"}
  meaning:
    es: >-
      Total de la Reserva Regulante que una URS tiene bajo el mando del AGC: RCS a subir y RCB a bajar.
    en: >-
      The total regulating reserve that a URS has under the AGC's command: RCS upward and RCB downward.
  clause: "III.1.5"
  symbols: [RCS, RCB]

reserva-minima:
  term: {es: Reserva Mínima, en: Minimum reserve (Reserva Mínima)}
  meaning:
    es: >-
      Piso de la reserva del sistema, calculado según cuánta se usó realmente en el pasado.
    en: >-
      The floor on the system's reserve, calculated from how much was really used in the past.
  clause: "3.2"

reserva-reconocida:
  term: {es: Reserva Reconocida, en: Recognised reserve (Reserva Reconocida)}
  meaning:
    es: >-
      Lo que el COES da por bueno a una URS: su Reserva en Control, con la programada como tope.
    en: >-
      What COES credits to a URS: its reserve in control, capped at its programmed reserve.
  clause: "III.1.6"

reserva-regulante:
  term: {es: Reserva Regulante, en: Regulating reserve (Reserva Regulante)}
  meaning:
    es: >-
      Margen que le queda a un grupo para subir o bajar, dados su programa y sus límites.
    en: >-
      The room that a group has left to move up or down, given its programme and its limits.
  clause: "III.1.3"
  symbols: [RRS, RRB]

retiro:
  term: {es: Retiro, en: Withdrawal (Retiro)}
  meaning:
    es: >-
      Energía que un Participante toma de la red, según las transferencias de energía activa. Sirve para
      repartir la parte del costo debida a la demanda.
    en: >-
      Energy that a participant takes from the grid, as counted in the active energy transfers. It is the
      basis for sharing the part of the cost that is due to demand.
  clause: "7.8"
  amendment:
    es: Se modifica. Incluye lo que consume el Equipo RegFrec sin vinculación, que necesita un contrato de suministro.
    en: Amended. It includes what unlinked RegFrec equipment consumes, which needs a supply contract.

rrsf:
  term: {es: RRSF (Reserva para RSF), en: RRSF (reserve for RSF)}
  meaning:
    es: >-
      Capacidad, en MW, que se aparta para que el AGC pueda subir o bajar generación.
    en: >-
      Capacity, in MW, set aside so that the AGC can raise or lower generation.
  clause: "3.1"
  symbols: [RRSF]

rsf:
  term: {es: RSF o RS (Regulación Secundaria de Frecuencia), en: RSF or RS (secondary frequency regulation)}
  meaning:
    es: >-
      Servicio que ajusta la generación de forma automática para devolver la frecuencia a su valor de
      referencia.
    en: >-
      The service that adjusts generation automatically to bring the frequency back to its reference value.
  clause: "1"
  symbols: [RSF, RS]

sein:
  term: {es: SEIN (Sistema Eléctrico Interconectado Nacional), en: SEIN (national interconnected grid)}
  meaning:
    es: >-
      La red eléctrica principal del Perú, cuya operación coordina el COES.
    en: >-
      Peru's main power system, whose operation COES coordinates.
  clause: "1"

sistema-aislado-temporal:
  term: {es: Sistema Aislado Temporal, en: Temporary isolated system}
  meaning:
    es: >-
      Parte del SEIN que queda separada del resto por un tiempo y debe regular su propia frecuencia.
    en: >-
      A part of the SEIN that is cut off from the rest for a time and must regulate its own frequency.
  clause: "6.3.1"
  amendment:
    es: Se agrega. Es la parte del sistema que opera un tiempo separada del SEIN, con su propio balance.
    en: Added. It is a part of the system that runs apart from the SEIN for a time, with its own balance.
  words: {es: "isla, subsistema", en: "island, islanding"}
  leads_to: [6.3.1, 6.3.4, IV.3]

urs:
  term: {es: URS (Unidad de Regulación Secundaria), en: URS (secondary regulation unit)}
  meaning:
    es: >-
      Uno o varios grupos que el COES calificó para dar RSF. Es la unidad que oferta, recibe reserva y se
      liquida.
    en: >-
      One or more groups that COES has qualified to provide RSF. It is the unit that offers, is assigned
      reserve and is liquidated.
  clause: "3.2"
  symbols: [URS]

vinculacion:
  term: {es: Vinculación para RSF, en: RSF link (Vinculación para RSF)}
  meaning:
    es: >-
      Asociación declarada entre un Equipo RegFrec y un grupo, por uno o más periodos, para actuar como una
      URS.
    en: >-
      A declared pairing of RegFrec equipment with a group, for one or more periods, so that they act as one
      URS.
  clause: "7.4"
  amendment:
    es: Se agrega. La establece el titular de un grupo o central con un Equipo RegFrec.
    en: Added. The holder of a group or plant sets it up with RegFrec equipment.

vinculacion-rpf:
  term: {es: Vinculación para RPF, en: RPF link (Vinculación para RPF)}
  meaning:
    es: Asociación de un grupo o central con un Equipo RegFrec para dar regulación primaria, que rige el PR-21.
    en: The association of a group or plant with RegFrec equipment to give primary regulation, which PR-21 governs.
  clause: "7.4"
  amendment:
    es: Se agrega. Es la misma figura, para la regulación primaria.
    en: Added. It is the same device, for primary regulation.
