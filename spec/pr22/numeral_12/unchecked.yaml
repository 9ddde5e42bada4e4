"12.2":
  es: A quién se debe la diferencia entre lo programado y lo ejecutado se toma de los datos; no se juzga.
  en: Who caused a difference between the programmed and the executed reserve is taken from the data; it is not judged.
