"4.1":
  title: {es: Estudio anual, en: Annual study}
  summary:
    es: >-
      Osinergmin debe recibir el estudio del Anexo V cada año hasta el 31 de octubre, inclusive. En él se
      fijan los parámetros del AGC, los desvíos de frecuencia tolerados y la reserva total que necesita el
      SEIN, y se evalúa el desempeño del servicio. Lo que opinen los Agentes se toma en cuenta, pero no
      obliga.
    en: >-
      Osinergmin must receive the Anexo V study by 31 October each year. It sets the AGC parameters, the
      tolerated frequency deviations and the total reserve that the SEIN needs, and assesses how the service
      performed. Agents' comments are taken into account but are not binding.
  nature: attested
  related: ["5.1.2", "V.1", "V.2"]
  folds: [1, 2, 3]
  duty: {who: coes, when: october}

"4.2":
  title: {es: Informe mensual de cumplimiento, en: Monthly compliance report}
  summary:
    es: >-
      Cada mes se informa a Osinergmin de cómo cumplieron las URS que tuvieron asignado el servicio. El plazo
      vence el día 10 del mes posterior al evaluado.
    en: >-
      Each month Osinergmin is told how the URS assigned to the service complied. The report is due by the
      10th of the month after the one assessed.
  nature: attested
  related: ["5.1.3"]
  duty: {who: coes, when: tenth}

"4.3":
  title: {es: Listado de URS calificadas, en: List of qualified URS}
  summary:
    es: >-
      La web del COES muestra qué URS están calificadas, con sus grupos, fechas de ingreso o modificación y
      bandas de regulación. Los integrantes reciben aviso siempre que una URS califica o cambia de
      características.
    en: >-
      The COES website shows which URS are qualified, with their groups, dates of entry or modification and
      regulation bands. Members are notified whenever a URS qualifies or its characteristics change.
  nature: attested
  related: ["5.1.5"]
  duty: {who: coes, when: on-change}
