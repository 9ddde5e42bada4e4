subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
both: {es: a subir y a bajar, en: upward and downward}
unknown_group:
  es: El grupo {group} de {urs} no figura en la tabla grupos. Agréguelo o corrija el nombre.
  en: Group {group} of {urs} is not in grupos. Add it or correct the name.
method:
  es: >-
    En las pruebas de rampa, un grupo responde desde que se mantiene a más de {tolerance} MW de su potencia inicial, y
    llega cuando queda a esa distancia del límite (rampa_tolerancia_mw). El gradiente se mide entre ambas muestras.
    La norma no fija este método.
  en: >-
    In ramp tests, a group responds once it stays more than {tolerance} MW from its starting power, and arrives when
    it comes that near the limit (rampa_tolerancia_mw). The gradient is measured between those two samples. The norm
    does not lay down this method.
implausible:
  es: >-
    La rampa {way} del grupo {group} de {urs} marca {mw} MW a los {second} s, muy lejos de su banda. Corrija o
    elimine esa muestra.
  en: >-
    The {way} ramp of group {group} of {urs} reads {mw} MW at {second} s, far outside its band. Correct or remove that
    sample.
missing:
  es: Falta la rampa {way} del grupo {group} de {urs}. Agréguela a la tabla pruebas_rampa.
  en: The {way} ramp of group {group} of {urs} is missing. Add it to pruebas_rampa.
bad_start:
  es: >-
    La rampa {way} del grupo {group} de {urs} no sirve como prueba: debe empezar en el segundo 0 y en {start} MW, el
    límite de su banda. Corrija el registro o revise la tolerancia (rampa_tolerancia_mw).
  en: >-
    The {way} ramp of group {group} of {urs} cannot serve as a test: it must start at second 0 and at {start} MW,
    the limit of its band. Correct the record or review rampa_tolerancia_mw.
cut_short:
  es: >-
    El registro de la rampa {way} del grupo {group} de {urs} termina sin mostrar si llega a {target} MW. Agregue las
    muestras que faltan.
  en: >-
    The record of the {way} ramp of group {group} of {urs} ends without showing whether it reaches {target} MW. Add
    the remaining samples.
short:
  es: >-
    En la rampa {way}, el grupo {group} de {urs} se quedó en {reach} MW y debía llegar a {target} MW. Repita la
    prueba o declare la banda que alcanza.
  en: >-
    On the {way} ramp, group {group} of {urs} stopped at {reach} MW and had to reach {target} MW. Repeat the test or
    declare the band that it reaches.
sparse:
  es: >-
    En la rampa {way}, el grupo {group} de {urs} respondió entre los {at_rest} s y los {response} s, y no se sabe si
    fue en {limit} s o menos. Aporte muestras más seguidas.
  en: >-
    On the {way} ramp, group {group} of {urs} responded between {at_rest} s and {response} s, which does not show
    whether it was within {limit} s. Give closer samples.
still:
  es: >-
    En la rampa {way}, el grupo {group} de {urs} seguía sin responder a los {at_rest} s; debe empezar en {limit} s
    como máximo.
  en: >-
    On the {way} ramp, group {group} of {urs} had still not responded at {at_rest} s; it must begin within {limit}
    s.
sparse_gradient:
  es: >-
    Las muestras de la rampa {way} de {urs} (grupo {group}) no permiten saber si se superan {least} MW/min. Aporte
    muestras más seguidas en torno a la llegada.
  en: >-
    The samples of the {way} ramp of {urs} (group {group}) do not show whether {least} MW/min is exceeded. Give
    closer samples around the arrival.
slow:
  es: El grupo {group} de {urs} empieza a responder a los {response} s; la prueba admite {limit} s como máximo.
  en: Group {group} of {urs} begins to respond after {response} s; the test allows at most {limit} s.
on_the_limit:
  es: Con {response} s justos, el grupo {group} de {urs} pasa VII.2.4, pero no cumple 8.1.3.c, que exige menos.
  en: At exactly {response} s, group {group} of {urs} passes VII.2.4 but does not meet 8.1.3.c, which asks for less.
gradient:
  es: >-
    El gradiente {way} medido en el grupo {group} de {urs} es de {found} MW/min; debe superar los {least} MW/min de
    la Nota Técnica.
  en: >-
    The measured {way} gradient of group {group} of {urs} is {found} MW/min; it must exceed the technical note's
    {least} MW/min.
band_overstated:
  es: >-
    {urs} figura con una banda de {declared} MW, pero las de sus grupos suman {band} MW. Corrija su banda (banda_mw) o agregue
    los grupos que falten.
  en: >-
    {urs} is listed with a band of {declared} MW, but those of its groups add up to {band} MW. Correct banda_mw or
    add any groups left out.
