"DT.1":
  title: {es: Plazo de adecuación de sistemas, en: Time to adapt systems}
  summary:
    es: >-
      Aprobado el procedimiento, y antes de que rija, el COES dispone de hasta 6 meses para adaptar sus sistemas
      informáticos. Osinergmin decidió que en ese plazo calcule además cuatro valores iniciales, pero el texto
      anexo al Informe 075-2026-GRT no lo recoge.
    en: >-
      Once the procedure is approved, and before it takes effect, COES has up to 6 months to adapt its computer
      systems. Osinergmin decided that in that time it should also compute four initial values, but the text
      annexed to Informe 075-2026-GRT lacks that.
  nature: attested
  related: ["DT.2"]
  duty: {who: coes, when: six-months}

"DT.2":
  title: {es: Entrada en vigor, en: Entry into force}
  summary:
    es: >-
      El procedimiento rige desde el día 1 del mes posterior a aquel en que termina el plazo de adecuación de
      DT.1.
    en: >-
      The procedure applies from the 1st of the month after the one in which the adaptation period of DT.1
      ends.
  nature: descriptive
  related: ["DT.1"]
  duty: {who: urs-and-coes, when: in-force}
