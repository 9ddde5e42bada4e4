"""The baseline of october.py: reads only the sheet and bars that it needs, by position, with no checks."""

import sys
from pathlib import Path

import pandas as pd
from month_in_pandas import terms


def settlement(folder: Path) -> pd.DataFrame:
    table = {path.stem: pd.read_csv(path) for path in folder.glob("*.csv")}
    bars, days = list(table["urs"].barra), []
    for path in sorted(folder.glob("CMgCP_*.xlsx")):
        halves = pd.read_excel(
            path, "Cmg_Barra", header=2, nrows=48, na_values=["FS", "SA"], engine="calamine"
        )
        hours = halves[bars].to_numpy(float).reshape(24, 2, -1).mean(axis=1)
        day = f"{halves['S/./MWh'][0]:%Y-%m-%d}"
        days.append(pd.DataFrame(hours, columns=bars).assign(fecha=day, periodo=range(1, 25)))
    costs = pd.concat(days).melt(["fecha", "periodo"], var_name="barra", value_name="cmg")
    return terms(table | {"cmg": costs})


if __name__ == "__main__":
    print(settlement(Path(sys.argv[1])).round(2).to_csv())
