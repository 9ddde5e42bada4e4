order: 81
title: {es: Una convocatoria de Provisión Base, en: A call for base provision}
text:
  es: >-
    Datos sintéticos, con las reglas del proyecto de 2015. Siete etapas y tres URS, con tres errores sembrados: una
    URS de tres empresas, un precio sobre el máximo y una oferta asimétrica. La etapa 4 se cierra con un empate.
  en: >-
    Synthetic data, under the rules of the 2015 draft. Seven stages and three URS, with three planted faults: a URS
    of three companies, a price above the maximum and an asymmetric offer. Stage 4 closes with a tie.
