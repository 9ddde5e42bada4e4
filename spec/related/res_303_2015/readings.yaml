provision-margin:
  clauses: ["R303-2015:6.5.2.3", "R303-2015:6.5.2.4"]
  title: {es: Qué oferta cierra la Provisión Base, en: Which offer closes base provision}
  text:
    es: >-
      6.5.2.3 asigna hasta cubrir la banda requerida, pero 6.5.2.4 cierra la asignación con la oferta que deja el
      total a un 10 % o menos de ella, también por debajo. Ambas reglas chocan si el total queda entre el 90 % y el
      100 % y aún hay ofertas. Por defecto prevalece 6.5.2.4, por ser la regla más específica.
    en: >-
      6.5.2.3 assigns until the required band is covered, but 6.5.2.4 closes the assignment with the offer that
      brings the total within 10% of it, from below too. The two clash when the total lies between 90% and 100% and
      offers remain. By default 6.5.2.4 prevails, as the more specific rule.
  choices:
    first-within:
      es: Cierra la primera oferta con la que el total llega al 90 % de la banda.
      en: The first offer that takes the total to 90% of the band closes it.
    until-covered:
      es: Se sigue asignando hasta llegar al 100 % o agotar las ofertas.
      en: Assignment goes on until 100% is reached or the offers run out.
