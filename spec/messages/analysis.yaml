source: {es: "Informe N° 075-2026-GRT, {places}", en: "Informe N° 075-2026-GRT, {places}"}
section: {es: "sección {number}", en: "section {number}"}
comment: {es: "comentario {number} ({company})", en: "comment {number} ({company})"}
settles: {es: El informe de Osinergmin la confirma, en: Osinergmin's report settles it}
supports: {es: El informe de Osinergmin la respalda, en: Osinergmin's report supports it}
against: {es: El informe de Osinergmin va en contra, en: Osinergmin's report goes against it}
open: {es: El informe de Osinergmin la deja abierta, en: Osinergmin's report leaves it open}
silent: {es: No trata este punto., en: It does not deal with this point.}
