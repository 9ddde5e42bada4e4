provision_reserva_mw:
  kind: number
  unit: MW
  low: 0
  area: provision
  es: Última reserva de RSF que definió el COES, como banda total.
  en: The latest RSF reserve that COES defined, as a total band.
provision_porcentaje:
  kind: number
  low: 0
  high: 100
  area: provision
  es: Porcentaje de esa reserva que se convoca el primer año; 50 es la mitad.
  en: Percentage of that reserve called in the first year; 50 is half.
provision_crecimiento:
  kind: number
  low: -100
  high: 100
  area: provision
  es: Crecimiento anual de la máxima demanda, en porcentaje; 5 es 5 %.
  en: Yearly growth of peak demand, as a percentage; 5 is 5%.
provision_crecimiento_tercer_anio:
  kind: number
  low: -100
  high: 100
  area: provision
  es: Crecimiento del segundo al tercer año, en porcentaje, si difiere de provision_crecimiento.
  en: Growth from the second year to the third, as a percentage, if it differs from provision_crecimiento.
pnef:
  kind: number
  unit: S//MWh
  low: 0
  area: blocks
  es: Precio a Nivel Generación de la energía fuera de punta en Lima. 1 ctm. S//kWh son 10 S//MWh.
  en: Off-peak energy price at generation level in Lima. 1 ctm. S//kWh is 10 S//MWh.
