shared:
  columns:
    date: {es: Fecha, en: Date}
    period: {es: Periodo, en: Period}
    direction:
      es: Sentido
      en: Direction
      values:
        subir: {es: subir, en: up}
        bajar: {es: bajar, en: down}
    urs: {es: URS, en: URS}
    subject: {es: URS o participante, en: URS or participant}
    clause: {es: Cláusula, en: Clause}
    mw: {es: MW, en: MW}
    price: {es: Precio (S//MW-h), en: Price (S//MW-h)}
    amount: {es: Monto (S/), en: Amount (S/)}
    status: {es: Estado, en: Status}
reading_effects:
  area: common
  es: Qué cambia con cada lectura de la norma
  en: What each reading of the norm changes
  columns:
    reading: &reading {es: Lectura, en: Reading}
    choice: &choice {es: Otra opción, en: Other choice}
    breaches_now: {es: Incumplimientos ahora, en: Breaches now}
    breaches_then: {es: Con la otra opción, en: With the other choice}
    at_stake_now: {es: En juego ahora (S/), en: At stake now (S/)}
    at_stake_then: {es: Con la otra opción (S/), en: With the other choice (S/)}
    amounts_changed: {es: Montos que cambian, en: Amounts that change}
reading_amounts:
  area: common
  es: Cuánto vale cada lectura (S/)
  en: What each reading is worth (S/)
  columns:
    reading: *reading
    choice: *choice
    term: {es: Término, en: Term}
    now: {es: Ahora, en: Now}
    then: {es: Con la otra opción, en: With the other choice}
    difference: {es: Diferencia, en: Difference}
