RAd: {es: Reserva adjudicada, en: Awarded reserve}
AR: {es: Asignación de reserva, en: Assigned reserve}
CAd: {es: Compensación adicional, en: Additional compensation}
PRNS: {es: Pago por reserva no suministrada, en: Payment for reserve not supplied}
PRNDI: {es: Pago por reserva no disponible, en: Payment for unavailable reserve}
CO: {es: Costo de oportunidad en sistema aislado, en: Opportunity cost in an isolated system}
LIQ: {es: Liquidación, en: Liquidation}
PagRSF: {es: Pago del participante, en: The participant's payment}
