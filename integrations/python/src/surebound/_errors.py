"""What the package raises, and what it warns of."""

import inspect
import warnings

_LIBRARIES = ("surebound", "pyomo", "cvxpy")


class SureboundError(Exception):
    """The base of this package's exceptions. By itself, a fault in Surebound or a full heap."""


class InputError(SureboundError, ValueError):
    """A model, a file or an option is refused. The message says what to mend."""


class JavaError(SureboundError, RuntimeError):
    """Java is missing or too old, or the JVM has died. The next call starts a new one."""


class SureboundWarning(UserWarning):
    """Trouble that a solve has survived, such as a doubtful line in a file."""


class RoundedDataWarning(SureboundWarning):
    """The answer is true of the model as given, but hinges on the last digits of its data."""


def warn(message: str, category: type[Warning] = SureboundWarning) -> None:
    """Warns at the user's own line, however deep in a modelling library the solve is."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in _LIBRARIES:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
