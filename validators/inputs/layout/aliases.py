"""The table `alias`: other spellings of names and code words."""

from collections.abc import Iterable

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.labels import alias_of
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Field, schemas
from coes_pr22.validators.tables.mapping import AliasRow


class Aliases:
    def __init__(self, rows: Iterable[AliasRow] = ()) -> None:
        self.problems: list[Problem] = []
        self.rows = list(rows)
        self._meanings: dict[tuple[str | None, str], str] = {}
        for row in self.rows:
            for scope in self._scopes(row):
                self._meanings[scope, identity(row.name)] = row.means
        for row in self.rows:
            scopes = self._scopes(row) if not self.problems else []
            if any(self._follow(scope, row.name) is None for scope in scopes):
                self.problems.append(Problem.at(row, "means", Message("maps.alias_circle", name=row.name)))

    def _scopes(self, row: AliasRow) -> list[str | None]:
        if row.field is None:
            return [None]
        found = ((schema, alias_of(schema, row.field)) for schema in schemas().values())
        fields = [schema.fields[a.attribute] for schema, a in found if a and a.attribute in schema.fields]
        if not fields:
            known = {f.column.name for schema in schemas().values() for f in schema.fields.values()}
            message = Message("maps.alias_field", value=row.field, hint=hint(row.field, known))
            self.problems.append(Problem.at(row, "field", message))
        return list(dict.fromkeys(map(_scope, fields)))

    def bear_on(self, target: Field) -> bool:
        return bool(self._meanings) and target.kind in (str, bool)

    def meaning(self, target: Field, text: str) -> str:
        return (self._follow(_scope(target), text) or text) if self.bear_on(target) else text

    def _follow(self, scope: str | None, text: str) -> str | None:
        """`None` if the aliases go round in a circle."""
        for _ in range(len(self._meanings) + 1):
            key = identity(text)
            meant = self._meanings.get((scope, key)) or self._meanings.get((None, key))
            if meant is None or identity(meant) == key:
                return meant or text
            text = meant
        return None


def _scope(target: Field) -> str:
    """A company is one whether it stands under `titular` or under `participante`."""
    return target.column.names or target.column.name
