unknown:
  es: "Ninguna tabla nombra a la empresa «{name}».{hint} Use uno de estos nombres: {known}"
  en: "No table names the company “{name}”.{hint} Use one of these names: {known}"
none_named:
  es: Ninguna tabla nombra empresas. Agregue a la lista de URS (tabla urs) la columna titular.
  en: No table names a company. Add the column titular to the list of URS (table urs).
without_holder:
  es: "{count} URS sin titular {count:~queda|quedan} fuera de este informe. Indique su titular para {count:~incluirla|incluirlas}."
  en: "{count} URS with no holder {count:~is|are} left out of this report. Give {count:~its|their} titular to include {count:~it|them}."
unheld_breaches:
  es: "Hay incumplimientos en {count} URS sin titular, que este informe no muestra. Si {count:~es suya|son suyas}, indique su titular en la tabla urs."
  en: "There are breaches in {count} URS with no holder, which this report does not show. If {count:~it is|they are} yours, give {count:~its|their} titular in the table urs."
from_others:
  es: En la diferencia influyen montos liquidados a otras empresas, que cambian el total por repartir.
  en: Amounts liquidated to other companies, which change the total to share out, bear on the difference.
own_is_empty:
  es: No se reconoció ninguna tabla en su propio registro. «pr22 inspect» muestra cómo se entendió cada hoja.
  en: No table was recognised in your own record. “pr22 inspect” shows how each sheet was understood.
