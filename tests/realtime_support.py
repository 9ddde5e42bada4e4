"""Synthetic per-second records for the tests of real-time performance."""

import datetime

START = datetime.datetime(2026, 10, 1)
AGC = ["fecha_hora", "urs", "grupo", "setpoint_mw", "basepoint_mw", "presencia"]


def at(second):
    return START + datetime.timedelta(seconds=second)


def agc_rows(setpoint, seconds=range(0, 3600, 4), urs="A", group="G1"):
    """A group whose basepoint is 100 MW."""
    return [[at(second), urs, group, setpoint(second), 100, 1] for second in seconds]


def reserve(hours=1, names=("A",), up=20, down=20):
    return [
        ["fecha", "periodo", "urs", "sentido", "programada_mw"],
        *(
            [at(3600 * hour).date(), hour % 24 + 1, urs, direction, mw]
            for hour in range(hours)
            for urs in names
            for direction, mw in (("subir", up), ("bajar", down))
            if mw
        ),
    ]


def factors(report, table="utilisation", keys=("alpha", "beta")):
    return [tuple(row[key] and float(row[key]) for key in keys) for row in report.results.rows(table)]


def serious(report):
    return sorted((f.severity, f.clause, f.period) for f in report.findings if f.severity != "note")


def prices(*pairs):
    """α and β as published, from the first hour on."""
    rows = ([at(3600 * hour).date(), hour % 24 + 1, 10, 10, *pair] for hour, pair in enumerate(pairs))
    return [["fecha", "periodo", "precio_subir", "precio_bajar", "alfa", "beta"], *rows]
