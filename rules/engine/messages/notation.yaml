maximum: {es: máx, en: max}
minimum: {es: mín, en: min}
truncate: {es: truncar, en: truncate}
if: {es: si, en: if}
else: {es: "si no,", en: else}
and: {es: y, en: and}
or: {es: o, en: or}
true: {es: sí, en: "yes"}
false: {es: "no", en: "no"}
day: {es: días calendario, en: calendar days}
working_day: {es: días hábiles, en: working days}
year: {es: años, en: years}
mes: {es: meses, en: months}
otherwise: {es: en otro caso, en: otherwise}
