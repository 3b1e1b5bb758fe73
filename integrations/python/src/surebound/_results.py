"""What a solve returns."""

import html
import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, Self

from ._numbers import Interval
from ._options import in_keywords

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Json = Mapping[str, Any]

_MOST_LISTED = 12


@dataclass(frozen=True)
class Progress:
    """A running search. The bounds are proved."""

    lower: float
    upper: float
    nodes: int
    open_nodes: int
    seconds: float

    @classmethod
    def of(cls, json: Json) -> Self:
        lower, upper = map(float, json["optimum"])
        return cls(lower, upper, json["nodes"], json["openNodes"], json["seconds"])


@dataclass(frozen=True)
class Rounding:
    """A point that is proved feasible within `tolerance`, and would change the answer."""

    tolerance: float
    objective: float
    rows: Mapping[str, float]
    """By how much it misses each row, worst first."""

    @classmethod
    def of(cls, json: Json) -> Self:
        rows = dict(zip(json["rows"], map(float, json["amounts"]), strict=True))
        return cls(float(json["tolerance"]), float(json["objective"]), rows)


@dataclass(frozen=True)
class Conflict:
    """A few conditions that are proved infeasible on their own."""

    members: tuple[tuple[str, str], ...]
    """The kind and name of each, such as `("row", "demand")` or `("upper_bound", "x")`."""
    minimal: bool
    miss: float | None
    """A feasibility tolerance at which they can all hold, if one was found."""

    @classmethod
    def of(cls, json: Json) -> Self:
        members = tuple((member["kind"], member["name"]) for member in json["conflict"])
        return cls(members, json["conflictMinimal"], _float(json.get("conflictMiss")))


@dataclass(frozen=True)
class Optimum:
    """One of the boxes that together hold every global optimizer. It need not hold one itself."""

    box: Mapping[str, Interval]
    point: Mapping[str, float] | None
    """The rounding of a point in it that is proved feasible and within the gap."""

    @classmethod
    def of(cls, json: Json) -> Self:
        box = {name: Interval.around(*ends) for name, ends in json["box"].items()}
        return cls(box, floats(json["point"]))


@dataclass(frozen=True)
class Statistic:
    """The work of one technique."""

    name: str
    calls: int
    successes: int
    seconds: float


@dataclass(frozen=True, repr=False)
class Result:
    """Under every status, `lower <= true optimum <= upper` is proved, in the model's own sense."""

    status: Literal["optimal", "infeasible", "unbounded", "limit", "unproved"]
    sense: Literal["min", "max"]
    lower: float
    upper: float
    gap: float
    relative_gap: float
    """The gap over `max(1, min(abs(lower), abs(upper)))`."""
    point: Mapping[str, float] | None
    """The best point, rounded to doubles. Unless `point_proved`, it only looks feasible."""
    point_proved: bool
    enclosure: Mapping[str, Interval] | None
    """A tiny box that is proved to hold a feasible point whose objective is within the bounds."""
    violation: float | None
    """How far an unproved point is from feasible."""
    ray: Mapping[str, float] | None
    limit: Literal["time", "nodes", "memory", "cancellation", "bound"] | None
    feasibility_tolerance: float
    """Unless it is 0, the result is about the model with its rows loosened by this much."""
    rounding: Rounding | None
    conflict: Conflict | None
    optima: tuple[Optimum, ...] | None
    """With `all_optima=True`."""
    answer: Literal["proved", "refuted", "open"] | None
    """With `prove_bound=V`: whether no feasible objective is better than V."""
    multipliers: Mapping[str, float] | None
    """With `multipliers=True`, estimates of how the optimum moves with each row's side."""
    reduced_costs: Mapping[str, float] | None
    """The same for the bound at which each variable lies."""
    statistics: tuple[Statistic, ...]
    nodes: int
    seconds: float
    explanation: str
    text: str
    """The result as the command line prints it."""
    json: Json
    """All that `--json` prints, with its fractions as `Decimal`."""

    @classmethod
    def of(cls, json: Json, details: Json) -> Self:
        lower, upper = map(float, details["optimum"])
        optima = json["optima"]
        return cls(
            status=json["status"],
            sense=json["sense"],
            lower=lower,
            upper=upper,
            gap=Interval.around(0, json["gap"]).upper,
            relative_gap=Interval.around(0, json["relativeGap"]).upper,
            point=floats(json["point"]),
            point_proved=json["pointProved"],
            enclosure=_intervals(details.get("enclosure")),
            violation=_float(json.get("violation")),
            ray=floats(json.get("ray")),
            limit=json.get("limit"),
            feasibility_tolerance=float(json["feasibilityTolerance"]),
            rounding=json["rounding"] and Rounding.of(json["rounding"]),
            conflict=Conflict.of(json) if "conflict" in json else None,
            optima=None if optima is None else tuple(map(Optimum.of, optima)),
            answer=json["answer"],
            multipliers=floats(details.get("multipliers")),
            reduced_costs=floats(details.get("reducedCosts")),
            statistics=tuple(
                Statistic(row["name"], row["calls"], row["successes"], float(row["seconds"]))
                for row in json.get("statistics", ())
            ),
            nodes=json["nodes"],
            seconds=float(json["seconds"]),
            explanation=in_keywords(json["explanation"]),
            text=in_keywords(details["text"]),
            json=json,
        )

    @property
    def optimum(self) -> Interval:
        return Interval(self.lower, self.upper)

    @property
    def x(self) -> "NDArray[np.float64]":
        """The point as a vector, in the order of the variables."""
        import numpy as np

        if self.point is None:
            raise ValueError(f"There is no point. The status is {self.status}: {self.explanation}")
        return np.array(list(self.point.values()))

    def __repr__(self) -> str:
        """The text, with each long list of values cut short."""
        lines = []
        for listed, run in itertools.groupby(self.text.splitlines(), lambda x: x.startswith(" ")):
            group = list(run)
            lines += [*group[:_MOST_LISTED], "  ..."] if listed and group[_MOST_LISTED:] else group
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        rows: list[tuple[str, list[str]]] = []
        for line in repr(self).splitlines():
            if line.startswith(" "):
                rows[-1][1].append(f"<code>{html.escape(line.strip())}</code>")
            else:
                label, _, content = line.partition(":")
                rows.append((html.escape(label), [html.escape(content.strip())]))
        style = 'style="text-align: left; vertical-align: top"'
        body = "".join(
            f"<tr><th {style}>{label}</th><td {style}>{'<br>'.join(lines)}</td></tr>"
            for label, lines in rows
        )
        return f"<table>{body}</table>"


def floats(by_name: Json | None) -> dict[str, float] | None:
    return None if by_name is None else {name: float(value) for name, value in by_name.items()}


def _float(value: Any) -> float | None:
    return None if value is None else float(value)


def _intervals(by_name: Json | None) -> dict[str, Interval] | None:
    if by_name is None:
        return None
    return {name: Interval(float(lower), float(upper)) for name, (lower, upper) in by_name.items()}
