award-of-exactly-the-minimum:
  es: Pueden adjudicarse 6 MW justos.
  en: Exactly 6 MW may be awarded.
  formula: award_reaches_minimum
  given: {award_mw: 6}
  gives: yes

award-a-hundredth-under-the-minimum:
  es: No pueden adjudicarse 5.99 MW.
  en: 5.99 MW may not be awarded.
  formula: award_reaches_minimum
  given: {award_mw: 5.99}
  gives: no

award-in-merit-order:
  es: De 36 MW, 30 van a la oferta más barata y 6 a la siguiente. El día cuesta (30 × 100 + 6 × 200) × 24.
  en: Of 36 MW, 30 go to the cheapest offer and 6 to the next. The day costs (30 × 100 + 6 × 200) × 24.
  clauses: ["VIII"]
  job: award
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,36
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
  findings: []
  results:
    award:
      - {urs: URS-A, direction: subir, mw: "30.00"}
      - {urs: URS-B, direction: subir, mw: "6.00"}
    award_days:
      - {cost: "100800.00"}

award-bent-by-the-minimum:
  es: Con 35.99 MW, la segunda oferta no puede recibir 5.99. Recibe 6 y la primera cede 0.01.
  en: With 35.99 MW the second offer cannot take 5.99. It takes 6 and the first gives up 0.01.
  clauses: ["VIII"]
  job: award
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,35.99
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
  findings: []
  results:
    award:
      - {urs: URS-A, direction: subir, mw: "29.99"}
      - {urs: URS-B, direction: subir, mw: "6.00"}

award-bent-by-the-band:
  es: URS-A es la más barata en ambos sentidos, pero su banda es de 60 MW. Va entera donde más ahorra.
  en: URS-A is cheapest both ways, but its band is 60 MW. It goes whole where it saves the most.
  clauses: ["VIII"]
  job: award
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
      URS-B,60
      URS-C,60
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
      2026-10-01,bajar,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,40,100,2026-08-03 09:00:00,no
      2026-10-01,URS-A,bajar,40,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,40,150,2026-08-03 09:10:00,no
      2026-10-01,URS-C,bajar,40,200,2026-08-03 09:20:00,no
  findings:
    - {clause: "10.4", severity: warning, expected: "60", found: "80.00"}
  results:
    award:
      - {urs: URS-A, direction: subir, mw: "20.00"}
      - {urs: URS-A, direction: bajar, mw: "40.00"}
      - {urs: URS-B, direction: subir, mw: "20.00"}

award-tie-goes-to-the-earliest:
  es: A igual precio, URS-B, registrada antes, recibe todo lo que puede.
  en: At one price URS-B, registered first, gets all that it can.
  clauses: ["VIII"]
  job: award
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,33
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:30:00,no
      2026-10-01,URS-B,subir,30,100,2026-08-03 09:10:00,no
  findings: []
  results:
    award:
      - {urs: URS-B, direction: subir, mw: "27.00"}
      - {urs: URS-A, direction: subir, mw: "6.00"}

award-on-an-infeasible-day:
  es: Dos ofertas de 30 MW no cubren 60.01 MW. El día queda sin adjudicar.
  en: Two offers of 30 MW do not cover 60.01 MW. The day is left unawarded.
  clauses: ["VIII"]
  job: award
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,60.01
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
  findings:
    - {clause: "VIII", severity: incomplete, expected: "60.01", found: "60.00"}
  results:
    award: []
