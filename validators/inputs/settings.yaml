separador_decimal:
  kind: choice
  choices: [punto, coma]
  area: common
  es: Separador decimal de un número como 1,234 cuando nada más en su archivo lo aclara.
  en: Decimal mark (punto or coma) of a number like 1,234 when nothing else in its file settles it.
orden_fecha:
  kind: choice
  choices: [dia_mes, mes_dia]
  area: common
  es: Orden de una fecha escrita como 01/10/2026. Si no se indica, el día va primero.
  en: Order of a date written like 01/10/2026. Unless set to mes_dia, the day comes first.
codificacion:
  kind: choice
  choices: [cp1252, cp850, mac_roman, cp1250, cp1251, gbk, cp932, cp949]
  area: common
  es: Codificación de los archivos de texto que no están en UTF-8 ni UTF-16. Si no se indica, se prueba cp1252.
  en: Encoding of text files that are in neither UTF-8 nor UTF-16. Unless set, cp1252 is tried.
marca_tiempo:
  kind: choice
  choices: [fin, inicio]
  area: common
  es: Si una hora escrita en lugar del periodo o del intervalo marca su fin, como en el COES, o su inicio.
  en: Whether a time of day in place of a period or interval marks its end (fin), as COES's do, or its start.
