help: {es: Escribe los casos de ejemplo y los verifica., en: Write the example cases and audit them.}
out: {es: Carpeta donde escribirlos., en: Folder to write them in.}
title: {es: Casos de ejemplo, en: Example cases}
about:
  es: Cada informe tiene al lado, en la carpeta inputs, las tablas de las que sale. Ninguno es una liquidación real.
  en: Each report has the tables that it comes from beside it, in the folder inputs. None is a real liquidation.
kept:
  es: "{path} no es igual al del ejemplo; se conservó y se usó tal como está."
  en: "{path} differs from the example's; it was kept and used as it is."
open: {es: "Abra {path} en su navegador.", en: "Open {path} in your browser."}
claim:
  es: Con su propio registro, aparece además una discrepancia
  en: With its own record, a dispute appears as well
letter: {es: La carta al COES, en: The letter to COES}
revision: {es: Qué corrigió el COES en su revisión, en: What COES mended in its revision}
