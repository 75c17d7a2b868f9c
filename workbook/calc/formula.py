"""A formula is written once. Its lines give the number, and are traced to give the working.

The body holds assignments, each to a new name and annotated with its kind, and `if` statements
on one comparison. It ends by returning the last name it introduces. The docstring's first line
describes the result, and a comment at the end of any other line describes that line.
"""

import ast
import inspect
import os
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, update_wrapper
from types import CodeType
from typing import Any

from workbook.calc.clauses import Unconfirmed
from workbook.calc.kinds import NUMBER, Kind, kind_of
from workbook.calc.values import Value

OPPOSITE: dict[type, type[ast.cmpop]] = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}
OPPOSITE |= {ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}


class FormulaError(Exception):
    """A formula that cannot be printed faithfully: a fault in the library, not in an input."""


@dataclass(frozen=True)
class Assignment:
    target: Value
    expression: ast.expr
    scope: dict[str, Value]
    comment: str


@dataclass(frozen=True)
class Condition:
    """A comparison that held, and so chose a branch."""

    left: ast.expr
    relation: type[ast.cmpop]
    right: ast.expr
    sides: tuple[float, float]
    scope: dict[str, Value]


@dataclass(frozen=True)
class Traced:
    """In a formula's place, for lines that were traced as they ran."""

    lines: list[Assignment | Condition]

    def trace(self, *_: object) -> list[Assignment | Condition]:
        return self.lines


class Formula:
    def __init__(self, function: Callable[..., float], clause: str) -> None:
        update_wrapper(self, function)
        self.function = function
        self.clause, self.cites = clause, type(clause) is Unconfirmed  # a rule that the result must name
        self.text = (function.__doc__ or "").strip().split("\n")[0].removesuffix(".")
        code, hints = function.__code__, function.__annotations__
        self.parameters = {name: kind_of(hints[name]) for name in code.co_varnames[: code.co_argcount]}
        self.symbol = code.co_varnames[-1]
        self.kind = kind_of(hints["return"])
        # The library's own uses are fixed, so only its tests look for arguments that have changed places.
        self.guarded = "WORKBOOK_GUARDED" in os.environ or not function.__module__.startswith("workbook.")
        self._sound: set[tuple[str, ...]] = set()  # the symbols of arguments that have been found in order

    def __call__(self, *args: float, **kwargs: float) -> float:
        return self.function(*args, **kwargs)

    def __reduce__(self) -> str:
        return self.function.__name__

    @cached_property
    def source(self) -> str:
        return textwrap.dedent(inspect.getsource(self.function))

    @cached_property
    def body(self) -> list[ast.stmt]:
        """The statements between the docstring and the return."""
        definition = ast.parse(self.source).body[0]
        assert isinstance(definition, ast.FunctionDef)
        if not self.text or ast.unparse(definition.body[-1]) != f"return {self.symbol}":
            raise self.fault("needs a docstring, and must end by returning the last name it introduces")
        return definition.body[1:-1]

    def fault(self, problem: str) -> FormulaError:
        return FormulaError(f"Formula {self.function.__name__} {problem}.")

    def arguments(self, args: tuple[float, ...], named: Mapping[str, float]) -> tuple[float, ...]:
        """All in order. One that is given by position must not bear the symbol of another place."""
        symbols = tuple([getattr(arg, "symbol", "") for arg in args])
        if symbols not in self._sound:
            self._refuse_crossed(symbols)
            self._sound.add(symbols)
        if not named:
            return args
        rest = list(self.parameters)[len(args) :]
        if set(rest) != set(named):
            raise self.fault(f"needs {', '.join(rest)} by name, and was given {', '.join(named)}")
        return (*args, *(named[name] for name in rest))

    def _refuse_crossed(self, symbols: Sequence[str]) -> None:
        given = dict(zip(self.parameters, symbols, strict=False))
        for place, symbol in given.items():
            for other, theirs in given.items():
                if _is_a(symbol, other) and not _is_a(symbol, place) and not _is_a(theirs, other):
                    raise self.fault(f"was given {symbol} for {place}, and not for {other}. If that is meant, name it")

    def evaluate(self, expression: ast.expr, scope: dict[str, Any]) -> Any:
        """One of this formula's own expressions."""
        return eval(_compiled(expression), self.function.__globals__, scope)

    def declared_kind(self, statement: ast.Assign | ast.AnnAssign) -> Kind:
        if isinstance(statement, ast.AnnAssign):
            return kind_of(self.evaluate(statement.annotation, {}))
        return self.kind if ast.unparse(statement.targets[0]) == self.symbol else NUMBER

    def trace(self, args: Sequence[float], result: Value) -> list[Assignment | Condition]:
        """The lines that ran to give `result`, each with the values it saw."""
        scope: dict[str, Value] = {}
        for (name, kind), arg in zip(self.parameters.items(), args, strict=True):
            scope[name] = arg if isinstance(arg, Value) else Value(arg, name, kind)
            if scope[name].kind.parsed.powers[:3] != kind.parsed.powers[:3]:
                raise self.fault(f"was given a {scope[name].kind.noun} for {name}")
        lines = list(self._run(self.body, scope, result))
        if self.symbol not in scope:
            raise self.fault("has a branch with no result")
        return lines

    def _run(
        self, statements: list[ast.stmt], scope: dict[str, Value], result: Value
    ) -> Iterator[Assignment | Condition]:
        for statement in statements:
            match statement:
                case ast.If(test=ast.Compare(left, [relation], [right])) if type(relation) in OPPOSITE:
                    held = self.evaluate(statement.test, scope)
                    sides = self.evaluate(left, scope), self.evaluate(right, scope)
                    shown = type(relation) if held else OPPOSITE[type(relation)]
                    yield Condition(left, shown, right, sides, scope)
                    yield from self._run(statement.body if held else statement.orelse, scope, result)
                case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                    if name in scope:
                        raise self.fault(f"assigns {name} twice")
                    number = self._without_noise(value, scope)
                    if name == self.symbol:
                        scope[name] = Value(number, result.symbol, result.kind)
                    else:
                        scope[name] = Value(number, name, self.declared_kind(statement))
                    yield Assignment(scope[name], value, scope, self._comment(statement))
                case _:
                    raise self.fault(f"has a line that cannot be shown: {ast.unparse(statement)}")

    def _without_noise(self, expression: ast.expr, scope: dict[str, Value]) -> float:
        """Terms that cancel give 0, and not noise that differs from machine to machine."""
        number: float = self.evaluate(expression, scope)
        if isinstance(expression, ast.BinOp) and isinstance(expression.op, ast.Add | ast.Sub):
            return 0.0 if abs(number) < 1e-12 * abs(self.evaluate(expression.right, scope)) else number
        return number

    def _comment(self, statement: ast.stmt) -> str:
        return self.source.splitlines()[(statement.end_lineno or 1) - 1].partition("  # ")[2]


def _is_a(symbol: str, name: str) -> bool:
    """f_y and f_y_p are both an f_y."""
    return symbol == name or symbol.startswith(f"{name}_")


@cache
def _compiled(expression: ast.expr) -> CodeType:
    return compile(ast.Expression(expression), "<formula>", "eval")


def formula(clause: str) -> Callable[[Callable[..., float]], Formula]:
    """Mark a function as a formula from `clause`, which may be `Unconfirmed`."""
    return lambda function: Formula(function, clause)
