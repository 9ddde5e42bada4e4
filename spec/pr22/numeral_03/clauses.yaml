"3.1":
  title: {es: Abreviaturas, en: Abbreviations}
  summary:
    es: >-
      Fija doce siglas: ACE, AGC, DRB, DRS, RM, RRSF, RS, RAB, RAS, RCB, RCS y URS. En las que van por pares,
      la S final significa «a subir» y la B, «a bajar».
    en: >-
      Sets twelve abbreviations: ACE, AGC, DRB, DRS, RM, RRSF, RS, RAB, RAS, RCB, RCS and URS. In those that
      come in pairs, a final S means upward (subir) and a final B downward (bajar).
  nature: descriptive
  related: ["3.2"]

"3.2":
  title: {es: Definiciones, en: Definitions}
  summary:
    es: >-
      Define los términos propios del procedimiento, entre ellos los dos mercados, sus ofertas, las bandas y
      las clases de reserva. Cada Periodo de RRSF dura 60 minutos: el día abre con el de 00:00 a 01:00 y
      cierra con el de 23:00 a 24:00. Un Ciclo de Operación dura como máximo 5 segundos. Cada mercado tiene un
      solo Precio Límite por día, en S//MW-h.
    en: >-
      Defines the procedure's own terms, among them the two markets, their offers, the bands and the kinds of
      reserve. Each RRSF period lasts 60 minutes: the day opens with 00:00 to 01:00 and closes with 23:00 to
      24:00. An operating cycle lasts 5 seconds at most. Each market has a single price limit per day, in
      S//MW-h.
  nature: descriptive
  related: ["3.1", "3.3"]

"3.3":
  title: {es: Otros términos y normas citadas, en: Other terms and cited rules}
  summary:
    es: >-
      Los demás términos con mayúscula inicial se leen según el glosario del COES (R. M. 143-2001-EM/VME o su
      reemplazo) y, si allí faltan, según la base legal. Toda cita de una norma alcanza también a las que
      concuerdan con ella, la modifican o la sustituyen.
    en: >-
      Other capitalised terms take their meaning from the COES glossary (Ministerial Resolution
      143-2001-EM/VME or its replacement) and, failing that, from the legal basis. A citation of any rule
      extends to those that accord with, amend or replace it.
  nature: descriptive
  related: ["2"]
