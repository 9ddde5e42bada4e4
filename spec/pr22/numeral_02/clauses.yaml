"2":
  title: {es: Base legal, en: Legal basis}
  summary:
    es: >-
      Sustentan el procedimiento, con sus modificatorias y complementarias, la Ley de Concesiones Eléctricas
      (D. L. 25844) y su reglamento (D. S. 009-93-EM), la Ley 28832 y la NTCSE (D. S. 020-97-EM). Se suman los
      reglamentos del COES (D. S. 027-2008-EM) y del Mercado Mayorista de Electricidad (D. S. 026-2016-EM), la
      NTOTR (R. D. 014-2005-EM/DGE) y la NTIITR (R. D. 243-2012-EM/DGE).
    en: >-
      The procedure rests on the Electricity Concessions Law (Decree-Law 25844) and its regulations (Supreme
      Decree 009-93-EM), Law 28832 and the NTCSE (Supreme Decree 020-97-EM), as amended and supplemented. To
      these are added the regulations of COES (Supreme Decree 027-2008-EM) and of the wholesale electricity
      market (Supreme Decree 026-2016-EM), the NTOTR (Directorial Resolution 014-2005-EM/DGE) and the NTIITR
      (Directorial Resolution 243-2012-EM/DGE).
  nature: descriptive
  folds: [1, 2, 3, 4, 5, 6, 7, 8]
