bad_value:
  es: «{value}» no es un valor válido aquí. Corríjalo.
  en: “{value}” is not a valid value here. Mend it.
no_file:
  es: No existe. Revise la ruta.
  en: It does not exist. Check the path.
no_table:
  es: Su nombre no es el de ninguna tabla.
  en: Its name is not that of any table.
