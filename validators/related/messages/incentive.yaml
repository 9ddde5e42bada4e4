not_anexo_x:
  es: >-
    El Factor de Incentivo de la Resolución 212-2023-OS/CD se aplica a retiros no declarados. No es el factor de los
    Precios Límite del Anexo X del PR-22. No se comprueba si una revisión bienal lo modificó.
  en: >-
    The incentive factor of Resolution 212-2023-OS/CD applies to undeclared withdrawals. It is not the factor of the
    price limits in Anexo X of PR-22. Whether a two-yearly review has changed it is not checked.
undated:
  es: Se supone que los retiros sin fecha ocurrieron desde el {start}, cuando empezó a regir esta fórmula.
  en: Undated withdrawals are taken to have occurred on or after {start}, when this formula took effect.
too_early:
  es: >-
    No se calcula el factor de {client} para retiros anteriores al {start}. Entonces regía la
    Resolución 090-2019-OS/CD, que no está incluida.
  en: >-
    The factor of {client} is not computed for withdrawals before {start}. Resolution 090-2019-OS/CD
    applied then, and is not included.
undefined:
  es: >-
    No se puede calcular el factor de {client}. Revise {columns:~la columna|las columnas} {columns}: la fórmula necesita todos los
    datos, y que los costos marginales y los retiros sean mayores que cero.
  en: >-
    The factor of {client} cannot be computed. Check {columns}: the formula needs every figure, and
    marginal costs and withdrawals above zero.
differs:
  es: A {client} se le aplicó un factor de {found}; le corresponde {expected}.
  en: A factor of {found} was applied to {client}; it should be {expected}.
