# Questions that Informe N° 075-2026-GRT answers and the norm's text does not. `where` is as in stances.yaml.

maintenance:
  clauses: [10.9, IV.1.7]
  where: [c1.6, c1.11]
  es: >-
    El mantenimiento programado no exime de PRNDI. Se pidió esa excepción y se rechazó, pues el postor conoce su
    cronograma al ofertar. El COES razonaba con adjudicaciones de una semana; Osinergmin las llevó a dos años sin
    añadir la excepción.
  en: >-
    Scheduled maintenance is no exemption from PRNDI. That exception was sought and refused, since the bidder
    knows its schedule when it offers. COES was reasoning with awards of one week; Osinergmin took them to two
    years without adding the exception.

attribution:
  clauses: [5.1.11, IV.1.6, IV.1.7]
  where: [c2.10]
  es: >-
    El COES no tiene que probar cada imputación con un informe técnico. Debe publicar los periodos y el motivo en
    reportes preliminares, que el Agente puede comentar antes del reporte final.
  en: >-
    COES need not prove each attribution with a technical report. It must publish the periods and the reason in
    preliminary reports, on which the Agent may comment before the final one.

coes-at-fault:
  clauses: [12.2]
  where: [c4.7]
  es: Si se ejecuta menos por una causa del COES, se asigna y se paga lo programado.
  en: If less is executed through a cause of COES's, the programmed reserve is assigned and paid.

first-hours:
  clauses: [IV.1.8]
  where: [c1.7, c4.13, c11.9]
  es: >-
    Se rechazó compensar desde la primera hora, y también descontar cuando el CMgCP resulta bajo. Fuera de casos
    excepcionales, el riesgo de precio es de la URS.
  en: >-
    Compensating from the first hour was refused, and so was a deduction when the CMgCP turns out low. Outside
    exceptional cases, the price risk is the URS's.

initial-values:
  clauses: [DT.1, II.1.3]
  where: [2.2.8, c6.6]
  es: >-
    Osinergmin decidió que en el plazo de adecuación el COES calcule también cuatro valores iniciales. Son la banda mínima de
    8.1.8, la RRSF total, la RRSF mínima y la duración de la ventana móvil. El texto anexo al informe no recoge
    ese deber.
  en: >-
    Osinergmin decided that in the time for adaptation COES should also compute four initial values. They are the minimum band
    of 8.1.8, the total RRSF, the minimum RRSF and the length of the moving window. The text annexed to the report
    lacks that duty.

unqualified-group:
  clauses: [7.3, 8.3]
  where: [c4.3, c11.2, c11.3]
  es: >-
    El grupo al que se vincula un equipo puede ser de cualquier tecnología y no estar calificado. Para regular sin
    el equipo, sí necesita calificarse.
  en: >-
    The group that equipment links to may be of any technology and need not be qualified. To regulate without the
    equipment, it does need to qualify.

equipment-band:
  clauses: [8.1.4, 8.3]
  where: [c10.5, c10.7]
  es: >-
    Los 12 MW rigen también para el Equipo RegFrec. No se aceptó bajarlos a 10 MW, porque igualarían el error de
    control admitido.
  en: >-
    The 12 MW apply to RegFrec equipment too. Lowering them to 10 MW was refused, because that would equal the
    control error allowed.

independent-storage:
  clauses: [7.1, 7.7]
  where: [c2.7]
  es: >-
    Quien no es generador no puede dar el servicio por su cuenta. Al equipo lo representa siempre el grupo
    vinculado, y no se le pide título habilitante.
  en: >-
    One that is not a generator cannot give the service on its own. The linked group always represents the
    equipment, which needs no licence of its own.

supply-contract:
  clauses: [7.8]
  where: [c1.5]
  es: >-
    La exigencia de un contrato de suministro se quitó del numeral por redundante. Sigue rigiendo para todo
    Retiro, incluido el de un equipo sin vinculación.
  en: >-
    The requirement of a supply contract was dropped from the clause as redundant. It still holds for every
    withdrawal, that of unlinked equipment included.

voluntary:
  clauses: [8.2.3.c, 11.9]
  where: [c2.4, c10.6]
  es: >-
    El servicio es voluntario, pero no cabe pedir una descalificación anticipada. La URS puede dejar de ofertar,
    aunque el COES puede exigirla si faltan ofertas. Tampoco se aceptó extender la vigencia a ocho años.
  en: >-
    The service is voluntary, but early disqualification cannot be requested. A URS may stop offering, though COES
    may call it if offers are lacking. Extending the validity to eight years was also refused.

appeal:
  clauses: [8.2.2, VII.2.9]
  where: [c7.11]
  es: >-
    El proyecto declaraba inimpugnable el resultado de la calificación. Esa regla se suprimió tras invocarse el
    derecho de contradicción.
  en: >-
    The draft declared the outcome of qualification beyond appeal. That rule was removed after the right to
    contest was invoked.

called-pays:
  clauses: [IV.2, IV.2.2]
  where: [c2.3, c4.9, c8.7]
  es: >-
    La URS exigida no cobra más que el mercado y paga igual PRNS. Así nadie gana con abstenerse de ofertar y
    esperar a ser llamado.
  en: >-
    A called URS is paid no more than the market and pays PRNS all the same. That way nobody gains by withholding
    an offer and waiting to be called.

no-tolerance:
  clauses: [14.5, IV.4.1]
  where: [c1.1, c5.2, c11.11]
  es: >-
    No hay banda de tolerancia para los desvíos RER. Tampoco pagan por desvíos las térmicas ni las hidroeléctricas
    de pasada, cuyos errores se consideran pequeños.
  en: >-
    There is no tolerance band for RER deviations. Nor do thermal or run-of-river plants pay for deviations, their
    errors being held to be small.

exclusions:
  clauses: [II.2.2, IV.4.2]
  where: [c12.3]
  es: Los desvíos por fallas o por consignas del COES no se cobran, porque no son errores de pronóstico.
  en: Deviations due to faults or to COES's orders are not charged, because they are not forecast errors.

no-surplus:
  clauses: [11.10]
  where: [c4.6]
  es: Si ninguna URS tiene superávit, el COES resuelve con sus criterios operativos y, en su caso, con un RDO.
  en: If no URS has a surplus, COES decides by its operating criteria and, if need be, with an RDO.
