deadlines:
  area: deadlines
  es: Plazos y su estado
  en: Terms and their status
  columns:
    step:
      es: Paso
      en: Step
      values:
        analisis: {es: Análisis de la solicitud, en: Review of the application}
        pruebas: {es: Pruebas, en: Tests}
        informe: {es: Informe de las pruebas, en: Report on the tests}
        comentarios: {es: Comentarios al informe, en: Comments on the report}
        notificacion: {es: Notificación final, en: Final notification}
        estudio_anual: {es: Estudio anual, en: Annual study}
        informe_mensual: {es: Informe mensual, en: Monthly report}
        reserva_mensual: {es: Actualización de la reserva, en: Update of the reserve}
        reserva_minima: {es: Reserva mínima, en: Minimum reserve}
        reserva_anual: {es: Reserva del año, en: The year's reserve}
        adecuacion: {es: Adecuación de sistemas, en: Adaptation of systems}
    party:
      es: A cargo de
      en: Falls to
      values:
        coes: {es: COES, en: COES}
        agent: {es: Agente, en: Agent}
    start: {es: Se cuenta desde, en: Counted from}
    due: {es: Vence, en: Due}
    done: {es: Se hizo, en: Done}
    status:
      es: Estado
      en: Status
      values:
        on_time: {es: A tiempo, en: On time}
        late: {es: Fuera de plazo, en: Late}
        open: {es: En plazo, en: Still open}
        overdue: {es: "Vencido, sin registro", en: "Past due, not recorded"}
        waived: {es: Sin comentarios, en: No comments made}
        unknown: {es: Sin verificar, en: Not checked}
entry_into_force:
  area: deadlines
  es: Entrada en vigor
  en: Entry into force
  columns:
    start: {es: Aprobación o publicación, en: Approval or publication}
    in_force: {es: Rige desde, en: In force from}
