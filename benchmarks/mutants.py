"""The small changes that benchmarks/mutation.py makes to the code and to the legal numbers."""

import ast
import copy
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[1]

# An order is both shifted across its boundary and reversed.
_OPERATORS: dict[type, tuple[type, ...]] = {
    ast.Add: (ast.Sub,),
    ast.Sub: (ast.Add,),
    ast.Mult: (ast.Div,),
    ast.Div: (ast.Mult,),
    ast.FloorDiv: (ast.Mult,),
    ast.Mod: (ast.FloorDiv,),
    ast.Pow: (ast.Mult,),
    ast.BitAnd: (ast.BitOr,),
    ast.BitOr: (ast.BitAnd,),
    ast.And: (ast.Or,),
    ast.Or: (ast.And,),
    ast.Lt: (ast.LtE, ast.Gt),
    ast.LtE: (ast.Lt, ast.GtE),
    ast.Gt: (ast.GtE, ast.Lt),
    ast.GtE: (ast.Gt, ast.LtE),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}
_OPPOSITES = {"maximum": "minimum", "max": "min", "any": "all"}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}
_LEFT_ALONE = ("annotation", "returns", "decorator_list", "exc")


@dataclass(frozen=True)
class Mutant:
    file: str
    function: str
    """A function, the name that a statement outside any function binds, or a legal number."""
    change: str

    def __str__(self) -> str:
        return f"{self.file}: {self.function}: {self.change}"


@dataclass(frozen=True)
class NumberMutant(Mutant):
    value: str

    def undone(self) -> "NumberMutant":
        return replace(self, value=self.change.split()[0])


@dataclass(frozen=True)
class CodeMutant(Mutant):
    in_body: bool
    tree: ast.Module
    old: ast.AST
    new: ast.AST

    @property
    def lines(self) -> range:
        """From the start of its statement, since a piece of an expression may count as no line."""
        around = (n for n in ast.walk(self.tree) if isinstance(n, ast.stmt) and n.lineno <= self.old.lineno)
        return range(max(node.lineno for node in around), self.old.end_lineno + 1)

    @property
    def body_lines(self) -> set[int]:
        own = (piece for name, in_body, piece in pieces(self.tree) if in_body and name == self.function)
        return {line for piece in own for line in range(piece.lineno, piece.end_lineno + 1)}

    def undone(self) -> "CodeMutant":
        return replace(self, new=self.old)

    def mutated(self) -> ast.Module:
        tree = _replaced(self.tree, self.old, self.new)
        # A module may import only one of the two. A formula must find the other under its own name.
        names = {node.id for node in ast.walk(self.new) if isinstance(node, ast.Name)}
        if names & {"maximum", "minimum"}:
            tree.body.insert(
                0, ast.parse("from coes_pr22.rules.engine.operations import maximum, minimum").body[0]
            )
        return ast.fix_missing_locations(tree)


def _replaced(tree: ast.AST, old: ast.AST, new: ast.AST) -> ast.AST:
    return copy.deepcopy(tree, {id(old): new})


def _with(node: ast.AST, **fields: object) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def _variants(node: ast.AST) -> list[ast.AST]:
    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) | ast.AugAssign(op=op):
            return [_with(node, op=other()) for other in _OPERATORS.get(type(op), ())]
        case ast.Compare(ops=ops):
            return [
                _with(node, ops=[*ops[:index], other(), *ops[index + 1 :]])
                for index, op in enumerate(ops)
                for other in _OPERATORS[type(op)]
            ]
        case ast.UnaryOp(operand=operand) | ast.Call(func=ast.Name(id="abs"), args=[operand]):
            return [operand]
        case ast.Call(func=ast.Name(id="choose"), args=[condition, then, otherwise]):
            return [_with(node, args=[condition, otherwise, then])]
        case ast.IfExp(body=then, orelse=otherwise):
            return [_with(node, body=otherwise, orelse=then)]
        case ast.Name(id=name, ctx=ast.Load()) if name in _OPPOSITES:
            return [_with(node, id=_OPPOSITES[name])]
        case ast.Constant(value=bool(value)):
            return [_with(node, value=not value)]
        case ast.Constant(value=int(value) | float(value)):
            return [_with(node, value=value + 1)]
        case ast.Call(func=ast.Name(id="Decimal"), args=[ast.Constant(value=str(text))]) if text[0].isdigit():
            return [_with(node, args=[ast.Constant(str(_neighbours(text)[1]))])]
    return []


def _neighbours(text: str) -> tuple[Decimal, Decimal]:
    step = Decimal(1).scaleb(int(Decimal(text).as_tuple().exponent))
    return Decimal(text) - step, Decimal(text) + step


def _nodes(node: ast.AST, around: ast.AST) -> Iterator[tuple[ast.AST, ast.AST]]:
    """Each node, with the piece of code that shows a change to it: a bare name or number needs its parent."""
    is_bare = isinstance(node, ast.Constant | ast.Name | ast.UnaryOp)
    shown = around if is_bare and not isinstance(getattr(around, "body", None), list) else node
    yield node, shown
    if isinstance(node, ast.Dict) and len(node.keys) > 2:
        for key, value in zip(node.keys, node.values, strict=True):
            for child in filter(None, (key, value)):
                yield from _nodes(child, ast.Dict([key], [value]))
        return
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and field not in _LEFT_ALONE:
                yield from _nodes(child, shown)


def pieces(scope: ast.Module | ast.ClassDef, prefix: str = "") -> Iterator[tuple[str, bool, ast.AST]]:
    """The code of a module: the name that each piece belongs to, and whether it is in a function's body."""
    for node in scope.body:
        if isinstance(node, ast.ClassDef):
            yield from pieces(node, f"{prefix}{node.name}.")
        elif isinstance(node, ast.FunctionDef):
            yield prefix + node.name, False, node.args
            yield from ((prefix + node.name, True, statement) for statement in node.body)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            target = node.targets[0] if isinstance(node, ast.Assign) else node.target
            yield prefix + ast.unparse(target).strip("()"), False, node


def _code_mutants(file: str, source: str) -> Iterator[CodeMutant]:
    tree, seen = ast.parse(source), Counter[tuple[str, str]]()
    for name, in_body, piece in pieces(tree):
        if not in_body and _is_type_alias(name, piece):
            continue
        for node, shown in _nodes(piece, piece):
            for new in _variants(node):
                change = f"{ast.unparse(shown)} → {ast.unparse(_replaced(shown, node, new))}"
                seen[name, change] += 1
                repeat = f" ({seen[name, change]})" if seen[name, change] > 1 else ""
                yield CodeMutant(file, name, change + repeat, in_body, tree, node, new)


def _is_type_alias(name: str, piece: ast.AST) -> bool:
    return isinstance(piece, ast.Assign) and name.istitle() and "." not in name


def mutants_of(path: Path) -> Iterator[Mutant]:
    file, text = path.resolve().relative_to(ROOT.resolve()).as_posix(), path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        yield from _code_mutants(file, text)
        return
    for name, entry in yaml.load(text, yaml.BaseLoader).items():
        for value in _neighbours(entry["value"]):
            yield NumberMutant(file, name, f"{entry['value']} → {value}", str(value))
