"""A solver for CVXPY: `surebound.cvxpy.solve(problem)`, or `problem.solve(solver=Surebound())`.

What is proved is the conic program that CVXPY makes of the problem, with its data as exact doubles.
"""

from collections.abc import Mapping
from typing import Any, Unpack

import cvxpy.settings as s
import numpy as np
from cvxpy import Maximize, Problem
from cvxpy.constraints import SOC, ExpCone, PowCone3D, SvecPSD
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers import utilities
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.utilities.psd_utils import TriangleKind

from . import _cbf, _launcher
from ._commands import solve_text
from ._errors import InputError
from ._options import Options
from ._results import Result

__all__ = ["Surebound", "solve"]

_STATUS = {
    "optimal": s.OPTIMAL,
    "infeasible": s.INFEASIBLE,
    "unbounded": s.UNBOUNDED,
    "limit": s.USER_LIMIT,
    "unproved": s.OPTIMAL_INACCURATE,
}


def solve(problem: Problem, **options: Unpack[Options]) -> Result:
    """Solves as `problem.solve` does, and returns the proved bounds in the problem's own sense."""
    if not problem.variables():
        raise InputError("The problem has no variables. Evaluate its objective instead.")
    data, chain, inverse_data = problem.get_problem_data(_SOLVER)
    result = _solve(data, isinstance(problem.objective, Maximize), options)
    if _status(result) == s.SOLVER_ERROR:
        for variable in problem.variables():
            variable.value = None
    else:
        problem.unpack_results(result, chain, inverse_data)
    return result


class Surebound(ConicSolver):
    """Leaves its `Result` in `problem.solver_stats.extra_stats`.

    CVXPY does not tell a solver that it has negated a maximisation. That result's bounds are then
    those of the negated objective, whereas `solve` gives them in the problem's own sense.
    """

    MIP_CAPABLE = True
    SUPPORTED_CONSTRAINTS = (*ConicSolver.SUPPORTED_CONSTRAINTS, SOC, SvecPSD, ExpCone, PowCone3D)
    EXP_CONE_ORDER = (2, 1, 0)
    PSD_TRIANGLE_KIND = TriangleKind.UPPER
    # Scaling by sqrt(2) would round the data.
    PSD_SQRT2_SCALING = False
    # So would the bounds that CVXPY derives for its own variables, if a solver takes any.
    BOUNDED_VARIABLES = False

    def name(self) -> str:
        return "SUREBOUND"

    def import_solver(self) -> None:
        _launcher.find_java()

    def cite(self, data: object) -> str:
        return "@misc{surebound, title = {Surebound: a global optimizer whose answers are proofs}}"

    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, inverse_data = super().apply(problem)
        data[s.OFFSET] = inverse_data[s.OFFSET]
        data[s.BOOL_IDX] = [int(index[0]) for index in problem.x.boolean_idx]
        data[s.INT_IDX] = [int(index[0]) for index in problem.x.integer_idx]
        inverse_data["variables"] = problem.x.size
        inverse_data["rows"] = _cbf.kept_rows(data)
        return data, inverse_data

    def solve_via_data(
        self,
        data: Mapping[str, Any],
        warm_start: bool,
        verbose: bool,
        solver_opts: Mapping[str, Any],
        solver_cache: object = None,
    ) -> Result:
        options = {"log": print if verbose else None, **solver_opts}
        options.pop("use_quad_obj", None)
        return _solve(data, False, options)

    def invert(self, result: Result, inverse_data: Any) -> Solution:
        status = _status(result)
        stats = {s.SOLVE_TIME: result.seconds, s.NUM_ITERS: result.nodes, s.EXTRA_STATS: result}
        duals = _duals(result, inverse_data)
        if status not in s.SOLUTION_PRESENT:
            return failure_solution(status, stats, duals)
        value = result.upper if result.sense == "min" else -result.lower
        primals = {inverse_data[self.VAR_ID]: result.x[: inverse_data["variables"]]}
        return Solution(status, value, primals, duals, stats)


# CVXPY keeps a problem's compiled form for as long as the solver is the same object.
_SOLVER = Surebound()


def _status(result: Result) -> str:
    lacks_point = result.point is None and result.status in ("limit", "unproved")
    return str(s.SOLVER_ERROR if lacks_point else _STATUS[result.status])


def _duals(result: Result, inverse_data: Any) -> dict[int, Any]:
    # Only a search gives reduced costs, and its multipliers are not those of the cones.
    if not result.multipliers or result.reduced_costs is not None:
        return {}
    kept = inverse_data["rows"]
    y = np.zeros(kept.size)
    y[kept] = list(result.multipliers.values())
    constraints = inverse_data[ConicSolver.EQ_CONSTR] + inverse_data[ConicSolver.NEQ_CONSTR]
    return dict(utilities.get_dual_values(y, utilities.extract_dual_value, constraints))


def _solve(data: Mapping[str, Any], maximize: bool, options: Mapping[str, Any]) -> Result:
    text = "\n".join(_cbf.lines(data, maximize)) + "\n"
    dims = data[ConicSolver.DIMS]
    searched = data[s.BOOL_IDX] or data[s.INT_IDX] or dims.exp or dims.p3d
    return solve_text(text, "cbf", {"multipliers": not searched, **options})
