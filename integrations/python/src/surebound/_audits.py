"""What `verify` and `check` return."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, Self

from ._numbers import Interval
from ._options import in_keywords
from ._results import Json


@dataclass(frozen=True)
class Violation:
    """A condition that a point misses, by an amount that is rounded up."""

    kind: str
    name: str
    amount: float


@dataclass(frozen=True)
class NearbyPoint:
    """The rounding of a point that is proved feasible, within `distance` in every variable."""

    distance: float
    objective: Interval
    point: Mapping[str, float] = field(repr=False)

    @classmethod
    def of(cls, json: Json) -> Self:
        point = {name: float(value) for name, value in json["point"].items()}
        distance = Interval.around(0, json["distance"]).upper
        return cls(distance, Interval.around(**json["objective"]), point)


@dataclass(frozen=True)
class Audit:
    """What is proved of a given point. It says nothing about optimality."""

    feasible: bool
    objective: Interval
    violations: tuple[Violation, ...]
    """Worst first."""
    undecided: tuple[str, ...]
    """The conditions that are proved neither met nor missed."""
    nearby: NearbyPoint | None
    missing: int
    """How many variables had no value, and were taken as 0."""
    feasibility_tolerance: float
    explanation: str
    json: Json = field(repr=False)

    @classmethod
    def of(cls, json: Json) -> Self:
        return cls(
            feasible=json["feasible"],
            objective=Interval.around(**json["objective"]),
            violations=tuple(
                Violation(row["kind"], row["name"], Interval.around(0, row["amount"]).upper)
                for row in json["violations"]
            ),
            undecided=tuple(json["undecided"]),
            nearby=json["nearby"] and NearbyPoint.of(json["nearby"]),
            missing=json["missing"],
            feasibility_tolerance=float(json["feasibilityTolerance"]),
            explanation=in_keywords(json["explanation"]),
            json=json,
        )


@dataclass(frozen=True)
class Claim:
    """What a certificate proves."""

    sense: Literal["min", "max"]
    lower: float
    upper: float
    infeasible: bool
    unbounded: bool
    feasibility_tolerance: float

    @classmethod
    def of(cls, json: Json) -> Self:
        claim = json["claim"]
        lower, upper = Interval.around(claim["lower"], claim["upper"])
        tolerance = float(json["feasibilityTolerance"])
        return cls(claim["sense"], lower, upper, claim["infeasible"], claim["unbounded"], tolerance)


@dataclass(frozen=True)
class Check:
    """The replay of a certificate. It is true only if the verdict is `checked`."""

    verdict: Literal["checked", "rejected", "undecided"]
    claim: Claim | None
    explanation: str
    json: Json = field(repr=False)

    @classmethod
    def of(cls, json: Json) -> Self:
        return cls(json["verdict"], json["claim"] and Claim.of(json), json["explanation"], json)

    def __bool__(self) -> bool:
        return self.verdict == "checked"
