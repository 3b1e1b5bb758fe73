"""The cheapest heat exchanger between a hot and a cold stream, with `pyomo.contrib.solver`.

What it does not recover is made up by steam and cooling water. Its price is concave in its area, so
the model is not convex.
"""

import pyomo.environ as pyo
from pyomo.contrib.solver.common.factory import SolverFactory

HOT_IN, HOT_OUT, HOT_FLOW = 450, 330, 10  # K, K, kW/K
COLD_IN, COLD_OUT, COLD_FLOW = 300, 420, 15
TRANSFER = 0.5  # kW/(m2 K)

m = pyo.ConcreteModel()
m.duty = pyo.Var(bounds=(0, HOT_FLOW * (HOT_IN - HOT_OUT)))
m.area = pyo.Var(bounds=(0, 500))
m.hot_end = pyo.Var(bounds=(10, 150))
m.cold_end = pyo.Var(bounds=(10, 150))

m.cold_balance = pyo.Constraint(expr=COLD_FLOW * (HOT_IN - m.hot_end - COLD_IN) == m.duty)
m.hot_balance = pyo.Constraint(expr=HOT_FLOW * (HOT_IN - m.cold_end - COLD_IN) == m.duty)
# Chen's approximation of the logarithmic mean of the two temperature differences.
mean = (m.hot_end * m.cold_end * (m.hot_end + m.cold_end) / 2) ** (1 / 3)
m.transfer = pyo.Constraint(expr=m.duty <= TRANSFER * m.area * mean)

steam = COLD_FLOW * (COLD_OUT - COLD_IN) - m.duty
water = HOT_FLOW * (HOT_IN - HOT_OUT) - m.duty
m.cost = pyo.Objective(expr=7000 * m.area**0.6 + 80 * steam + 20 * water)

results = SolverFactory("surebound").solve(m, time_limit=60, rel_gap=1e-6)
print(results.termination_condition.name)
print(results.objective_bound, "<= yearly cost <=", results.incumbent_objective)
print(f"It recovers {m.duty.value:.0f} kW on {m.area.value:.1f} m2.")
