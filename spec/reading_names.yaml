# The Spanish name of each switchable reading and of its choices. `--reading` takes them beside the English ones.
gradient-sum: {name: suma-de-gradientes, choices: {per-direction: por-sentido, combined: ambos-sentidos}}
band-check: {name: tope-de-banda, choices: {each: por-sentido, sum: suma}}
award-above-limit: {name: adjudicacion-sobre-el-limite, choices: {exempt: exenta, strict: estricta}}
deficit-uplift: {name: recargo-por-deficit, choices: {both: ambos-sentidos, direction: un-sentido}}
holiday-type: {name: feriados, choices: {national: nacionales, with-sundays: con-domingos}}
rer-sign: {name: signo-rer, choices: {net-load: demanda-neta, literal: literal}}
prndi-price: {name: precio-prndi, choices: {norm: norma, example: ejemplo}}
cad-run: {name: racha-cad, choices: {assigned: con-reserva, price: solo-precio}}
allocation-base: {name: base-del-reparto, choices: {total: total, individual: individual}}
minimum-scale: {name: escala-de-la-minima, choices: {required: requerida, megawatts: megavatios}}
opportunity-hours: {name: horas-de-oportunidad, choices: {in-force: vigente, draft: proyecto}}
provision-margin: {name: margen-de-provision, choices: {first-within: primera-en-el-margen, until-covered: hasta-cubrir}}
prndi-attribution: {name: imputacion-prndi, choices: {attributable: imputable, any: cualquiera}}
disturbance-window: {name: ventana-de-perturbacion, choices: {throughout: desde-el-evento, at_the_end: al-final}}
one-sided-sources: {name: criba-de-fuentes, choices: {kept: sin-criba, screened: con-criba}}
