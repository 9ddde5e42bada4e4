default:
  es: valor por defecto, pues {file} no trae la columna {column}
  en: default value, as {file} has no column {column}
converted: {es: "{cell}, convertido desde {unit}", en: "{cell}, converted from {unit}"}
total: {es: Monto recalculado, en: Recomputed amount}
above: {es: Derivado más arriba., en: Derived above.}
sum: {es: "Suma de las partes siguientes ({count}).", en: "Sum of the parts below ({count})."}
sum_with_zeros:
  es: Suma de {count} partes; las que no se muestran son cero.
  en: Sum of {count} parts; those not shown are zero.
partial_sum:
  es: Suma de {count} partes. Se muestran las {shown} mayores; las demás suman {rest}.
  en: Sum of {count} parts. The {shown} largest are shown; the others add up to {rest}.
part: {es: "Parte {number}", en: "Part {number}"}
cell: {es: "{file}, {cell} ({column})", en: "{file}, {cell} ({column})"}
holds: {es: Se cumple, en: Holds}
