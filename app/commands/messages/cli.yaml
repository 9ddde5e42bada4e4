about:
  es: >-
    El procedimiento PR-22 del COES como reglas ejecutables. Empiece con «pr22 demo». Código de salida: 0 si nada
    falla en lo verificado, 1 si hay incumplimientos o datos incompletos, 2 si la entrada no se puede usar.
  en: >-
    COES's procedure PR-22 as executable rules. Start with “pr22 demo”. Exit status: 0 if nothing is wrong in what
    was checked, 1 on a breach or incomplete data, 2 if the input cannot be used.
version: {es: Muestra la versión., en: Show the version.}
audit: {es: Verifica todo lo que permitan las tablas dadas., en: Check all that the given tables allow.}
award: {es: Adjudica el Mercado de Cobertura (Anexo VIII)., en: Award the coverage market (Anexo VIII).}
size:
  es: Calcula la reserva requerida y la mínima (Anexos II y IX).
  en: Size the required and minimum reserve (Anexos II, IX).
paths: {es: "Carpetas, libros o archivos CSV.", en: "Folders, workbooks or CSV files."}
format: {es: Formato de la salida estándar., en: Format of standard output.}
lang:
  es: Idioma. Por defecto, el de PR22_LANG o el del sistema.
  en: Language. By default, that of PR22_LANG or of the system.
out: {es: Carpeta donde escribir report.html y report.json., en: Folder to write report.html and report.json in.}
xlsx: {es: "Con --out, escribe también report.xlsx.", en: "With --out, also write report.xlsx."}
month:
  es: "Mes que se evalúa. En audit, «all» los evalúa todos."
  en: "The month to evaluate. In audit, “all” evaluates each one."
no_months:
  es: Las tablas no traen días de operación con los que formar meses. Quite --month all, o indique un mes.
  en: The tables hold no operating days to make months of. Leave out --month all, or give a month.
company:
  es: Solo las URS de este titular y su pago. Los datos de los demás siguen entrando al cálculo.
  en: Only this holder's URS and its payment. Others' data still feed the calculation.
own:
  es: Su propio registro, para contrastarlo con el del COES. Se puede repetir.
  en: Your own record, to set against COES's. May be repeated.
letter:
  es: "Con --out, escribe también letter.docx, una carta de observaciones al COES."
  en: "With --out, also write letter.docx, a letter of observations to COES."
set:
  es: Fija un parámetro, como tolerancia=0.05. Se puede repetir.
  en: Set a parameter, such as tolerancia=0.05. May be repeated.
reading:
  es: Elige una lectura de la norma, como precio-prndi=ejemplo. Se puede repetir.
  en: Choose a reading of the norm, such as prndi-price=example. May be repeated.
docs_url:
  es: Dirección del sitio de cláusulas, para enlazarlo desde el informe.
  en: Address of the clause site, to link to it from the report.
compare_readings:
  es: Muestra cuánto cambia el resultado con cada lectura que tiene opciones.
  en: Show what each switchable reading changes in the result.
not_a_pair:
  es: A «{text}» le falta el signo igual. Escríbalo como NOMBRE=VALOR.
  en: “{text}” lacks an equals sign. Write it as NAME=VALUE.
unusable: {es: "No se pudo continuar:", en: "Could not go on:"}
cannot_write:
  es: No se pudo escribir ({reason}). Ciérrelo si está abierto en otro programa, o elija otra carpeta.
  en: It could not be written ({reason}). Close it if another program has it open, or choose another folder.
xlsx_needs_out:
  es: --xlsx necesita una carpeta. Agregue --out CARPETA.
  en: --xlsx needs a folder. Add --out DIR.
letter_needs_out:
  es: --letter necesita una carpeta. Agregue --out CARPETA.
  en: --letter needs a folder. Add --out DIR.
bad_docs_url:
  es: «{url}» no es una dirección web. Use una que empiece por https://, http:// o file://, o una ruta relativa.
  en: “{url}” is not a web address. Use one that starts with https://, http:// or file://, or a relative path.
would_overwrite:
  es: Es uno de los archivos de entrada y no se sobrescribirá. Elija otra carpeta en --out.
  en: It is one of the input files and will not be overwritten. Choose another folder for --out.
outdated:
  es: "{path} es de una ejecución anterior y puede no corresponder a este informe. Bórrelo o genérelo de nuevo."
  en: "{path} is from an earlier run and may not match this report. Delete it or write it again."
