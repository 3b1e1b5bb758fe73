"""The same solver behind `pyomo.environ.SolverFactory`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pyomo.contrib.solver.common.base import LegacySolverWrapper
from pyomo.core.base import Constraint, Objective, SymbolMap, Var
from pyomo.opt import SolverResults, SolverStatus, TerminationCondition

from ._solver import Surebound


class LegacySurebound(LegacySolverWrapper, Surebound):
    """Behaves as Pyomo's older solvers do, where its wrapper for the new ones does not.

    An argument holds for one solve only, and a solve that ends without a point raises nothing.
    """

    def warm_start_capable(self) -> bool:
        return True

    def solve(
        self,
        model: Any,
        *,
        timelimit: float | None = None,
        options: Mapping[str, Any] | None = None,
        solver_options: Mapping[str, Any] | None = None,
        keepfiles: bool = False,
        logfile: str | None = None,
        report_timing: bool = False,
        suffixes: object = None,
        **keywords: Any,
    ) -> SolverResults:
        config = self.config(value=keywords, preserve_implicit=True)
        for name, value in {**(options or {}), **(solver_options or {})}.items():
            config.solver_options[name] = value
        if timelimit is not None:
            config.time_limit = timelimit
        if keepfiles and config.working_dir is None:
            config.working_dir = Path.cwd()

        results = self._solve(model, config)
        if logfile is not None:
            Path(logfile).write_text(results.solver_log + "\n", encoding="utf-8")
        if report_timing:
            print(results.timing_info.timer)

        legacy, solution = self._map_results(model, results)
        _describe(legacy, results)
        loader = results.solution_loader
        if loader.get_number_of_solutions() == 0:
            return legacy
        if config.load_solutions:
            loader.load_solution()
        else:
            _store(legacy, solution, loader)
        return legacy


def _describe(legacy: SolverResults, results: Any) -> None:
    result = results.extra_info.result
    legacy.problem.lower_bound, legacy.problem.upper_bound = result.optimum
    legacy.problem.number_of_variables = results.extra_info.variables
    legacy.problem.number_of_constraints = results.extra_info.constraints
    legacy.solver.name = results.solver_name
    legacy.solver.message = legacy.solver.termination_message = result.explanation
    legacy.solver.time = legacy.solver.wallclock_time = results.timing_info.wall_time
    if result.status in ("infeasible", "unbounded", "unproved"):
        legacy.solver.status = SolverStatus.warning
    if result.status == "unproved":
        proved = result.point_proved
        condition = TerminationCondition.feasible if proved else TerminationCondition.unknown
        legacy.solver.termination_condition = condition
    # As plain attributes, these stay out of what `write` prints.
    vars(legacy).update(extra_info=results.extra_info, _smap_id=None)


def _store(legacy: SolverResults, solution: Any, loader: Any) -> None:
    """Leaves the point for `model.solutions.load_from`."""
    symbols = SymbolMap(lambda component: f"s{id(component)}")
    sections = {
        Var: solution.variable,
        Constraint: solution.constraint,
        Objective: solution.objective,
    }
    for name, values in {"value": loader.get_vars(), **loader.suffixes()}.items():
        for component, value in values.items():
            entry = sections[component.ctype].setdefault(symbols.getSymbol(component), {})
            entry[name.capitalize()] = value
    legacy.solution.insert(solution)
    legacy._smap = symbols
