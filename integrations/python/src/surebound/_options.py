"""Keywords become flags. The JVM alone knows their defaults and ranges, and which ones exist."""

import math
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypedDict

from ._numbers import Number, exact

if TYPE_CHECKING:
    from ._results import Progress

File = str | os.PathLike[str]
Time = float | timedelta | str
Point = Mapping[str, Number]

_FILES = {"certificate", "checkpoint", "report", "solution", "solver_path", "start"}


class VerifyOptions(TypedDict, total=False):
    """The flags of `surebound verify`."""

    format: str | None
    time_limit: Time | None
    rel_gap: float | None
    abs_gap: float | None
    feasibility_tolerance: float | Decimal | None
    solver: Literal["ipm", "csdp", "sdpa", "ojalgo"] | None
    solver_path: File | None
    assume_primal: float | Sequence[float] | None
    assume_dual: float | Sequence[float] | None


class Options(VerifyOptions, total=False):
    """The flags of `surebound solve`, and three more. `None` leaves one at its default."""

    node_limit: int | None
    memory_limit: float | str | None
    threads: int | None
    seed: int | None
    relaxation: Literal["auto", "lp", "sdp"] | None
    rounding_check: bool | None
    all_optima: bool | None
    prove_bound: Number | None
    conflict: bool | None
    statistics: bool | None
    start: File | Point | None
    solution: File | None
    certificate: File | None
    report: File | None
    checkpoint: File | None
    checkpoint_interval: Time | None
    quiet: bool | None
    """`False` prints the log of the search to standard error."""
    log: Callable[[str], object] | None
    """Gets each line of that log instead."""
    progress: "Callable[[Progress], object] | None"
    """Gets the proved bounds as they move. It ends the search by returning `True`."""
    multipliers: bool | None
    """Fills `Result.multipliers` and `Result.reduced_costs`."""


def flags(options: Mapping[str, object]) -> list[str]:
    return [
        f"--{name.replace('_', '-')}={_text(name, value)}"
        for name, value in options.items()
        if value is not None and not (name.endswith("_limit") and value == math.inf)
    ]


def absolute(file: File) -> str:
    """The JVM does not follow this process from one working directory to the next."""
    return str(Path(file).absolute())


def in_keywords(message: str) -> str:
    """Rewords the command line's advice: `--rel-gap` becomes `rel_gap`, with `=` before a value."""
    message = re.sub(r"(?<![\w/-])(--[a-z][a-z-]+) (?=\d)", r"\1=", message)
    return re.sub(r"(?<![\w/-])--([a-z][a-z-]+)", lambda flag: flag[1].replace("-", "_"), message)


def _text(name: str, value: object) -> str:
    match value:
        case bool() if name == "rounding_check":
            return "on" if value else "off"
        case bool():
            return str(value).lower()
        case float() if name == "prove_bound":
            return exact(value)
        case timedelta():
            return str(value.total_seconds())
        case str() | os.PathLike():
            return absolute(value) if name in _FILES else str(value)
        case Iterable():
            return ",".join(map(str, value))
        case _:
            return str(value)
