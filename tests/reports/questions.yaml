# What the companies ask in their comments, in Informe N° 075-2026-GRT, put as a user would type it.
# Model-labelled: each key is the comment's number there, and any clause listed answers it.
"1.1": {ask: "¿Por qué solo las renovables pagan el servicio y no todas las tecnologías?", clauses: [IV.4.1, "14.5"]}
"1.3": {ask: "¿Se puede contratar la reserva a largo plazo, por cinco años?", clauses: ["10.3"]}
"1.5": {ask: "¿La batería necesita un contrato de suministro para cargarse?", clauses: ["7.8"]}
"1.6": {ask: "¿Se paga penalidad si la unidad adjudicada entra en mantenimiento programado?", clauses: [IV.1.7, "10.9"]}
"1.7": {ask: "¿Hay compensación cuando el costo marginal supera el precio límite?", clauses: [IV.1.8]}
"1.8": {ask: "¿Cuánto cobra un generador que regula una isla sin ser URS?", clauses: [IV.3, "14.4"]}
"1.10": {ask: "¿Quién fija el factor de incentivo del precio tope?", clauses: [X.1.2, X.2.2]}
"1.12": {ask: "¿Cuántos meses hay para implementar el nuevo procedimiento?", clauses: [DT.1]}
"2.3": {ask: "¿Cuánto me pagan si me obligan a dar reserva sin haber ofertado?", clauses: [IV.2, IV.2.1]}
"2.4": {ask: "¿Puedo pedir la descalificación de mi URS o esperar a que caduque?", clauses: [8.2.3.c, VII.1.2]}
"2.5": {ask: "¿Con qué despacho proyecta el COES los costos marginales para el precio límite?", clauses: [X.1.3, X.2.3]}
"2.7": {ask: "¿Un BESS que no es de un generador puede dar el servicio por su cuenta?", clauses: ["7.7"]}
"2.10": {ask: "¿Dónde demuestra el COES que el incumplimiento fue culpa del agente?", clauses: [5.1.11]}
"3.2": {ask: "¿Con cuánta anticipación se anuncia la subasta de cobertura?", clauses: ["10.1"]}
"3.4": {ask: "¿Pierdo dinero si el precio de ajuste es mayor que mi precio adjudicado?", clauses: [IV.1.4]}
"3.5": {ask: "¿Cómo se desempatan dos ofertas iguales?", clauses: [VIII]}
"4.3": {ask: "¿La banda de la central se suma a la de la batería?", clauses: ["7.3"]}
"4.4": {ask: "¿Quién puede modificar la cantidad o el precio adjudicado para el programa diario?", clauses: [11.7.3]}
"4.5": {ask: "¿Una oferta nueva obliga al COES a reprogramar?", clauses: [11.8.3]}
"4.6": {ask: "¿Cómo se cubre un déficit si ninguna URS tiene superávit?", clauses: ["11.10"]}
"4.7": {ask: "¿Qué reserva me reconocen si ejecuté menos de lo programado por causa del COES?", clauses: ["12.2"]}
"4.9": {ask: "¿También se multa a las URS obligadas por falta de ofertas?", clauses: [IV.2.2]}
"5.2": {ask: "¿Existe una tolerancia para los errores de pronóstico de eólicas y solares al repartir el pago?", clauses: [IV.4.1]}
"6.2": {ask: "¿Desde qué tamaño se exige regulación propia?", clauses: [8.1.8]}
"6.10": {ask: "¿Qué reserva rige si el reprograma empieza a la media hora?", clauses: ["11.6"]}
"7.11": {ask: "¿Puedo impugnar el resultado de la calificación?", clauses: [VII.2.9]}
"10.5": {ask: "¿Puede calificar una unidad con solo 10 MW de banda?", clauses: [8.1.4]}
"10.8": {ask: "¿Se conoce el precio máximo antes de ofertar?", clauses: ["10.2", "11.2"]}
"11.7": {ask: "¿Puedo vender a cualquier precio los MW que no gané en cobertura?", clauses: ["10.7"]}
"12.3": {ask: "¿Me cobran los desvíos causados por fallas de transmisión o por órdenes del COES?", clauses: [IV.4.2]}
