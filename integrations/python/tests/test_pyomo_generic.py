"""The tests that Pyomo runs on each of its own solvers, with ours in their place."""

import pytest
from pyomo.contrib.solver.tests.solvers import test_solvers as generic
from pyomo.opt import SolverFactory

from surebound.pyomo import LegacySurebound, Surebound

EXCEPTIONS = {
    "test_external_function": "nothing can be proved of a function in a compiled library",
    "test_node_limit": "it sets an option of HiGHS",
    "test_presolve_with_zero_coef": "it tests the NL writer's presolve, which rounds and is off",
}


def cases():
    """Pyomo expands each test for its solvers, and every expansion keeps the original."""
    for suite in (
        generic.TestDualSignConvention,
        generic.TestSolvers,
        generic.TestLegacySolverInterface,
    ):
        originals = {test.place_as for test in vars(suite).values() if hasattr(test, "place_as")}
        for test in sorted(originals, key=lambda test: test.__name__):
            reason = EXCEPTIONS.get(test.__name__)
            marks = [pytest.mark.skip(reason=reason)] if reason else []
            yield pytest.param(suite, test, id=test.__qualname__, marks=marks)


@pytest.mark.parametrize(("suite", "test"), list(cases()))
def test_generic(suite, test, monkeypatch):
    monkeypatch.setattr(generic, "dual_solvers", [("surebound", Surebound)])
    monkeypatch.setitem(SolverFactory._cls, "surebound_v2", LegacySurebound)
    arguments = (suite(), "surebound", Surebound, None)

    test(*arguments[: test.__code__.co_argcount])
