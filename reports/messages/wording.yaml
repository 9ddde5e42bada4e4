day: {es: "{day} de {month}", en: "{day} {month}"}
days: {es: "{count} días, del {first} al {last}", en: "{count} days, from {first} to {last}"}
period: {es: "periodo {period:hours}", en: "period {period:hours}"}
periods:
  es: "{date} · {count} periodos entre las {start} y las {end}"
  en: "{date} · {count} periods between {start} and {end}"
subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
hours: {es: "{period:hours}", en: "{period:hours}"}
