"""A global optimizer whose answers are proofs: `lower <= true optimum <= upper`.

>>> import surebound
>>> result = surebound.solve("example:haverly1", time_limit=10)
>>> result.status, result.lower <= -400 <= result.upper
('optimal', True)

The solvers for Pyomo and CVXPY are in `surebound.pyomo` and `surebound.cvxpy`.
"""

from typing import TYPE_CHECKING

from ._audits import Audit, Check, Claim, NearbyPoint, Violation
from ._commands import check, solve, verify
from ._errors import InputError, JavaError, RoundedDataWarning, SureboundError, SureboundWarning
from ._jvm import shutdown
from ._numbers import Interval
from ._options import Options
from ._results import Conflict, Optimum, Progress, Result, Rounding, Statistic

if TYPE_CHECKING:
    from ._qp import QuadraticRow, solve_qp
else:

    def __getattr__(name):
        """Only matrices need NumPy, so it is not imported before they are."""
        if name not in ("QuadraticRow", "solve_qp"):
            raise AttributeError(f"module 'surebound' has no attribute {name!r}")
        from . import _qp

        return getattr(_qp, name)


__version__ = "0.1.0"

__all__ = [
    "Audit",
    "Check",
    "Claim",
    "Conflict",
    "InputError",
    "Interval",
    "JavaError",
    "NearbyPoint",
    "Optimum",
    "Options",
    "Progress",
    "QuadraticRow",
    "Result",
    "RoundedDataWarning",
    "Rounding",
    "Statistic",
    "SureboundError",
    "SureboundWarning",
    "Violation",
    "check",
    "shutdown",
    "solve",
    "solve_qp",
    "verify",
]
