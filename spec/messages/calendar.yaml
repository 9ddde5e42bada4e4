month_of_year: {es: "{month} de {year}", en: "{month} {year}"}
month_01: {es: enero, en: January}
month_02: {es: febrero, en: February}
month_03: {es: marzo, en: March}
month_04: {es: abril, en: April}
month_05: {es: mayo, en: May}
month_06: {es: junio, en: June}
month_07: {es: julio, en: July}
month_08: {es: agosto, en: August}
month_09: {es: setiembre, en: September}
month_10: {es: octubre, en: October}
month_11: {es: noviembre, en: November}
month_12: {es: diciembre, en: December}
