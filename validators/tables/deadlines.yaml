tramites:
  area: deadlines
  es: Fechas de cada trámite de calificación. Deje en blanco lo que no ha ocurrido.
  en: Dates of each qualification procedure. Leave blank what has not happened.
  columns:
    solicitud: {es: Día en que el COES recibió la solicitud., en: Day on which COES received the application.}
    analisis: {es: Día en que el COES concluyó su análisis., en: Day on which COES finished its review.}
    pruebas: {es: Día en que se hicieron las pruebas., en: Day on which the tests were held.}
    informe: {es: Día del informe del COES sobre las pruebas., en: Day of COES's report on the tests.}
    comentarios:
      es: Día en que el COES recibió los comentarios al informe.
      en: Day on which COES received the comments on the report.
    notificacion:
      es: Día en que se notificó la calificación final.
      en: Day on which the final qualification was notified.
    tipo:
      es: Primera calificación de la URS (8.2.2), adición de un grupo (8.2.5) o renovación (8.2.3).
      en: First qualification of the URS (8.2.2), addition of a group (8.2.5) or renewal (8.2.3).
    resultado:
      es: Calificación final que notificó el COES (VII.2.9).
      en: Final qualification that COES notified (VII.2.9).
publicaciones:
  area: deadlines
  es: Productos del COES que vencen en una fecha fija.
  en: COES's products that fall due on a fixed date.
  columns:
    producto:
      es: Estudio anual (4.1), informe mensual (4.2) o actualización mensual de la reserva (II.1.2).
      en: Annual study (4.1), monthly report (4.2) or monthly update of the reserve (II.1.2).
    anio:
      es: Año del mes indicado. Para el estudio anual, el año en que debe presentarse.
      en: Year of the month given. For the annual study, the year in which it must be filed.
    mes:
      es: Mes que evalúa el informe, o mes en que toca publicar la reserva. El estudio anual no lo lleva.
      en: Month that the report evaluates, or in which the reserve is to be published. The annual study has none.
    presentado:
      es: Día en que se presentó o publicó; en blanco si está pendiente.
      en: Day on which it was filed or published; blank if it is pending.
