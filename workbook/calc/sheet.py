"""A sheet: one calculation, from what its user gives to a Result."""

import inspect
import pkgutil
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from workbook.calc.errors import InputError, suggestion
from workbook.calc.inputs import Input, Inputs, Numeric
from workbook.calc.result import Result
from workbook.calc.source import Source
from workbook.calc.symbols import inert, plain
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working, Worst

Declared = TypeVar("Declared", bound=Inputs)


class Sheet:
    """Call it with any of its inputs by name. None leaves an input at its default."""

    def __init__(
        self,
        function: Callable[[Working, Any], None],
        title: str,
        basis: str,
        values: Mapping[str, str],
        quick: bool = False,
    ) -> None:
        self.function = function
        self.quick = quick
        self.name = self.__name__ = function.__name__
        self.title = title
        self.basis = basis
        self.values = values
        self.scope = " ".join((function.__doc__ or "").split())
        self.form: type[Inputs] = function.__annotations__["i"]
        self.inputs: dict[str, Input] = self.form.declared
        self._conditions = [(name, entry.when) for name, entry in self.inputs.items() if entry.when]
        self._facts = [name for name, entry in self.inputs.items() if entry.fact]
        self.__doc__ = "\n".join(
            [self.scope, "", *(f"{name}: {plain(entry.text)}" for name, entry in self.inputs.items())]
        )
        keyword = inspect.Parameter.KEYWORD_ONLY
        self.__signature__ = inspect.Signature(
            [inspect.Parameter(name, keyword, default=entry.default) for name, entry in self.inputs.items()]
        )

    def __repr__(self) -> str:
        return f"<sheet {self.name}: {self.title}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return pkgutil.resolve_name, (f"{self.function.__module__}:{self.name}",)

    def __call__(self, /, **given: Any) -> Result:
        parse, pad = self.parse, Quiet if self.quick else Working
        return self.run({name: x for name, value in given.items() if (x := parse(name, value)) is not None}, pad)

    def declaration(self, name: str) -> Input:
        if name not in self.inputs:
            near = suggestion(str(name), self.inputs) or f" `workbook list {self.name}` shows them."
            raise InputError(name, f"{self.name} has no input of this name.{near}")
        return self.inputs[name]

    def parse(self, name: str, given: Any) -> Any:
        return self._parse_text(name, given) if type(given) is str else self._parse(name, given)

    def _parse(self, name: str, given: Any) -> Any:
        entry = self.inputs.get(name) or self.declaration(name)
        if given is None or (entry.default is None and isinstance(given, str) and not given.strip()):
            return None
        try:
            return entry.parse(given)
        except ValueError as problem:
            raise InputError(name, str(problem)) from None

    _parse_text = lru_cache(maxsize=4096)(_parse)  # sheets last as long as the process, and parsed values never change

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: self.parse(name, entry.default) for name, entry in self.inputs.items()}

    def filled(self, given: Mapping[str, Any]) -> Inputs:
        form = self.form()
        form.__dict__ = {**self.defaults, **given, "given": given}
        return form

    def applicable(self, given: Mapping[str, Any]) -> list[str]:
        """The inputs that bear on the calculation, when these parsed values are given."""
        idle = self._idle(self.filled(given))
        return [name for name in self.inputs if name not in idle]

    def _idle(self, form: Inputs) -> set[str]:
        return {name for name, when in self._conditions if not when(form)}

    def run(
        self, given: Mapping[str, Any], pad: type[Working] = Working, sources: Mapping[str, Source] | None = None
    ) -> Result:
        """Run on parsed values. `sources` has those that were taken from another calculation."""
        form, working = self.filled(given), pad()
        idle = self._idle(form)
        if not idle.isdisjoint(given):
            self._refuse_or_warn(working, {name: value for name, value in given.items() if name in idle})
        try:
            self.function(working, form)
            if type(working) is Worst:
                working.settle()
        except ArithmeticError as error:
            raise InputError(self.name, f"these inputs are beyond what can be computed ({error}).") from None
        values = vars(form)
        used = {name: values[name] for name in self.inputs if values[name] is not None and name not in idle}
        if sources:
            self._doubt(working, {name: each.doubt for name, each in sources.items() if each.doubt and name in used})
        if working.stand_ins:
            working.warn(f"The CEN recommended values stand in for {' and '.join(working.stand_ins)}.")
        return Result(self, dict(given), used, working, self._assumed(form, used, working), dict(sources or {}))

    def _refuse_or_warn(self, w: Working, unused: Mapping[str, Any]) -> None:
        for name, value in unused.items():
            if self.inputs[name].otherwise and value != self.defaults[name]:
                raise InputError(name, self.inputs[name].otherwise)
        w.warn(f"Given but not used, because of the other inputs: {', '.join(unused)}.")

    def _doubt(self, w: Working, doubts: Mapping[str, str]) -> None:
        for source in dict.fromkeys(doubts.values()):
            names = [f"“{self.inputs[name].text}”" for name in doubts if doubts[name] == source]
            taken = " and ".join(names) if len(names) < 3 else f"{names[0]} and {len(names) - 1} other inputs"
            w.proviso(f"This takes {taken} from {inert(source)}. Settle that to clear this.")

    def within(self, **given: Any) -> Working:
        """For another sheet, which then calls `include` or `rest_on`. Numbers are floats in N and mm.

        It raises InputError for what is outside this sheet's scope.
        """
        parsed = {
            name: self.value(name, value) if isinstance(self.inputs[name], Numeric) else self.parse(name, value)
            for name, value in given.items()
            if value is not None
        }
        working = Working()
        self.function(working, self.filled(parsed))
        return working

    def value(self, name: str, number: float) -> Value:
        """A computed number under the symbol of one of the inputs."""
        entry = self.inputs[name]
        assert isinstance(entry, Numeric)
        return Value(number, entry.symbol, entry.kind)

    def _assumed(self, form: Inputs, used: Mapping[str, Any], working: Working) -> dict[str, Any]:
        """The facts that nobody gave, with the value that was taken for each."""
        given, inputs = form.given, self.inputs
        taken = {n: used[n] for n in self._facts if n in used and n not in given and inputs[n].is_fact(form)}
        if not working.assumed:
            return taken
        taken |= {name: self.parse(name, value) for name, value in working.assumed.items()}
        return {name: taken[name] for name in self.inputs if name in taken}


def sheet(
    title: str, basis: str, values: Mapping[str, str], quick: bool = False
) -> Callable[[Callable[[Working, Declared], None]], Sheet]:
    """Make a sheet of `function(w, i)`, whose docstring says what it covers.

    `basis` names its standards, and `values` describes each value that it may publish. A `quick` sheet costs
    so little that a call leaves out the working, and runs it again if that is ever shown. It must not depend on
    its own checks or values, since a schedule leaves some out.
    """
    return lambda function: Sheet(function, title, basis, values, quick)
