"""A proof that x' = Ax is stable, by Lyapunov's matrix inequality in CVXPY."""

import cvxpy as cp
import numpy as np

import surebound.cvxpy

A = np.array([[0, 1], [-2, -3]])
P = cp.Variable((2, 2), symmetric=True)
problem = cp.Problem(cp.Minimize(cp.trace(P)), [P >> 0, A.T @ P + P @ A << -np.eye(2)])

result = surebound.cvxpy.solve(problem)
print(problem.status)
print(result.lower, "<= least trace <=", result.upper)
print("stable" if result.point_proved else "not proved stable")
print(P.value)
