title: {es: Qué hacer ahora, en: What to do next}
correct_offers:
  es: >-
    Corrija {count:oferta|ofertas}. El archivo corrected/ofertas.xlsx, que se escribe con el informe, propone el valor
    válido más cercano.
  en: >-
    Correct {count:offer|offers}. The file corrected/ofertas.xlsx, written with the report, proposes the nearest valid
    value.
late_offers:
  es: Ningún cambio de cifras subsana {count:oferta tardía|ofertas tardías}; confirme la hora de presentación.
  en: No change of figures mends {count:late offer|late offers}; confirm the time of submission.
claim:
  es: Observe ante el COES las diferencias por cobrar. La carta se redacta desde la página local, o con --letter.
  en: Raise the receivable differences with COES. The letter is drafted from the local page, or with --letter.
provide:
  es: Tenga en cuenta que una revisión del COES puede corregir también las diferencias por pagar.
  en: Bear in mind that a revision by COES may also correct the payable differences.
review:
  es: Confirme el dato de cada incumplimiento en su archivo; si es correcto, subsánelo u obsérvelo ante quien corresponda.
  en: Confirm the data of each breach in its file; if they are right, remedy it or raise it with whoever must.
support:
  es: "Reúna el sustento de su registro en cada discrepancia: el informe no decide cuál de los dos es correcto."
  en: "Gather the support for your record in each dispute: the report does not decide which of the two is right."
simulate:
  es: No reclame con este informe. Para ver esos días juzgados con el texto nuevo, use --set simulacion=si.
  en: Make no claim on this report. To see those days judged under the new text, use --set simulacion=si.
no_claim:
  es: Use este informe solo como ensayo; no sustenta un reclamo.
  en: Use this report only as a rehearsal; it supports no claim.
map:
  es: >-
    Indique qué {count:~contiene|contienen} {files}, o que se {count:~ignore|ignoren}, desde la página local o con
    «pr22 inspect». Luego verifique de nuevo.
  en: >-
    Say what {files} {count:~holds|hold}, or to ignore {count:~it|them}, on the local page or with “pr22 inspect”.
    Then audit again.
settle:
  es: Aclare lo que está por confirmar y verifique de nuevo; cada punto dice qué le falta.
  en: Settle what is to be confirmed and audit again; each point says what it lacks.
reading:
  es: Consulte con su área legal {count:~la lectura|las lecturas} {titles}, pues con otra desaparece algún hallazgo.
  en: Ask your legal team about the {count:~reading|readings} {titles}, since another would remove some finding.
warnings: {es: Lea las advertencias antes de dar el caso por cerrado., en: Read the warnings before closing the case.}
compare:
  es: Para saber si el COES liquidó bien, agregue {needs}.
  en: To learn whether COES's amounts are right, add {needs}.
add:
  es: Para verificar más, agregue {needs}.
  en: To check more, add {needs}.
file_it:
  es: No hay nada que reclamar en lo verificado. Archive este informe junto con sus archivos de entrada.
  en: There is nothing to claim in what was checked. File this report with its input files.
