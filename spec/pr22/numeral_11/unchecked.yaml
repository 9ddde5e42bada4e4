"11.1":
  es: No se verifica que el programa sea el óptimo conjunto de energía y reserva, porque no modelamos el despacho.
  en: It is not checked that the programme is the joint optimum of energy and reserve, because we do not model the dispatch.
"11.2":
  es: No se verifica que el COES publique también el límite cuando no se cubre el mínimo y hay ofertas más caras; la norma no le fija plazo.
  en: It is not checked that COES also publishes the limit when the minimum is not covered and there are dearer offers; the norm sets no time for it.
"11.6":
  es: Solo se ve un cambio entre tramos de una misma hora; no se compara cada RDO con el programa anterior.
  en: Only a change between stretches of one hour is seen; each RDO is not compared with the programme before it.
"11.7.1":
  es: No se verifican el medio y la forma de entrega, quién presenta la oferta ni el aviso con que el COES los fija.
  en: The means and form of submission, who submits the offer and the notice by which COES sets them are not checked.
"11.8.1.i": &update
  es: No se verifican el plazo, el medio y la forma que fija el COES, ni que la URS tuviera reserva programada y pudiera o no cumplirla, como declara.
  en: The deadline, means and form that COES sets are not checked, nor that the URS had programmed reserve and could or could not meet it, as it declares.
"11.8.1.ii": *update
"11.8.1.iii":
  es: No se verifican el plazo, el medio y la forma que fija el COES para actualizar la oferta.
  en: The deadline, means and form that COES sets for updating the offer are not checked.
"11.8.2":
  es: No se verifican el plazo, el medio y la forma que fija el COES para las ofertas nuevas.
  en: The deadline, means and form that COES sets for new offers are not checked.
"11.9":
  es: No se verifica que programar menos que el mínimo se deba solo a la convergencia del modelo de despacho.
  en: It is not checked that programming less than the minimum was only so that the dispatch model would converge.
"11.10":
  es: El superávit se toma de la tabla superavit; no se recalcula con el Anexo III ni se verifica que cuente solo centrales en servicio.
  en: The surplus is taken from the table superavit; it is not recomputed under Anexo III, nor checked to count only plants in service.
