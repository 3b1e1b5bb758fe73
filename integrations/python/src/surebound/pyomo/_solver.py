"""The solver of `pyomo.contrib.solver`."""

import contextlib
import math
import time
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.common.config import Bool, ConfigValue
from pyomo.common.timing import HierarchicalTimer
from pyomo.contrib.solver.common import util
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.config import BranchAndBoundConfig
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.solution_loader import SolutionLoader
from pyomo.core.staleflag import StaleFlagManager

from .. import __version__, _launcher
from .._commands import solve_text
from .._errors import InputError, JavaError
from .._results import Result
from ._nl import NlModel, RefusedModelError

# By the limit, or else by the status.
_CONDITIONS = {
    "optimal": TerminationCondition.convergenceCriteriaSatisfied,
    "infeasible": TerminationCondition.provenInfeasible,
    "unbounded": TerminationCondition.unbounded,
    "unproved": TerminationCondition.unknown,
    "time": TerminationCondition.maxTimeLimit,
    "nodes": TerminationCondition.iterationLimit,
    "bound": TerminationCondition.objectiveLimit,
    "memory": TerminationCondition.interrupted,
    "cancellation": TerminationCondition.interrupted,
}


class Surebound(SolverBase):
    """Takes the keywords of `surebound.solve` as `solver_options`.

    `results.extra_info.result` is the whole `Result`, in the model's own names.
    """

    CONFIG = BranchAndBoundConfig()
    CONFIG.declare(
        "warmstart",
        ConfigValue(True, Bool, description="Try the variables' current values first."),
    )

    def available(self) -> Availability:
        try:
            _launcher.find_java()
        except JavaError:
            return Availability.NotFound
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return tuple(int(part) for part in __version__.split(".") if part.isdigit())

    def solve(self, model: Any, **keywords: Any) -> Results:
        config = self.config(value=keywords, preserve_implicit=True)
        results = self._solve(model, config)
        result = results.extra_info.result
        if config.raise_exception_on_nonoptimal_result and result.status != "optimal":
            raise util.NoOptimalSolutionError(
                f"{util.NoOptimalSolutionError.default_message}\n{result}"
            )
        if config.load_solutions:
            if result.point is None:
                raise util.NoFeasibleSolutionError()
            results.solution_loader.load_solution()
        return results

    def _solve(self, model: Any, config: Any) -> Results:
        started, clock = datetime.now(UTC), time.perf_counter()
        timer = config.timer or HierarchicalTimer()
        StaleFlagManager.mark_all_as_stale()
        with _timed(timer, "write"):
            nl = NlModel.of(model, with_start=config.warmstart)
        if config.working_dir is not None:
            Path(config.working_dir).mkdir(parents=True, exist_ok=True)
            Path(config.working_dir, "model.nl").write_text(nl.text, encoding="utf-8")

        lines: list[str] = []

        def log(line: str) -> None:
            lines.append(line)
            for stream in config.tee:
                print(line, file=stream, flush=True)

        options = {
            "time_limit": config.time_limit,
            "rel_gap": config.rel_gap,
            "abs_gap": config.abs_gap,
            "threads": config.threads or None,
            "multipliers": True,
            "log": log,
            **config.solver_options.value(),
        }
        with _timed(timer, "solve"):
            try:
                result = nl.with_names_of_sets(solve_text(nl.text, "nl", options))
            except InputError as refusal:
                if not str(refusal).startswith("standard input"):
                    raise
                raise RefusedModelError(nl.naming(str(refusal))) from None
        log(repr(result))

        results = _results(model, nl, result)
        results.solver_name, results.solver_version = self.name, self.version()
        results.solver_config, results.solver_log = config, "\n".join(lines)
        results.timing_info.start_timestamp = started
        results.timing_info.wall_time = time.perf_counter() - clock
        results.timing_info.timer = timer
        return results


@contextlib.contextmanager
def _timed(timer: Any, step: str) -> Iterator[None]:
    timer.start(step)
    try:
        yield
    finally:
        timer.stop(step)


def _results(model: Any, nl: NlModel, result: Result) -> Results:
    results = Results()
    results.termination_condition = _CONDITIONS[result.limit or result.status]
    if result.status == "optimal":
        results.solution_status = SolutionStatus.optimal
    elif result.point is not None:
        proved = result.point_proved
        results.solution_status = SolutionStatus.feasible if proved else SolutionStatus.unknown
    if nl.objective is not None:
        bound, incumbent = result.optimum if result.sense == "min" else reversed(result.optimum)
        results.objective_bound = bound
        if result.point_proved and math.isfinite(incumbent):
            results.incumbent_objective = incumbent
    results.solution_loader = _Loader(model, nl, result)
    results.extra_info.result = result
    results.extra_info.variables = len(nl.variables)
    results.extra_info.constraints = len(nl.constraints)
    return results


class _Loader(SolutionLoader):
    def __init__(self, model: Any, nl: NlModel, result: Result) -> None:
        self._pyomo_model = model
        self._nl = nl
        self._result = result

    def get_number_of_solutions(self) -> int:
        return int(self._result.point is not None)

    def get_vars(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        if self._result.point is None:
            raise util.NoSolutionError()
        return _select(self._nl.variables, self._result.point, vars_to_load)

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> Any:
        if not _are_estimates(self._result.multipliers):
            raise util.NoDualsError()
        return dict(_select(self._nl.constraints, self._result.multipliers, cons_to_load))

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        if not _are_estimates(self._result.reduced_costs):
            raise util.NoReducedCostsError()
        return _select(self._nl.variables, self._result.reduced_costs, vars_to_load)

    def suffixes(self) -> dict[str, Any]:
        """Those that this result has. A search that a limit has ended has no duals, for one."""
        found = {}
        if _are_estimates(self._result.multipliers):
            found["dual"] = self.get_duals()
        if _are_estimates(self._result.reduced_costs):
            found["rc"] = self.get_reduced_costs()
        box = self._result.enclosure or {}
        enclosures = [(x, box[name]) for name, x in self._nl.variables.items() if name in box]
        if self._nl.objective is not None:
            enclosures.append((self._nl.objective, self._result.optimum))
        found["proved_lower"] = ComponentMap((x, ends.lower) for x, ends in enclosures)
        found["proved_upper"] = ComponentMap((x, ends.upper) for x, ends in enclosures)
        return found

    def load_import_suffixes(self) -> None:
        if wanted := self._collect_and_clear_import_suffixes():
            for name, values in self.suffixes().items():
                if name in wanted:
                    wanted[name].update(values)


def _are_estimates(values: Mapping[str, float] | None) -> bool:
    return values is not None and all(map(math.isfinite, values.values()))


def _select(components: Mapping[str, Any], values: Any, chosen: Sequence[Any] | None) -> Any:
    found = ComponentMap((component, values[name]) for name, component in components.items())
    return found if chosen is None else ComponentMap((x, found[x]) for x in chosen if x in found)
