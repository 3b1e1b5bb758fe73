"""Haverly's pooling problem in Pyomo. A local solver may stop at a profit of 0 or 100."""

import pyomo.environ as pyo

PRICE = {"regular": 9, "premium": 15}
MARKET = {"regular": 100, "premium": 200}
MOST_SULPHUR = {"regular": 2.5, "premium": 1.5}

m = pyo.ConcreteModel()
m.sour = pyo.Var(bounds=(0, 300))
m.sweet = pyo.Var(bounds=(0, 300))
m.sulphur = pyo.Var(bounds=(1, 3))
m.pooled = pyo.Var(list(PRICE), bounds=(0, 300))
m.direct = pyo.Var(list(PRICE), bounds=(0, 300))
made = {p: m.pooled[p] + m.direct[p] for p in PRICE}

outflow = sum(m.pooled.values())
m.pool = pyo.Constraint(expr=m.sour + m.sweet == outflow)
m.mix = pyo.Constraint(expr=3 * m.sour + m.sweet == m.sulphur * outflow)
m.market = pyo.Constraint(list(PRICE), rule=lambda m, p: made[p] <= MARKET[p])
m.quality = pyo.Constraint(
    list(PRICE),
    rule=lambda m, p: m.sulphur * m.pooled[p] + 2 * m.direct[p] <= MOST_SULPHUR[p] * made[p],
)
cost = 6 * m.sour + 16 * m.sweet + 10 * sum(m.direct.values())
m.profit = pyo.Objective(expr=sum(PRICE[p] * made[p] for p in PRICE) - cost, sense=pyo.maximize)
m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)

solver = pyo.SolverFactory("surebound")
results = solver.solve(m, timelimit=60)
print(results.solver.termination_condition)
print(results.problem.lower_bound, "<= profit <=", results.problem.upper_bound)
print(f"One more unit of premium is worth about {m.dual[m.market['premium']]:.2f}.")

# A contract that cannot be kept, and the reason in the model's own names.
m.contract = pyo.Constraint(expr=made["premium"] >= 250)
results = solver.solve(m, options={"conflict": True})
print(results.solver.termination_condition, results.extra_info.result.conflict.members)
