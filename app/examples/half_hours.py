"""Two synthetic days for the 2020 opportunity cost. The URS has a margin only from 06:00."""

from coes_pr22.examples.catalogue import Tables

_HEADER = "fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable"


def tables() -> Tables:
    rows = [
        (day, period, "URS-NORTE", 50, 40, 20, 10, "0.3", "0.2", 100 if period > 12 else 45, 60)
        for day in ("2022-03-01", "2022-03-02")
        for period in range(1, 49)
    ]
    return {"costo_oportunidad": [_HEADER.split(","), *rows]}
