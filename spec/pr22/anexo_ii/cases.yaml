sizing-error-of-a-quarter-hour:
  es: 10 MWh de más en un cuarto de hora son 40 MW de error.
  en: 10 MWh too many in a quarter hour are an error of 40 MW.
  formula: forecast_error
  given: {executed_energy: 1510, programmed_energy: 1500}
  gives: 40

sizing-convolution:
  es: Desviaciones estándar de 30 y 40 MW dan una de 50 MW, no de 70.
  en: Standard deviations of 30 and 40 MW give one of 50 MW, not 70.
  formula: convolved_spread
  given: {first_spread: 30, second_spread: 40}
  gives: 50

sizing-downward-quantile:
  es: Con media de 10 MW y desviación de 100 MW, el percentil 5 pide 164.5 − 10 MW a bajar.
  en: With a mean of 10 MW and a deviation of 100 MW, the 5th percentile calls for 164.5 − 10 MW downward.
  formula: downward_quantile
  given: {fitted_mean: 10, fitted_spread: 100, z_score: 1.645}
  gives: 154.5

sizing-from-two-days:
  es: >-
    Con una ventana de una hora, la demanda varía +40 y −20 MW (el intervalo excluido no cuenta) y la eólica, +44 y
    −36. La media neta es 10 − 4 = 6 MW y la desviación, √(1800 + 3200) = 70.71 MW: 122.31 MW a subir y 110.31 a
    bajar, que la mínima eleva a 115. Dos días no son doce meses, y el informe lo dice.
  en: >-
    With a window of one hour, demand changes by +40 and −20 MW (the excluded interval does not count) and wind by
    +44 and −36. The net mean is 10 − 4 = 6 MW and the deviation √(1800 + 3200) = 70.71 MW: 122.31 MW upward and
    110.31 downward, which the minimum raises to 115. Two days are not twelve months, and the report says so.
  clauses: [II.1.4, II.1.5, II.2.1, II.2.2, II.2.3, II.2.4, II.2.5, II.2.6, II.2.7, II.2.8]
  job: size
  month: 2026-10
  set: {ventana_horas: 1}
  tables:
    demanda: |
      fecha,intervalo,ejecutado_mwh,programado_mwh
      2026-09-29,1,1500,1500
      2026-09-29,2,1500,1500
      2026-09-29,3,1500,1500
      2026-09-29,4,1500,1500
      2026-09-29,5,1505,1500
      2026-09-29,6,1515,1500
      2026-09-29,7,1510,1500
      2026-09-29,8,1510,1500
      2026-09-30,1,1500,1500
      2026-09-30,2,1500,1500
      2026-09-30,3,1500,1500
      2026-09-30,4,1500,1500
      2026-09-30,5,1495,1500
      2026-09-30,6,1495,1500
      2026-09-30,7,1495,1500
      2026-09-30,8,1200,1500
    exclusiones: |
      fecha,intervalo,motivo
      2026-09-30,8,rechazo manual de carga
    rer: |
      fecha,intervalo,participante,central,tecnologia,ejecutado_mwh,programado_mwh
      2026-09-29,1,GEN-A,EOL-1,eolica,50,50
      2026-09-29,2,GEN-A,EOL-1,eolica,50,50
      2026-09-29,3,GEN-A,EOL-1,eolica,50,50
      2026-09-29,4,GEN-A,EOL-1,eolica,50,50
      2026-09-29,5,GEN-A,EOL-1,eolica,61,50
      2026-09-29,6,GEN-A,EOL-1,eolica,61,50
      2026-09-29,7,GEN-A,EOL-1,eolica,61,50
      2026-09-29,8,GEN-A,EOL-1,eolica,61,50
      2026-09-30,1,GEN-A,EOL-1,eolica,50,50
      2026-09-30,2,GEN-A,EOL-1,eolica,50,50
      2026-09-30,3,GEN-A,EOL-1,eolica,50,50
      2026-09-30,4,GEN-A,EOL-1,eolica,50,50
      2026-09-30,5,GEN-A,EOL-1,eolica,41,50
      2026-09-30,6,GEN-A,EOL-1,eolica,41,50
      2026-09-30,7,GEN-A,EOL-1,eolica,41,50
      2026-09-30,8,GEN-A,EOL-1,eolica,0,50
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-15,2,bajar,115,115
  findings:
    - {code: sizing.no_samples, severity: incomplete}
    - {code: sizing.no_samples, severity: incomplete}
    - {code: sizing.no_samples, severity: incomplete}
    - {code: sizing.no_samples, severity: incomplete}
    - {code: sizing.holes, severity: warning}
    - {code: sizing.holes, severity: warning}
    - {clause: II.2.4, severity: warning, subject: EOL-1}
    - {code: sizing.thin, severity: warning}
  results:
    sizing:
      - {season: estiaje, day_type: tipico, period: 2, up_mw: "122.31", calculated_down_mw: "110.31", down_mw: "115.00", samples: 2}
      - {season: avenida, day_type: feriado, period: 2, up_mw: null, samples: 0}

total-reserve-and-its-minimum:
  es: Una reserva total igual a la mínima cumple; una centésima menos, no.
  en: A total reserve equal to the minimum complies; one hundredth less does not.
  clauses: [II.1.5]
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-15,1,subir,120,120
      2026-10-15,2,subir,119.99,120
  findings:
    - {clause: II.1.5, severity: breach, period: 2, direction: subir, expected: "120", found: "119.99"}

isolated-system-reserve:
  es: El Sur llega a 800 MW y lleva 40. El Norte llega a 600 MW y debió llevar 30, no 25.
  en: The South peaks at 800 MW and carries 40. The North peaks at 600 MW and had to carry 30, not 25.
  clauses: [II.1.6]
  tables:
    demanda_aislada: |
      sistema,fecha,periodo,demanda_mw,rrsf_mw
      Sur,2026-10-04,9,760,40
      Sur,2026-10-04,10,800,40
      Norte,2026-10-11,9,500,25
      Norte,2026-10-11,10,600,25
  findings:
    - {clause: II.1.6, severity: breach, subject: Norte, expected: "30.00", found: "25"}
  results:
    isolated_reserve: [{system: Sur, mw: "40.00"}, {system: Norte, mw: "30.00"}]

variations-added-with-their-signs:
  es: "Con la lectura literal, la variación media RER se suma a la de la demanda: 12 + 5."
  en: "On the literal reading, the mean RER change is added to that of demand: 12 + 5."
  formula: summed_variation
  given: {demand_variation: 12, rer_variation: 5}
  gives: 17

reserve-update-by-the-seventh:
  es: La reserva se publica hasta el día 7 y rige desde el día siguiente.
  en: The reserve is published by the 7th and applies from the next day.
  clauses: ["II.1.2"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      reserva_mensual,2026,10,2026-10-07
      reserva_mensual,2026,11,2026-11-08
  findings:
    - {clause: II.1.2, severity: breach, subject: "2026-11", expected: "2026-11-07"}
  results:
    entry_into_force:
      - {start: "2026-10-07", in_force: "2026-10-08"}

easter-sunday-is-a-typical-day:
  es: >-
    Jueves y Viernes Santo son feriados; el sábado y el Domingo de Resurrección son días típicos. Cada tipo tiene
    dos muestras.
  en: >-
    Maundy Thursday and Good Friday are holidays; the Saturday and Easter Sunday are typical days. Each type has two
    samples.
  clauses: ["II.1.4"]
  job: size
  month: 2026-06
  set: {ventana_horas: 1}
  tables:
    demanda: |
      fecha,intervalo,ejecutado_mwh,programado_mwh
      2026-04-02,1,1500,1500
      2026-04-02,2,1500,1500
      2026-04-02,3,1500,1500
      2026-04-02,4,1500,1500
      2026-04-02,5,1510,1500
      2026-04-02,6,1510,1500
      2026-04-02,7,1510,1500
      2026-04-02,8,1510,1500
      2026-04-03,1,1500,1500
      2026-04-03,2,1500,1500
      2026-04-03,3,1500,1500
      2026-04-03,4,1500,1500
      2026-04-03,5,1490,1500
      2026-04-03,6,1490,1500
      2026-04-03,7,1490,1500
      2026-04-03,8,1490,1500
      2026-04-04,1,1500,1500
      2026-04-04,2,1500,1500
      2026-04-04,3,1500,1500
      2026-04-04,4,1500,1500
      2026-04-04,5,1505,1500
      2026-04-04,6,1505,1500
      2026-04-04,7,1505,1500
      2026-04-04,8,1505,1500
      2026-04-05,1,1500,1500
      2026-04-05,2,1500,1500
      2026-04-05,3,1500,1500
      2026-04-05,4,1500,1500
      2026-04-05,5,1495,1500
      2026-04-05,6,1495,1500
      2026-04-05,7,1495,1500
      2026-04-05,8,1495,1500
  findings:
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.holes}
    - {code: sizing.thin}
    - {code: sizing.thin}
    - {code: sizing.demand_only}
  results:
    sizing:
      - {season: avenida, day_type: feriado, period: 2, samples: 2, up_mw: "93.05"}
      - {season: avenida, day_type: tipico, period: 2, samples: 2, up_mw: "46.52"}

one-sided-source-is-screened:
  es: >-
    La eólica varía +40 y +48 MW, siempre hacia un lado, y la criba la deja fuera. Queda la demanda, con +40 y −20
    MW: 10 + 1.645 × 42.43 MW a subir.
  en: >-
    Wind changes by +40 and +48 MW, always to one side, and the screening leaves it out. Demand remains, with +40
    and −20 MW: 10 + 1.645 × 42.43 MW upward.
  clauses: ["II.2.7"]
  job: size
  month: 2026-10
  set: {ventana_horas: 1}
  readings: {one-sided-sources: screened}
  tables:
    demanda: |
      fecha,intervalo,ejecutado_mwh,programado_mwh
      2026-09-29,1,1500,1500
      2026-09-29,2,1500,1500
      2026-09-29,3,1500,1500
      2026-09-29,4,1500,1500
      2026-09-29,5,1510,1500
      2026-09-29,6,1510,1500
      2026-09-29,7,1510,1500
      2026-09-29,8,1510,1500
      2026-09-30,1,1500,1500
      2026-09-30,2,1500,1500
      2026-09-30,3,1500,1500
      2026-09-30,4,1500,1500
      2026-09-30,5,1495,1500
      2026-09-30,6,1495,1500
      2026-09-30,7,1495,1500
      2026-09-30,8,1495,1500
    rer: |
      fecha,intervalo,participante,central,tecnologia,ejecutado_mwh,programado_mwh
      2026-09-29,1,GEN-A,EOL-1,eolica,50,50
      2026-09-29,2,GEN-A,EOL-1,eolica,50,50
      2026-09-29,3,GEN-A,EOL-1,eolica,50,50
      2026-09-29,4,GEN-A,EOL-1,eolica,50,50
      2026-09-29,5,GEN-A,EOL-1,eolica,60,50
      2026-09-29,6,GEN-A,EOL-1,eolica,60,50
      2026-09-29,7,GEN-A,EOL-1,eolica,60,50
      2026-09-29,8,GEN-A,EOL-1,eolica,60,50
      2026-09-30,1,GEN-A,EOL-1,eolica,50,50
      2026-09-30,2,GEN-A,EOL-1,eolica,50,50
      2026-09-30,3,GEN-A,EOL-1,eolica,50,50
      2026-09-30,4,GEN-A,EOL-1,eolica,50,50
      2026-09-30,5,GEN-A,EOL-1,eolica,62,50
      2026-09-30,6,GEN-A,EOL-1,eolica,62,50
      2026-09-30,7,GEN-A,EOL-1,eolica,62,50
      2026-09-30,8,GEN-A,EOL-1,eolica,62,50
  findings:
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.no_samples}
    - {code: sizing.holes}
    - {code: sizing.holes}
    - {code: sizing.absence}
    - {code: sizing.thin}
    - {code: sizing.screened, severity: note}
  results:
    sizing:
      - {season: estiaje, day_type: tipico, period: 2, up_mw: "79.79", down_mw: "59.79"}

isolated-reserve-and-its-tolerance:
  es: >-
    Medio MW de diferencia aún coincide; 0.51, no. Si faltan periodos, un exceso puede deberse a una demanda mayor,
    pero un defecto no.
  en: >-
    Half a MW of difference still agrees; 0.51 does not. If periods are missing, an excess may be due to a higher
    demand, but a shortfall cannot.
  clauses: ["II.1.6"]
  tables:
    demanda_aislada: |
      sistema,fecha,periodo,demanda_mw,rrsf_mw
      Sur,2026-10-04,24,800,40.5
      Sur,2026-10-05,1,800,40.51
      Norte,2026-10-11,9,600,35
      Norte,2026-10-11,11,600,25
  findings:
    - {clause: "II.1.6", severity: breach, subject: Sur, found: "40.51"}
    - {clause: "II.1.6", severity: incomplete, subject: Norte, found: 35}
    - {clause: "II.1.6", severity: breach, subject: Norte, found: 25}
