"R303-2015:3.3.1":
  title:
    es: "Provisión Base: composición de la URS (proyecto)"
    en: "Base provision: make-up of a URS (draft)"
  summary:
    es: >-
      Según el proyecto de lineamientos, una URS reúne una o varias unidades de generación, de dos empresas
      como máximo.
    en: >-
      Under the draft guidelines, a URS brings together one or more generating units, from two companies at
      most.
  nature: attested
  duty: {who: holder, when: call, otherwise: unstated}
  related: ["8.1.1"]

"R303-2015:4.2.1":
  title: {es: "Provisión Base: plazo y épocas (proyecto)", en: "Base provision: term and seasons (draft)"}
  summary:
    es: >-
      Según el proyecto, se asignan tres años seguidos, por etapas. La avenida va del 1 de diciembre al 31 de
      mayo; el estiaje, del 1 de junio al 30 de noviembre. La primera y la última etapa pueden durar menos de
      6 meses, según cuándo empiece el servicio.
    en: >-
      Under the draft, three consecutive years are assigned, in stages. The wet season (avenida) runs from 1
      December to 31 May, and the dry season (estiaje) from 1 June to 30 November. The first and last stages
      may be shorter than 6 months, depending on when the service starts.
  nature: descriptive
  duty: {who: coes, when: call, otherwise: unstated}
  related: ["II.1.4"]

"R303-2015:4.2.2":
  title: {es: "Provisión Base: ofertas simétricas (proyecto)", en: "Base provision: symmetric offers (draft)"}
  summary:
    es: >-
      Según el proyecto, se oferta la misma banda en ambos sentidos, y la banda total suma las dos. Comprobar
      esa simetría toca al titular o al representante de la URS.
    en: >-
      Under the draft, the same band is offered in both directions, and the total band is the sum of the two.
      It is for the owner or representative of the URS to check that symmetry.
  nature: attested
  duty: {who: bidder, when: call, otherwise: unstated}
  related: ["10.5"]
  main: [provision_is_symmetric, provision_total_band]

"R303-2015:4.2.3":
  title: {es: "Provisión Base: banda requerida (proyecto)", en: "Base provision: required band (draft)"}
  summary:
    es: >-
      Según el proyecto, el COES fija en MW la banda a firme de cada Periodo Hidrológico, la misma para
      avenida y estiaje. El primer año es un porcentaje de la última reserva de RSF que definió. Para los dos
      siguientes, esa reserva crece al ritmo de la máxima demanda del SEIN. La tasa sale del más reciente de
      dos documentos: el estudio del Margen de Reserva Firme Objetivo o el informe del Plan de Transmisión en
      vigor al convocar.
    en: >-
      Under the draft, COES sets the firm band of each hydrological year in MW, the same for the wet and dry
      seasons. In the first year it is a percentage of the latest RSF reserve that COES defined. For the next
      two, that reserve grows at the rate of the SEIN's peak demand. The rate comes from the more recent of
      two documents: the study of the target firm reserve margin and the report for the transmission plan in
      force at the call.
  nature: descriptive
  duty: {who: coes, when: call, otherwise: unstated}
  related: ["R303-2015:4.2.1"]
  main: [first_year_requirement, next_year_requirement]

"R303-2015:6.5.2.1":
  title: {es: "Provisión Base: precio máximo (proyecto)", en: "Base provision: maximum price (draft)"}
  summary:
    es: >-
      Según el proyecto, una oferta se descarta en las etapas en que su precio (S//kW-mes) supera el máximo
      del proceso. Sigue en carrera en aquellas en que es igual o menor.
    en: >-
      Under the draft, an offer is discarded in the stages in which its price (S//kW-month) is above the
      maximum for the process. It stays in the running in those in which it is equal or lower.
  nature: descriptive
  duty: {who: coes, when: stage, otherwise: discarded}
  related: ["R303-2015:6.7"]

"R303-2015:6.5.2.2":
  title: {es: "Provisión Base: orden de mérito (proyecto)", en: "Base provision: merit order (draft)"}
  summary:
    es: >-
      Según el proyecto, las ofertas de cada etapa se ordenan de la más barata a la más cara.
    en: >-
      Under the draft, the offers of each stage are ranked from the cheapest to the dearest.
  nature: descriptive
  duty: {who: coes, when: stage, otherwise: unstated}
  related: ["R303-2015:6.5.2.3"]

"R303-2015:6.5.2.3":
  title: {es: "Provisión Base: asignación (proyecto)", en: "Base provision: assignment (draft)"}
  summary:
    es: >-
      Según el proyecto, en cada etapa se van aceptando ofertas, desde la más barata, hasta completar la banda
      requerida.
    en: >-
      Under the draft, offers are accepted in each stage, from the cheapest up, until the required band is
      filled.
  nature: descriptive
  duty: {who: coes, when: stage, otherwise: unstated}
  related: ["R303-2015:6.5.2.4"]

"R303-2015:6.5.2.4":
  title: {es: "Provisión Base: margen del 10 % (proyecto)", en: "Base provision: the 10% margin (draft)"}
  summary:
    es: >-
      Según el proyecto, si todo lo ofertado suma menos del 90 % de la banda requerida, se acepta todo y el
      proceso se cierra. Si con la última oferta el total se aparta de esa banda un 10 % o menos, en cualquier
      sentido, esa oferta entra completa y cierra la asignación. Si se aparta más, recibe solo lo necesario
      para llegar al 100 %.
    en: >-
      Under the draft, if all the offers add up to less than 90% of the required band, all are accepted and
      the process closes. If the last offer brings the total within 10% of that band, either way and
      inclusive, it is taken whole and closes the assignment. If the total would be further off, it gets only
      what is needed to reach 100%.
  nature: descriptive
  duty: {who: coes, when: stage, otherwise: unstated}
  related: ["R303-2015:6.5.3"]

"R303-2015:6.5.3":
  title: {es: "Provisión Base: empates de precio (proyecto)", en: "Base provision: tied prices (draft)"}
  summary:
    es: >-
      Según el proyecto, cuando varias ofertas del mismo precio hacen rebasar la banda requerida, se aplica
      primero el margen de 6.5.2.4. Si el exceso subsiste, lo que faltaba cubrir antes de llegar a ellas se
      les reparte a prorrata de sus bandas.
    en: >-
      Under the draft, when several offers at the same price overshoot the required band, the margin of
      6.5.2.4 is applied first. If the excess remains, what was still uncovered before reaching them is shared
      among them pro rata to their bands.
  nature: descriptive
  duty: {who: coes, when: stage, otherwise: unstated}
  related: ["R303-2015:6.5.2.4"]

"R303-2015:6.7":
  title: {es: "Provisión Base: proceso desierto (proyecto)", en: "Base provision: void process (draft)"}
  summary:
    es: >-
      Según el proyecto, el proceso queda desierto si nadie oferta o si todos los precios, en todo el
      horizonte, exceden el máximo. El COES tiene entonces hasta 10 días hábiles para designar, con efecto
      obligatorio, a las URS que servirán todo el periodo. Les fija un precio, en S//kW-mes, a partir de las
      ofertas de RSF más bajas del año previo.
    en: >-
      Under the draft, the process is void if nobody bids or if every price, across the whole horizon, is
      above the maximum. COES then has up to 10 working days to designate, with binding effect, the URS that
      will serve for the whole period. It sets their price, in S//kW-month, from the lowest RSF offers of the
      previous year.
  nature: descriptive
  duty: {who: coes, when: void, otherwise: unstated}
  related: ["R303-2015:6.5.2.1"]
