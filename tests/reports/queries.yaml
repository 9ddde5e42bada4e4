# What users type, for the search in Python and in the site.
names:
  iv.1.6: IV.1.6
  IV 1.6: IV.1.6
  numeral 1.6 del Anexo IV: IV.1.6
  Anexo 4, num. 1.6: IV.1.6
  Annex IV, section 1.6 of PR-22: IV.1.6
  literal d) del numeral 8.1.3: 8.1.3.d
  8.1.3(d): 8.1.3.d
  8.1.3d: 8.1.3.d
  11.8.1 inciso ii: 11.8.1.ii
  11.8.1 i): 11.8.1.i
  numeral 11.10 del Procedimiento Técnico del COES N° 22: "11.10"
  Primera Disposición Transitoria: DT.1
  DT2: DT.2
  art. 1 de la Res. 212-2023-OS/CD: R212-2023:1
  10.1.6: "10.1"
  7.5.a: "7.5"
  Anexo V, numeral 1, literal i): V.1
  VII.2.7.b: VII.2.7
  PRNS: IV.1.6
  cad: IV.1.8
  α: IV.1.8
  K_BC: I.2.2
  DT_Dem: IV.4.1
words:
  penalidad: [IV.1.6, IV.1.7]
  Penalidades: [IV.1.6, IV.1.7]
  multas: [IV.1.6, IV.1.7]
  batería: ["7.3", "8.3"]
  baterias: ["7.3", "8.3"]
  BESS: ["7.3", "8.3"]
  batteries: ["7.3", "8.3"]
  mantenimiento: [IV.1.7]
  subasta: ["10.1"]
  "10:00": [11.7.1]
  convol: [II.2.7]
  conv: [II.2.7]
nothing: [IV.1.66, 10.1.9, zzzz, constructor, "(["]
