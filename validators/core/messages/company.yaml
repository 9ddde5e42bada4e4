unknown:
  es: "Ninguna tabla nombra a la empresa «{name}».{hint} Use uno de estos nombres: {known}."
  en: "No table names the company “{name}”.{hint} Use one of these names: {known}."
none_named:
  es: Ninguna tabla nombra empresas. Agregue a la lista de URS (tabla urs) la columna titular.
  en: No table names a company. Add the column titular to the list of URS (table urs).
without_holder:
  es: "{count} URS sin titular {count:~queda|quedan} fuera de este informe. Indique su titular para {count:~incluirla|incluirlas}."
  en: "{count} URS with no holder {count:~is|are} left out of this report. Give {count:~its|their} titular to include {count:~it|them}."
from_others:
  es: De la diferencia, S/ {amount} vienen de montos liquidados a otras empresas, que cambian el total por repartir.
  en: Of the difference, S/ {amount} come from amounts liquidated to other companies, which change the total to share out.
own_is_empty:
  es: No se reconoció ninguna tabla en su propio registro. «pr22 inspect» muestra cómo se entendió cada hoja.
  en: No table was recognised in your own record. “pr22 inspect” shows how each sheet was understood.
