import io
import math
import random
from fractions import Fraction

import pyomo.environ as pyo
import pytest
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.util import IncompatibleModelError, NoDualsError
from pyomo.gdp import Disjunction
from pyomo.mpec import Complementarity, complements

import surebound


def legacy(model, **keywords):
    return pyo.SolverFactory("surebound").solve(model, **keywords)


def importing(model, *names):
    for name in names:
        model.add_component(name, pyo.Suffix(direction=pyo.Suffix.IMPORT))


@pytest.fixture
def m():
    """Its least cost is -13/12."""
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(0, 5))
    m.y = pyo.Var(["a b"], bounds=(0, 5))
    m.cap = pyo.Constraint(expr=3 * m.x - m.y["a b"] <= 3)
    m.floor = pyo.Constraint(expr=8 * m.y["a b"] - 6 * m.x <= 3)
    m.cost = pyo.Objective(expr=m.x * m.y["a b"] - m.x - m.y["a b"])
    return m


@pytest.fixture(scope="module")
def hard():
    draw = random.Random(1)
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(120), bounds=(0, 1), initialize=0.5)
    m.half = pyo.Constraint(expr=sum(m.x.values()) <= 60)
    m.cost = pyo.Objective(
        expr=sum(draw.randint(-50, 50) * m.x[i] * m.x[j] for i in m.x for j in range(i))
    )
    importing(m, "dual", "rc")
    return m


@pytest.mark.parametrize(("sense", "sign"), [(pyo.minimize, 1), (pyo.maximize, -1)])
def test_both_interfaces_give_the_proved_bounds(m, sense, sign):
    m.cost.expr, m.cost.sense = sign * m.cost.expr, sense
    optimum = sign * Fraction(-13, 12)
    importing(m, "proved_lower", "proved_upper")

    old = legacy(m)
    new = SolverFactory("surebound").solve(m, rel_gap=1e-3, abs_gap=0, threads=1)

    pyo.assert_optimal_termination(old)
    assert old.problem.lower_bound < optimum < old.problem.upper_bound < optimum + 1e-5
    assert sign * new.objective_bound < sign * optimum < sign * new.incumbent_objective
    assert m.proved_lower[m.cost] < optimum < m.proved_upper[m.cost]
    assert m.proved_lower[m.x] <= m.x.value <= m.proved_upper[m.x]
    assert list(old.extra_info.result.point) == [m.x.name, m.y["a b"].name]
    old.write(ostream=io.StringIO(), format="json")


@pytest.mark.parametrize("value", [0.1, 1e-5, 1 / 3, 1e22, -2.5e-300])
def test_doubles_arrive_exactly(value):
    m = pyo.ConcreteModel(name="1.5")
    m.x = pyo.Var(bounds=(value, None))
    m.y = pyo.Var(bounds=(1, 1))
    m.cost = pyo.Objective(expr=m.x + value * m.y)

    assert legacy(m).extra_info.result.optimum == (2 * value, 2 * value)


def test_rounded_data_warn_with_the_rows_name():
    m = pyo.ConcreteModel()
    m.n = pyo.Var(domain=pyo.NonNegativeIntegers)
    m.enough = pyo.Constraint(expr=m.n / 3 >= 1)
    m.cost = pyo.Objective(expr=m.n)

    with pytest.warns(surebound.RoundedDataWarning, match="row enough") as caught:
        legacy(m)
    assert (m.n.value, caught[0].filename) == (4, __file__)
    legacy(m, options={"feasibility_tolerance": 1e-6})
    assert m.n.value == 3


def test_a_time_limit_holds_for_one_solve(hard, m):
    solver = pyo.SolverFactory("surebound")
    results = solver.solve(hard, timelimit=0)

    assert results.solver.termination_condition == pyo.TerminationCondition.maxTimeLimit
    pyo.assert_optimal_termination(solver.solve(m))


def test_a_stopped_search_loads_its_point_but_has_no_duals(hard):
    results = SolverFactory("surebound").solve(
        hard,
        solver_options={"progress": lambda now: now.upper < 0},
        raise_exception_on_nonoptimal_result=False,
    )

    assert results.termination_condition == TerminationCondition.interrupted
    assert results.solution_status == SolutionStatus.feasible
    assert results.objective_bound < results.incumbent_objective == pytest.approx(hard.cost())
    assert len(hard.dual) == 0
    with pytest.raises(NoDualsError):
        results.solution_loader.get_duals()


def test_a_bound_that_is_decided_is_an_objective_limit(hard):
    results = legacy(hard, options={"prove_bound": -1})

    assert results.extra_info.result.answer == "refuted"
    assert results.solver.termination_condition == pyo.TerminationCondition.minFunctionValue


def test_options_of_the_solver_and_of_the_call(m):
    solver = pyo.SolverFactory("surebound")
    solver.options["node_limit"] = 0

    assert solver.solve(m).solver.termination_condition == pyo.TerminationCondition.maxIterations
    pyo.assert_optimal_termination(solver.solve(m, options={"node_limit": 1000}))
    assert solver.options["node_limit"] == 0
    with pytest.raises(surebound.InputError, match="rel_gap"):
        solver.solve(m, options={"rel_gap": 2})


@pytest.mark.parametrize("warmstart", [True, False])
def test_a_warm_start_and_the_file_that_is_proved(m, tmp_path, warmstart):
    m.x.value, m.y["a b"].value = 1.125, 0.5
    proof = tmp_path / "proof"

    legacy(m, warmstart=warmstart, working_dir=tmp_path, options={"certificate": proof})

    assert (" 1.125\n" in (tmp_path / "model.nl").read_text()) == warmstart
    assert surebound.check(tmp_path / "model.nl", proof)


def test_tee_and_logfile(m, capsys, tmp_path):
    legacy(m)
    assert capsys.readouterr().out == ""
    legacy(m, tee=True, logfile=tmp_path / "log", symbolic_solver_labels=True)

    out = capsys.readouterr().out
    assert "lower bound" in out
    assert "Status: optimal" in out
    assert (tmp_path / "log").read_text() == out


def test_a_conflict_has_the_users_names(m):
    m.part = pyo.Block([1])
    m.part[1].demand = pyo.Constraint(["north"], rule=lambda *_: m.y["a b"] >= 6)

    results = legacy(m, options={"conflict": True})

    assert results.solver.termination_condition == pyo.TerminationCondition.infeasible
    assert m.x.value is None
    members = results.extra_info.result.conflict.members
    assert ("row", "part[1].demand[north]") in members
    assert all(m.find_component(name) is not None for _, name in members)


def test_a_conflict_names_a_set():
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var([1, 2], bounds=(0, 2)), pyo.Var([1, 2], bounds=(1, 2))
    m.cost = pyo.Objective(expr=m.x[1] + m.y[2] ** 2)
    m.idle, m.choice = pyo.SOSConstraint(var=m.x, sos=1), pyo.SOSConstraint(var=m.y, sos=1)

    result = legacy(m, options={"conflict": True}).extra_info.result

    assert ("sos", "choice") in result.conflict.members
    assert "special ordered set choice" in str(result)


def test_unbounded_and_unproved():
    m = pyo.ConcreteModel()
    m.x = pyo.Var()
    m.cost = pyo.Objective(expr=m.x)
    results = legacy(m)
    assert results.solver.termination_condition == pyo.TerminationCondition.unbounded
    assert results.problem.upper_bound == -math.inf

    m.cost.expr = pyo.log(m.x)
    m.x.bounds = (0, 1)
    results = legacy(m)
    assert results.extra_info.result.status == "unproved"
    assert results.solver.termination_condition == pyo.TerminationCondition.feasible


def test_a_result_can_be_loaded_later(m):
    importing(m, "dual", "proved_lower")
    results = legacy(m, load_solutions=False)
    assert m.x.value is None

    m.solutions.load_from(results)

    assert m.x.value == pytest.approx(7 / 6, abs=1e-3)
    assert m.dual[m.cap] == pytest.approx(-1 / 6, abs=1e-3)
    assert m.proved_lower[m.cost] == results.problem.lower_bound


def test_variables_of_one_name_stay_apart(m):
    other = pyo.ConcreteModel()
    other.x = pyo.Var(bounds=(7, 8))
    m.cost.expr += other.x

    legacy(m)

    assert (m.x.value, other.x.value) == pytest.approx((7 / 6, 7), abs=1e-3)


def test_a_model_whose_variables_are_all_fixed(m):
    m.x.fix(1)
    m.y.fix(0)
    assert legacy(m).extra_info.result.optimum == (-1, -1)
    m.x.fix(2)
    assert legacy(m).extra_info.result.status == "infeasible"


def test_piecewise_and_complementarity():
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(0, 4))
    m.y, m.z = pyo.Var(), pyo.Var()
    m.curve = pyo.Piecewise(
        m.y, m.x, pw_pts=[0, 1, 2, 4], pw_constr_type="EQ", f_rule=[0, -1, -4, -16]
    )
    m.pair = Complementarity(expr=complements(3 - m.x >= 0, m.z >= 2))
    m.cost = pyo.Objective(expr=m.y + m.z)
    pyo.TransformationFactory("mpec.nl").apply_to(m)

    assert -8 in legacy(m).extra_info.result.optimum
    assert m.x.value == pytest.approx(3)


@pytest.mark.parametrize("domain", [pyo.Reals, pyo.Integers])
def test_members_of_a_set_that_are_fixed_or_in_no_constraint_still_count(domain):
    m = pyo.ConcreteModel()
    m.z = pyo.Var(range(4), domain=domain, bounds=(0, 2))
    m.w = pyo.Var(bounds=(0, 0.5))
    m.n = pyo.Var(domain=pyo.Integers, bounds=(0, 1.5))
    m.adjacent = pyo.SOSConstraint(var=m.z, sos=2)
    m.gain = pyo.Objective(expr=m.z[0] + 3 * m.z[2] + m.w**2 + m.n, sense=pyo.maximize)

    assert legacy(m).problem.lower_bound == pytest.approx(7.25)
    m.z[0].fix(1)
    assert legacy(m).problem.lower_bound == pytest.approx(2.25)


def two_sets(m):
    m.z = pyo.Var([1, 2], bounds=(0, 1))
    m.sum = pyo.Constraint(expr=sum(m.z.values()) <= 2)
    m.other = pyo.SOSConstraint(var=m.z, sos=1)
    return pyo.SOSConstraint(var=m.z, sos=2)


@pytest.mark.parametrize(
    "component",
    [
        lambda m: pyo.Constraint(expr=pyo.floor(m.x) <= 2),
        lambda m: pyo.Constraint(expr=pyo.Expr_if(m.x >= 1, m.x, 0) <= 2),
        lambda m: pyo.Constraint(expr=math.nan * m.x <= 2),
        lambda m: pyo.Constraint(expr=math.inf * m.x <= 2),
        lambda m: pyo.Constraint(expr=pyo.exp(m.x * math.nan) <= 2),
        lambda m: pyo.Constraint(expr=m.x <= math.nan),
        lambda m: pyo.Objective(expr=m.x),
        lambda m: m.cost.deactivate() or pyo.Objective(expr=pyo.asin(m.x)),
        lambda m: Disjunction(expr=[m.x <= 1, m.x >= 2]),
        two_sets,
    ],
)
def test_a_refusal_names_the_component(m, component):
    m.culprit = component(m)

    with pytest.raises(IncompatibleModelError, match="culprit"):
        legacy(m)
