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
      es: >-
        Estudio anual (4.1), informe mensual (4.2), actualización mensual de la reserva (II.1.2), reserva mínima del
        mes (9.3) o reserva del año (9.2).
      en: >-
        Annual study (4.1), monthly report (4.2), monthly update of the reserve (II.1.2), the month's minimum reserve
        (9.3) or the year's reserve (9.2).
    anio:
      es: Año del mes indicado, año en que debe presentarse el estudio, o año para el que se calcula la reserva anual.
      en: Year of the month given, year in which the study must be filed, or year that the yearly reserve is for.
    mes:
      es: Mes que evalúa el informe, o mes en que toca publicar la reserva. Los productos anuales no lo llevan.
      en: Month that the report evaluates, or in which the reserve is to be published. Yearly products have none.
    presentado:
      es: Día en que se presentó o publicó; en blanco si está pendiente.
      en: Day on which it was filed or published; blank if it is pending.
