"""States a Pyomo model as NL text, with the user's names and every digit of each double."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Self

from pyomo.common.collections import ComponentMap
from pyomo.common.errors import InvalidValueError
from pyomo.contrib.solver.common.util import IncompatibleModelError
from pyomo.core.base import Objective, SOSConstraint
from pyomo.repn.plugins.nl_writer import NLWriter

from .._errors import InputError
from .._numbers import exact
from .._results import Result

_FLOAT = re.compile(r"\d+\.\d+(?:e[-+]?\d+)?|\d+e[-+]?\d+")
_START = re.compile(r"^x\d+\n(?:\d.*\n)*", re.MULTILINE)
# With this mark, the reader takes names from the comments in the segments `r` and `b`.
_FIRST_LINE = "g3 1 1 0\t# written by Surebound, with names"


class RefusedModelError(IncompatibleModelError, InputError):
    """The model has a component that Surebound does not take. The message names it."""


@dataclass(frozen=True)
class NlModel:
    """The text, and the components by the names that it gives them."""

    text: str
    variables: dict[str, Any]
    constraints: dict[str, Any]
    objective: Any | None
    sets: dict[str, str]
    """The user's name for each special ordered set, which the format has no room for."""

    @classmethod
    def of(cls, model: Any, *, with_start: bool) -> Self:
        objectives = list(model.component_data_objects(Objective, active=True))
        if len(objectives) > 1:
            names = ", ".join(objective.name for objective in objectives)
            raise RefusedModelError(f"The objectives {names} are active. Deactivate all but one.")
        owners = _sets_by_member(model)
        text, info = _written(model, list(owners))
        if not with_start:
            text = _START.sub("", text)
        variables, constraints = _by_name(info.variables), _by_name(info.constraints)

        lines = _FLOAT.sub(lambda number: exact(float(number[0])), text).split("\n")
        lines[0] = _FIRST_LINE
        for k, name in enumerate(constraints, lines.index("r") + 1):
            lines[k] += f"\t#{name}"
        for k, (name, x) in enumerate(variables.items(), lines.index("b") + 1):
            bounds = f"4 {exact(float(x.value))}" if x.fixed else lines[k]
            lines[k] = f"{bounds}\t#{name}"
        if not variables:
            lines.remove("k-1")
        # The reader numbers the sets in the order of their first columns.
        in_order = dict.fromkeys(owners[x].name for x in info.variables if x in owners)
        sets = {f"SOS{k}": name for k, name in enumerate(in_order, 1)}
        return cls("\n".join(lines), variables, constraints, next(iter(objectives), None), sets)

    def with_names_of_sets(self, result: Result) -> Result:
        if result.conflict is None:
            return result
        members = tuple(
            (kind, self.sets[name.rstrip("_")] if kind == "sos" else name)
            for kind, name in result.conflict.members
        )
        text = re.sub(r"(?<=ordered set )(SOS\d+)_*", lambda sos: self.sets[sos[1]], result.text)
        return replace(result, conflict=replace(result.conflict, members=members), text=text)

    def naming(self, message: str) -> str:
        """A message of the reader, with the component in place of a line that nobody sees."""
        place = re.match(r"standard input:(\d+): ", message)
        if place is None:
            return message.removeprefix("standard input: ")
        cause = message[place.end() :]
        owner = self._owner(self.text.split("\n")[: int(place[1])])
        return cause if owner is None or f"'{owner}'" in cause else f"{owner}: {cause}"

    def _owner(self, lines: list[str]) -> str | None:
        """The name of what the last of these lines belongs to."""
        if "\t#" in lines[-1] and lines[-1][0].isdigit():
            return lines[-1].partition("\t#")[2]
        for line in reversed(lines):
            if segment := re.match(r"([CJOGVF])(\d+)", line):
                if segment[1] in "CJ":
                    return list(self.constraints)[int(segment[2])]
                return getattr(self.objective, "name", None) if segment[1] in "OG" else None
        return None


def _written(model: Any, members: list[Any]) -> tuple[str, Any]:
    """Unless asked for them, the writer drops members of sets that are fixed or in no row."""
    stream = io.StringIO()
    try:
        # Pyomo's presolve, its scaling and its test of constant rows all round.
        info = NLWriter().write(
            model,
            stream,
            linear_presolve=False,
            scale_model=False,
            skip_trivial_constraints=False,
            export_nonlinear_variables=members,
        )
    except (ValueError, InvalidValueError) as refusal:
        raise RefusedModelError(str(refusal)) from refusal
    return stream.getvalue(), info


def _by_name(components: Iterable[Any]) -> dict[str, Any]:
    """Variables of other models may share a name, which then gets primes."""
    named: dict[str, Any] = {}
    for component in components:
        name = component.name.strip()
        name = name if name.isprintable() else ascii(name)
        while name in named:
            name += "'"
        named[name] = component
    return named


def _sets_by_member(model: Any) -> Any:
    owners = ComponentMap()
    for sos in model.component_data_objects(SOSConstraint, active=True):
        for member in sos.variables:
            if member in owners:
                raise RefusedModelError(
                    f"{member.name} is in both {owners[member].name} and {sos.name}, which the NL "
                    "format cannot state. Put a variable that equals it in one of them."
                )
            owners[member] = sos
    return owners
