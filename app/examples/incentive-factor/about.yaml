order: 82
title: {es: Retiros no declarados, en: Undeclared withdrawals}
text:
  es: >-
    Datos sintéticos. Tres retiros a ambos lados del cambio de fórmula, con un error sembrado: un factor que omite
    la corrección f_IO.
  en: >-
    Synthetic data. Three withdrawals on both sides of the formula's switch, with one planted fault: a factor that
    leaves out the correction f_IO.
