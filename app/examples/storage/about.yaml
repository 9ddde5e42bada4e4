order: 41
title: {es: Un equipo de almacenamiento, en: A storage equipment}
text:
  es: >-
    Datos sintéticos. Una batería con dos grupos posibles y tres errores sembrados: un aviso fuera de hora, un
    periodo servido con el grupo equivocado y una carga sin vinculación tratada como Entrega.
  en: >-
    Synthetic data. A battery with two possible groups and three planted faults: a late notice, a period served with
    the wrong group, and charging without a link treated as an Entrega.
