"I.1.9":
  es: >-
    Solo se verifica la disponibilidad de la función AGC: no la redundancia, la disponibilidad de los equipos de
    medida ni el contenido de la Nota Técnica.
  en: >-
    Only the availability of the AGC function is checked: not redundancy, the availability of the meters, or the
    technical note's contents.
"I.2.2":
  es: >-
    El factor K y la frecuencia de referencia se toman como se dan, y no se verifica que el ACE se calcule en todos
    los ciclos.
  en: >-
    The K factor and the reference frequency are taken as given, and that the ACE is worked out in every cycle is not
    checked.
"I.2.9":
  es: "No se verifica que el COES calcule las constantes cada año en su estudio."
  en: "Whether COES works out the constants each year in its study is not checked."
"I.2.10":
  es: >-
    No se verifica que un estado INACTIVO se deba a las comunicaciones, ni que la URS haya enviado su señal de
    desconexión.
  en: >-
    Whether an INACTIVO state is due to communications is not checked, nor whether the URS sent its signal to
    disconnect.
"I.2.12":
  es: "La salida del regulador PI se toma como está registrada; no se recalcula a partir del ACE."
  en: "The PI controller's output is taken as recorded; it is not recomputed from the ACE."
"I.3.2":
  es: "El programa de cada grupo se toma de los registros del AGC; no se compara con el PDO ni con el RDO."
  en: "Each group's programme is taken from the AGC records; it is not compared with the PDO or the RDO."
"I.3.5":
  es: >-
    La Reserva Reconocida de cada URS se toma como está registrada en ese ciclo; no se compara con la del Anexo III.
  en: "Each URS's recognised reserve is taken as recorded in that cycle; it is not compared with that of Anexo III."
"I.4.3":
  es: "Se verifica el reparto del ECA, pero no su total ni la reserva disponible de cada bloque."
  en: "The split of the ECA is checked, but not its total or each block's available reserve."
