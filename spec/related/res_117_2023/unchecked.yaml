"R117-2023:A3.3":
  es: No se verifica el precio del bloque de punta.
  en: The price of the peak block is not checked.
