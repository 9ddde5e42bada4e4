# The headings above the clauses. A key is the start of their ids.
"3": {es: Abreviaturas y definiciones, en: Abbreviations and definitions}
"4": {es: Productos, en: Outputs}
"5": {es: Obligaciones, en: Obligations}
"5.1": {es: Del COES, en: Of COES}
"5.2": {es: De los titulares, en: Of the holders}
"6": {es: Criterios del servicio, en: Criteria of the service}
"7": {es: Equipo RegFrec, en: RegFrec equipment}
"8": {es: Calificación, en: Qualification}
"8.1": {es: Requisitos, en: Requirements}
"8.2": {es: Proceso, en: Process}
"9": {es: Reserva total, en: Total reserve}
"10": {es: Mercado de Cobertura, en: Coverage market}
"11": {es: Mercado de Ajuste, en: Adjustment market}
"11.7": {es: Programación en el PDO, en: Programming in the PDO}
"11.8": {es: Programación en los RDO, en: Programming in an RDO}
"12": {es: Asignación, en: Assignment}
"13": {es: Seguimiento en tiempo real, en: Real-time monitoring}
"14": {es: Liquidación, en: Liquidation}
"15": {es: Evaluación global, en: Overall assessment}
DT: {es: Disposiciones transitorias, en: Transitory provisions}
I: {es: Servicio mediante el AGC, en: Service through the AGC}
I.1: {es: Criterios generales, en: General criteria}
I.2: {es: Requerimiento total, en: Total requirement}
I.3: {es: Requerimiento de cada URS, en: Requirement of each URS}
I.4: {es: Operación por áreas, en: Operation by areas}
II: {es: Dimensionamiento de la reserva, en: Sizing the reserve}
II.1: {es: Criterios generales, en: General criteria}
II.2: {es: Metodología, en: Method}
III: {es: Seguimiento de la reserva, en: Monitoring the reserve}
III.1: {es: Déficit de reserva, en: Reserve deficit}
III.2: {es: Respuesta dinámica, en: Dynamic response}
IV: {es: Liquidaciones, en: Liquidations}
IV.1: {es: Liquidación de las URS, en: Liquidation of the URS}
IV.4: {es: Reparto del costo, en: Allocation of the cost}
V: {es: Informe Anual, en: Annual report}
VI: {es: Nota Técnica, en: Technical note}
VII: {es: Pruebas de calificación, en: Qualification tests}
VII.1: {es: Reglas generales, en: General rules}
VII.2: {es: Pruebas de toma de carga, en: Ramp tests}
IX: {es: Reserva mínima, en: Minimum reserve}
X: {es: Precios Límite, en: Price limits}
X.1: {es: Mercado de Cobertura, en: Coverage market}
X.2: {es: Mercado de Ajuste, en: Adjustment market}
R213-2021: {es: Costo de oportunidad (proyecto), en: Opportunity cost (draft)}
R303-2015: {es: Provisión Base (proyecto), en: Base provision (draft)}
R212-2023: {es: Factor de Incentivo, en: Incentive factor}
R117-2023: {es: Precios BT5-I, en: BT5-I prices}
