common: {es: Datos comunes, en: Common data}
liquidation: {es: Liquidación, en: Liquidation}
offers: {es: Ofertas del Mercado de Ajuste, en: Adjustment-market offers}
qualification: {es: Calificación de URS, en: Qualification of URS}
storage: {es: Equipos de almacenamiento, en: Storage equipment}
deadlines: {es: Plazos, en: Deadlines}
coverage: {es: Mercado de Cobertura, en: Coverage market}
adjustment: {es: Resultados del Mercado de Ajuste, en: Adjustment-market results}
limits: {es: Precios Límite, en: Price limits}
sizing: {es: Dimensionamiento de la reserva, en: Reserve sizing}
realtime: {es: Desempeño en tiempo real, en: Real-time performance}
opportunity: {es: "Costo de oportunidad (Res. 213-2021)", en: "Opportunity cost (Res. 213-2021)"}
provision: {es: "Provisión Base (Res. 303-2015)", en: "Base provision (Res. 303-2015)"}
incentive: {es: "Factor de Incentivo (Res. 212-2023)", en: "Incentive factor (Res. 212-2023)"}
blocks: {es: "Precios BT5-I (Res. 117-2023)", en: "BT5-I prices (Res. 117-2023)"}
attestation: {es: Deberes que confirma una persona, en: Duties that a person confirms}
