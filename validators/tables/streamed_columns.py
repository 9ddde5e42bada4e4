"""Lets `Inputs.has` see the columns of a streamed file, which has no rows to tell of them."""

from coes_pr22.validators.inputs import Inputs
from coes_pr22.validators.integrity import input_rule
from coes_pr22.validators.problems import Problem
from coes_pr22.validators.schema import Origin


@input_rule
def streamed_files_name_their_columns(inputs: Inputs) -> list[Problem]:
    from coes_pr22.validators.reading import describe_streamed
    from coes_pr22.validators.reading.sheet import letter

    for table in inputs.tables.values():
        for file in table.streamed if table.whole else ():
            columns = describe_streamed(file, table.schema).columns
            letters = {name: letter(column.position) for name, column in columns.items()}
            table.origins.append(Origin(file.name, None, letters))
    return []
