"14.1":
  title: {es: Liquidación e informe LSCIO, en: Liquidation and the LSCIO report}
  summary:
    es: >-
      El COES liquida con el Anexo IV la reserva adjudicada y la asignada, y lleva el resultado al informe
      mensual LSCIO que prevé el PR-10 o su reemplazo. El acreedor es el Generador titular de la URS o su
      representante ante el COES.
    en: >-
      COES liquidates awarded and assigned reserve under Anexo IV and carries the result into the monthly LSCIO
      report required by PR-10 or its replacement. The creditor is the generator that owns the URS or
      represents it before COES.
  nature: attested
  related: ["5.2.3", "IV.1.2"]
  duty: {who: coes, when: liquidation, otherwise: miscalculated}

"14.2":
  title: {es: Base de la liquidación, en: Basis of the liquidation}
  summary:
    es: >-
      Lo que cobra cada proveedor lo calcula el COES con el Anexo IV, a partir de lo adjudicado (numeral 10) y
      lo asignado (numeral 12).
    en: >-
      COES calculates what each provider is paid under Anexo IV, from what was awarded (numeral 10) and
      assigned (numeral 12).
  nature: attested
  related: ["12.2", "IV.1.2"]
  duty: {who: coes, when: liquidation, otherwise: miscalculated}

"14.3":
  title: {es: Independencia de otros servicios, en: Independence from other services}
  summary:
    es: >-
      Que un grupo brinde a la vez otros Servicios Complementarios no altera lo que cobra por RSF.
    en: >-
      A group's pay for RSF is unaffected by its providing other ancillary services at the same time.
  nature: descriptive

"14.4":
  title: {es: Liquidación en sistemas aislados, en: Liquidation in isolated systems}
  summary:
    es: >-
      Los grupos ajenos a toda URS que regularon un Sistema Aislado Temporal se liquidan por IV.3. En nuestra
      copia la remisión se lee «Anexo V», que no tiene numeral 3.
    en: >-
      Groups outside any URS that regulated a temporary isolated system are liquidated under IV.3. In our copy
      the cross-reference reads 'Anexo V', which has no numeral 3.
  nature: descriptive
  related: ["6.3.4", "IV.3"]

"14.5":
  title: {es: Quién paga el servicio, en: Who pays for the service}
  summary:
    es: >-
      El costo del servicio se distribuye entre los Participantes con la regla del Anexo IV, numeral 4.
    en: >-
      The cost of the service is shared among the participants under the rule in Anexo IV, numeral 4.
  nature: descriptive
  related: ["IV.4.1"]
  duty: {who: participants, when: liquidation, otherwise: miscalculated}
