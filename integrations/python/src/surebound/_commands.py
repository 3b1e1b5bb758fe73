"""The commands `solve`, `verify` and `check`, run in the warm JVM."""

import contextlib
import json
import math
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Integral
from pathlib import Path
from typing import Any, Unpack

from . import _jvm
from ._audits import Audit, Check
from ._errors import InputError, RoundedDataWarning, SureboundError, warn
from ._numbers import Number, exact
from ._options import File, Options, Point, VerifyOptions, absolute, flags, in_keywords
from ._results import Json, Progress, Result

_BAD_INPUT = 2


def solve(model: File, **options: Unpack[Options]) -> Result:
    """Solves a model file, or a built-in one such as `"example:haverly1"`.

    Ctrl-C ends the search, and the result has the bounds so far.
    """
    return _solve(_source(model), "", options)


def solve_text(text: str, format: str, options: Mapping[str, Any]) -> Result:
    """Solves a model that is in no file."""
    return _solve("-", text, {**options, "format": format})


def verify(model: File, solution: File | Point, **options: Unpack[VerifyOptions]) -> Audit | Result:
    """Audits a point exactly: another solver's solution file, or values by variable name.

    For a conic file it proves bounds on the optimum from that answer, and so returns a `Result`.
    """
    command = _Command()
    with _as_file(solution) as file:
        printed = command.run(["verify", _source(model), absolute(file), *flags(options)])
    if "feasible" in printed:
        return Audit.of(printed)
    return Result.of(printed, command.details)


def check(model: File, certificate: File, *, format: str | None = None) -> Check:
    """Replays the proof that `solve(model, certificate=...)` wrote, in exact arithmetic."""
    arguments = ["check", _source(model), absolute(certificate), *flags({"format": format})]
    return Check.of(_Command().run(arguments))


def _solve(source: str, text: str, given: Mapping[str, Any]) -> Result:
    options = {name: value for name, value in given.items() if value is not None}
    options.pop("json", None)
    log = options.pop("log", None)
    command = _Command(text, log or _print, options.pop("progress", None))
    command.multipliers = options.pop("multipliers", False)
    options.setdefault("quiet", log is None)
    with _as_file(options.get("start")) as options["start"]:
        printed = command.run(["solve", source, *flags(options)])
    if "caution" in command.details:
        warn(in_keywords(command.details["caution"]), RoundedDataWarning)
    return Result.of(printed, command.details)


def _print(line: str) -> None:
    print(line, file=sys.stderr)


@dataclass
class _Command:
    """Follows one command. Callbacks run here, in the caller's thread."""

    input: str = ""
    log: Callable[[str], object] | None = None
    progress: Callable[[Progress], object] | None = None
    multipliers: bool = False
    details: Json = field(default_factory=dict)
    _errors: list[str] = field(default_factory=list)

    def run(self, arguments: list[str]) -> Json:
        """Returns what the command prints under `--json`."""
        wants = ["progress"] * bool(self.progress) + ["multipliers"] * bool(self.multipliers)
        request = {"arguments": [*arguments, "--json"], "input": self.input, "wants": wants}
        with _jvm.current().call(request) as call:
            try:
                self._follow(call)
            except KeyboardInterrupt:
                if arguments[0] != "solve":
                    raise
                call.cancel()
                self._follow(call)
                # Ctrl-C is swallowed only where the result shows it.
                if (printed := self._printed(call)).get("limit") != "cancellation":
                    raise
                return printed
            return self._printed(call)

    def _follow(self, call: _jvm.Call) -> None:
        for event in call.events():
            match event:
                case {"details": details}:
                    self.details = details
                case {"note": line}:
                    self._note(line)
                case {"progress": state} if self.progress:
                    if self.progress(Progress.of(state)) is True:
                        call.cancel()

    def _note(self, line: str) -> None:
        if line.startswith("warning: "):
            warn(in_keywords(line.removeprefix("warning: ")))
        elif line.startswith("error: ") or self._errors:
            self._errors.append(in_keywords(line.removeprefix("error: ")))
        elif self.log:
            self.log(line.removeprefix("standard input: "))

    def _printed(self, call: _jvm.Call) -> Json:
        code, out = call.outcome()
        causes = [line for line in self._errors if not line.startswith("See '")]
        if not out.startswith("{"):
            raise (InputError if code == _BAD_INPUT else SureboundError)("\n".join(causes))
        # A file that could not be written must not cost the result.
        for cause in causes:
            warn(cause)
        printed: Json = json.loads(out, parse_float=Decimal)
        return printed


def _source(model: File) -> str:
    return model if isinstance(model, str) and model.startswith("example:") else absolute(model)


@contextlib.contextmanager
def _as_file(point: Any) -> Iterator[Any]:
    """A solution file for values by name. Anything else is taken to be one already."""
    if not isinstance(point, Mapping):
        yield point
        return
    values = ",".join(f"{json.dumps(name)}:{_finite(name, x)}" for name, x in point.items())
    with tempfile.TemporaryDirectory(prefix="surebound-") as folder:
        file = Path(folder, "point.json")
        file.write_text(f'{{"point":{{{values}}}}}', encoding="ascii")
        yield file


def _finite(name: str, value: Number) -> str:
    if not math.isfinite(value):
        raise InputError(f"The value of {name} is {value}. Give a finite number.")
    if isinstance(value, Decimal):
        return exact(value)
    return exact(int(value) if isinstance(value, Integral) else float(value))
