"""Registers Surebound with Pyomo when `pyomo.environ` is imported.

Pyomo has no entry points for solvers. For an unknown name it runs the program of that name through
the AMPL protocol, so a forgotten import would silently lose the proved bounds. `surebound.pth`
loads this module when Python starts, which is why it imports nothing that is not loaded by then.
"""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec
    from types import ModuleType


class _AfterPyomo:
    def find_spec(self, name: str, path: object, target: object = None) -> "ModuleSpec | None":
        if name != "pyomo.environ":
            return None
        from importlib.machinery import PathFinder

        spec = PathFinder.find_spec(name, sys.modules["pyomo"].__path__)
        if spec is None or spec.loader is None:
            return None
        execute = spec.loader.exec_module

        def execute_and_register(module: "ModuleType") -> None:
            execute(module)
            _register()

        spec.loader.exec_module = execute_and_register  # type: ignore[method-assign]
        return spec


def _register() -> None:
    try:
        import surebound.pyomo  # noqa: F401
    except Exception as failure:  # Pyomo must still import, whatever its version.
        import warnings

        warnings.warn(f"Surebound's solver needs Pyomo 6.11 or later: {failure}", stacklevel=2)


sys.meta_path.insert(0, _AfterPyomo())
