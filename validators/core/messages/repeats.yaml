on_days:
  es: Es el primero de {count} casos, del {first} al {last}.
  en: It is the first of {count} cases, from {first} to {last}.
in_periods:
  es: "Es el primero de {count} casos del día. Periodos: {periods:hours}."
  en: "It is the first of {count} cases that day (periods: {periods})."
times: {es: "Es el primero de {count} casos.", en: "It is the first of {count} cases."}
