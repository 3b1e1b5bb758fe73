import math
from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest
from cvxpy.tests import solver_test_helpers as generic

import surebound
from surebound.cvxpy import Surebound, solve

NO_RAY = "a search proves it infeasible, and gives no ray of the dual"
NO_BOUNDS = "it wants bounds apart from rows, for which CVXPY would derive more in doubles"
EXCEPTIONS = {
    "test_lp_7": "it runs only under SDPA's own package; its model is solved below",
    **dict.fromkeys(["test_lp_bound_attr", "test_qp_bound_attr"], NO_BOUNDS),
    **dict.fromkeys(["test_exp_cone", "test_soc_exp_mixed"], NO_RAY),
    **dict.fromkeys(["test_power_cone_3d", "test_power_cone_nd"], NO_RAY),
}
# Exponential and power cones are searched, which gives no duals.
WITHOUT_DUALS = {"test_expcone_1", "test_exp_soc_1", "test_pcp_1", "test_pcp_2", "test_pcp_3"}


def standard_tests():
    for name, suite in vars(generic).items():
        for test in vars(suite) if name.startswith("StandardTest") else ():
            if test.startswith("test_"):
                marks = [pytest.mark.skip(reason=EXCEPTIONS[test])] if test in EXCEPTIONS else []
                yield pytest.param(getattr(suite, test), id=test, marks=marks)


@pytest.mark.parametrize("test", list(standard_tests()))
@pytest.mark.filterwarnings("ignore:.*dimension greater than 2")
def test_standard(test):
    """The tests that CVXPY runs on each of its own solvers."""
    test(Surebound(), **{"duals": False} if test.__name__ in WITHOUT_DUALS else {})


@pytest.mark.parametrize("model", [generic.lp_7, generic.lp_bound_attr, generic.qp_bound_attr])
def test_the_models_of_standard_tests_that_cannot_run(model):
    helper = model()
    helper.solve(Surebound())
    helper.verify_objective(places=4)


def test_a_maximum_with_a_constant_is_bounded_in_its_own_sense():
    x = cp.Variable(2)
    ball = cp.norm(x) <= 1
    problem = cp.Problem(cp.Maximize(cp.sum(x) + 0.1), [ball])

    result = solve(problem)

    lower, upper = (Fraction(bound) - Fraction(0.1) for bound in result.optimum)
    assert lower**2 < 2 < upper**2 < 2 + 1e-6
    assert problem.value == pytest.approx(2**0.5 + 0.1)
    assert problem.solution.opt_val == result.lower
    assert ball.dual_value == pytest.approx(2**0.5)
    problem.solve(solver=Surebound())
    assert problem.solver_stats.extra_stats.optimum == pytest.approx((-upper - 0.1, -lower - 0.1))


def test_doubles_arrive_exactly_and_parameters_may_change():
    x, side = cp.Variable(), cp.Parameter()
    problem = cp.Problem(cp.Minimize(x), [x >= side])

    for side.value in (0.1, 1 / 3, -1e25):
        assert solve(problem).optimum == (side.value, side.value)


def test_a_matrix_keeps_its_entries_and_has_cvxpys_duals():
    C = np.array([[2, 1, 0], [1, 3, 5], [0, 5, 1]])
    t = cp.Variable()
    inequality = t * np.eye(3) >> C

    result = solve(cp.Problem(cp.Minimize(t), [inequality]))

    values, vectors = np.linalg.eigh(C)
    assert result.optimum == pytest.approx((values[-1], values[-1]))
    assert inequality.dual_value == pytest.approx(
        np.outer(vectors[:, -1], vectors[:, -1]), abs=1e-5
    )


def test_integers_in_a_matrix_inequality():
    n, on = cp.Variable(integer=True), cp.Variable(boolean=True)
    problem = cp.Problem(cp.Minimize(n - on), [cp.bmat([[n, 3], [3, 2]]) >> 0])

    assert 4 in solve(problem).optimum
    assert (n.value, on.value) == (5, 1)


def test_an_infinite_side_is_no_row():
    x = cp.Variable(2)
    cap = x <= [np.inf, 2]

    assert solve(cp.Problem(cp.Maximize(x[1]), [cap])).optimum == (2, 2)
    assert cap.dual_value == pytest.approx([0, 1])
    with pytest.raises(surebound.InputError, match="infinity"):
        solve(cp.Problem(cp.Minimize(x[0]), [x >= np.inf]))


def test_statuses():
    x = cp.Variable()
    infeasible = cp.Problem(cp.Maximize(x), [x >= 1, x <= 0])
    unbounded = cp.Problem(cp.Maximize(x))

    assert (solve(infeasible).upper, infeasible.status) == (-math.inf, cp.INFEASIBLE)
    assert (solve(unbounded).lower, unbounded.status) == (math.inf, cp.UNBOUNDED)


def test_a_limit_without_a_point_still_gives_the_result():
    x = cp.Variable(3, integer=True, value=[1, 1, 1])
    problem = cp.Problem(cp.Minimize(cp.norm(x - 0.5)), [cp.sum(x) == 7])

    assert (solve(problem, time_limit=0).limit, x.value) == ("time", None)
    with pytest.raises(cp.SolverError):
        problem.solve(solver=Surebound(), time_limit=0)
