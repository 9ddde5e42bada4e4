from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.problems import InputError, Problem


def blank(file, row, column="mw"):
    return Problem(Message("reading.blank"), file, None, row, column)


def not_a_number(file, row):
    return Problem(Message("reading.not_a_number", value=f"x{row}"), file, None, row, "cmg")


def test_a_few_faults_are_listed_as_they_came():
    problems = [blank("b.csv", 9), not_a_number("a.csv", 2), blank("b.csv", 3)]
    assert InputError(problems).problems == problems


def test_the_same_fault_twice_is_said_once():
    assert len(InputError([blank("a.csv", 2), blank("a.csv", 2)]).problems) == 1


def test_thousands_of_repeats_neither_flood_nor_hide_another_cause():
    repeats = [blank(f"dia{day:02}.csv", row) for day in range(1, 32) for row in range(2, 202)]
    error = InputError([*repeats, not_a_number("cmg.csv", 7)])
    *listed, summary, last = str(error).splitlines()
    assert [line.partition(",")[0] for line in listed] == [f"dia{day:02}.csv" for day in range(1, 11)]
    assert summary.startswith(
        "There are 6,190 more cases of this kind of fault, in: dia01.csv (rows 3–201), "
    )
    assert summary.endswith("dia31.csv (rows 2–201).")
    assert last.startswith("cmg.csv, row 7")


def test_a_long_file_does_not_crowd_out_the_one_case_of_another():
    error = InputError([*(not_a_number("a.csv", row) for row in range(2, 5000)), not_a_number("b.csv", 4)])
    assert [entry["file"] for entry in error.errors] == ["a.csv"] * 29 + ["b.csv", "a.csv"]


def test_a_columns_own_summary_is_counted_with_the_rest():
    def column(file):
        more = Message("reading.more", count=90, rows="12–101")
        return [*(blank(file, row) for row in range(2, 12)), Problem(more, file, None, 12, "mw")]

    assert InputError(alone := column("a.csv")).problems == alone
    *listed, summary = InputError([*column("a.csv"), *column("b.csv")]).problems
    assert (len(listed), summary.message.values["count"]) == (10, 190)
