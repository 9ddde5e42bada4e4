provision_companies:
  value: 2
  clause: "R303-2015:3.3.1"
  es: Máximo de empresas en una URS
  en: Most companies in one URS
provision_years:
  value: 3
  fixed: It bounds the column anio of the call.
  unit: year
  clause: "R303-2015:4.2.1"
  es: Plazo de la asignación
  en: Term of the assignment
provision_wet_month:
  value: 12
  clause: "R303-2015:4.2.1"
  es: Mes en que empieza la avenida
  en: Month in which the wet season starts
provision_season_months:
  value: 6
  unit: mes
  clause: "R303-2015:4.2.1"
  es: Duración de una época
  en: Length of a season
provision_kilowatts:
  value: 1000
  unit: kW/MW
  clause: "R303-2015:6.5.2.3"
  es: Kilovatios de un megavatio
  en: Kilowatts in a megawatt
provision_margin:
  value: 0.1
  clause: "R303-2015:6.5.2.4"
  es: Margen admitido en torno a la banda requerida
  en: Margin allowed around the required band
provision_void_days:
  value: 10
  unit: working_day
  clause: "R303-2015:6.7"
  es: Plazo para designar a las URS tras un proceso desierto
  en: Term for designating the URS after a void process
