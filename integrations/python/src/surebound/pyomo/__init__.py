"""`SolverFactory("surebound")`, in Pyomo's legacy interface and in `pyomo.contrib.solver`.

What is proved is the model as Pyomo's NL writer states it, with its numbers as exact doubles.
"""

from pyomo.contrib.solver.common.factory import SolverFactory

from ._legacy import LegacySurebound
from ._solver import Surebound

__all__ = ["LegacySurebound", "Surebound"]

SolverFactory.register("surebound", doc="Global optimization with proved bounds")(
    Surebound, LegacySurebound
)
