declared: {es: Es su banda calificada., en: That is its qualified band.}
of_groups:
  es: Es la suma de las bandas de sus grupos (VII.2.7).
  en: That is the sum of the bands of its groups (VII.2.7).
without_groups:
  es: Es su banda sin {groups}, que ese día no {groups:~puede|pueden} prestar el servicio (VII.2.7).
  en: That is its band without {groups}, which cannot serve on that day (VII.2.7).
linked:
  es: "{own} Se le suma lo que aporta la vinculación de {equipment} (7.3)."
  en: "{own} What the link of {equipment} brings is added to it (7.3)."

undated_outage:
  es: >-
    No consta en qué días {groups:~estuvo indisponible|estuvieron indisponibles} {groups}. Indíquelo en las columnas
    indisponible_desde e indisponible_hasta de la tabla grupos.
  en: >-
    Nothing says on which days {groups} {groups:~was|were} unavailable. State it in the columns indisponible_desde and
    indisponible_hasta of grupos.
includes_equipment:
  es: >-
    La banda declarada de {urs} parece incluir a {equipment}, que solo cuenta mientras hay vinculación. Anote en
    banda_mw la banda sin equipos, o agregue los grupos que falten.
  en: >-
    The declared band of {urs} seems to include {equipment}, which counts only while linked. Enter in banda_mw the
    band without equipment, or add any groups left out.
tests_show_less:
  es: Las pruebas de rampa de {urs} dan menos banda que la declarada. Confirme cuál regía ese día.
  en: The ramp tests of {urs} give less band than was declared. Confirm which held on that day.
groups_may_be_missing:
  es: Pueden faltar grupos de {urs}. Anote su banda calificada en la columna banda_mw de la tabla urs.
  en: Groups of {urs} may be missing. Enter its qualified band in the column banda_mw of urs.
linked_part_of_the_day:
  es: "{urs} tiene más banda en los periodos en que hay vinculación, pero no todo el día. Confirme cuál se le reconoció."
  en: "{urs} has more band in the periods with a link, but not all day. Confirm which it was credited with."
link_unknown:
  es: No se sabe con qué grupo quedó vinculado {equipment}. Revise su aviso y complete la tabla despacho_grupos.
  en: It is not known to which group {equipment} was linked. Review its notice and fill in despacho_grupos.
group_unknown:
  es: No se sabe de qué URS es el grupo {group}, al que se vincula {equipment}. Debe figurar una sola vez en la tabla grupos.
  en: It is not known whose group {group} is, to which {equipment} links. It must be listed once in grupos.
no_capacity:
  es: Falta la capacidad de {equipment}. Agréguelo a la tabla equipos.
  en: The capacity of {equipment} is missing. Add it to equipos.
