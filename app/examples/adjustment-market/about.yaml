order: 32
title: {es: Resultados del Mercado de Ajuste, en: Results of the adjustment market}
text:
  es: >-
    Datos sintéticos, con un factor de incentivo supuesto. Un día de reserva a subir con tres URS y seis errores
    sembrados: un precio menor que una oferta asignada, otro sin el factor 1.05, más reserva que la ofertada, reserva
    no ofertada que no hacía falta, un déficit repartido fuera de orden y un Precio Límite mal calculado.
  en: >-
    Synthetic data, with an assumed incentive factor. One day of upward reserve with three URS and six planted faults:
    a price below an assigned offer, another without the 1.05 factor, more reserve than was offered, unoffered reserve
    that was not needed, a deficit shared out of order and a miscalculated price limit.
