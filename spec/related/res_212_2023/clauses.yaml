"R212-2023:1":
  title: {es: Factor de Incentivo para retiros no declarados, en: Incentive factor for undeclared withdrawals}
  summary:
    es: >-
      El factor que prevé el Reglamento del Mercado Mayorista (art. 9.3) es FI = P / CMg si CMg × (1 + f_IO)
      es menor que P, y FI = 1 + f_IO si es igual o mayor. P es el precio del mes en la Barra de Referencia de
      Generación Lima, y CMg, el costo marginal según el PR-07 mientras duró el retiro. f_IO divide la
      compensación unitaria por Inflexibilidades Operativas entre el costo marginal medio del mes en la barra
      donde retira el cliente. Esa compensación unitaria es el total mensual que se reparte entre los Retiros
      (S/), sin lo correspondiente al PR-15 ni al PR-22, dividido entre todos los Retiros del mes (MWh).
    en: >-
      The factor provided for in the wholesale market regulations (article 9.3) is FI = P / CMg if CMg × (1 +
      f_IO) is below P, and FI = 1 + f_IO if it is equal or above. P is the month's price at the Lima
      generation reference busbar, and CMg the marginal cost under PR-07 while the withdrawal lasted. f_IO
      divides the unit compensation for operating inflexibilities by the month's mean marginal cost at the
      busbar where the client withdraws. That unit compensation is the monthly total shared among withdrawals
      (S/), leaving out what falls under PR-15 and PR-22, divided by all the month's withdrawals (MWh).
  nature: descriptive
  duty: {who: incentive, when: undeclared, otherwise: unstated}
  related: ["R212-2023:2", "R212-2023:6"]
  main: [inflexibility_factor, undeclared_withdrawal_factor]

"R212-2023:2":
  title: {es: Revisión del Factor de Incentivo, en: Review of the incentive factor}
  summary:
    es: >-
      Cada dos años, en noviembre y a pedido de parte, el Consejo Directivo de Osinergmin evalúa la fórmula;
      si la cambia, publica la resolución en el diario oficial. Las propuestas sustentadas se presentan en
      setiembre del año en que vence la vigencia. Si no hay cambio, se comunica la decisión a quienes lo
      pidieron a tiempo y el factor rige dos años más.
    en: >-
      Every two years, in November and on request, Osinergmin's board reviews the formula; any change is made
      by a resolution published in the official gazette. Reasoned proposals are filed in September of the year
      in which the term expires. If there is no change, those who applied in time are told and the factor runs
      for two more years.
  nature: descriptive
  duty: {who: osinergmin, when: two-years, otherwise: factor-stands}
  related: ["R212-2023:1"]

"R212-2023:6":
  title: {es: Vigencia del Factor de Incentivo, en: Start of the incentive factor}
  summary:
    es: >-
      La Resolución 212-2023-OS/CD rige desde el 1 de diciembre de 2023.
    en: >-
      Resolution 212-2023-OS/CD applies from 1 December 2023.
  nature: descriptive
  related: ["R212-2023:1"]
