"""The efficient frontier of portfolios that hold at most three of eight assets, from NumPy."""

import numpy as np

import surebound

N, MOST_HELD = 8, 3
random = np.random.default_rng(1)
factors = random.normal(0, 0.1, (N, 2))
covariance = factors @ factors.T + np.diag(random.uniform(0.01, 0.04, N))
returns = np.linspace(0.02, 0.16, N)

# The variables are the N weights, and then N binaries that say which assets are held.
zeros, ones, identity = np.zeros(N), np.ones(N), np.eye(N)
Q = np.zeros((2 * N, 2 * N))
Q[:N, :N] = 2 * covariance
A = np.block([[identity, -identity], [zeros, ones], [-returns, zeros]])

for target in (0.06, 0.09, 0.12, 0.15):
    result = surebound.solve_qp(
        Q,
        c=np.zeros(2 * N),
        A=A,
        b=[*zeros, MOST_HELD, -target],
        A_eq=[[*ones, *zeros]],
        b_eq=1,
        lower=0,
        upper=1,
        integers=range(N, 2 * N),
    )
    held = np.flatnonzero(result.x[N:] == 1)
    print(f"{target:.0%} {result.status}: {result.lower} <= variance <= {result.upper}, {held}")
