maximum: {es: máx, en: max}
minimum: {es: mín, en: min}
truncate: {es: truncar, en: truncate}
if: {es: si, en: if}
else: {es: "si no,", en: else}
and: {es: y, en: and}
or: {es: o, en: or}
true: {es: sí, en: "yes"}
false: {es: "no", en: "no"}
day: {es: "{count:~día|días} calendario", en: "calendar {count:~day|days}"}
working_day: {es: "{count:~día hábil|días hábiles}", en: "working {count:~day|days}"}
year: {es: "{count:~año|años}", en: "{count:~year|years}"}
mes: {es: "{count:~mes|meses}", en: "{count:~month|months}"}
otherwise: {es: en otro caso, en: otherwise}
