"""Quadratic programs from matrices, which travel as QPLIB text with every digit of each double."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, Unpack

try:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray
except ModuleNotFoundError as missing:
    raise ImportError("solve_qp needs NumPy: pip install numpy") from missing

from ._commands import solve_text
from ._errors import InputError
from ._numbers import exact
from ._options import Options
from ._results import Result

# Above every double, so that no finite bound is taken for infinite.
_INFINITY = "1e309"


class Sparse(Protocol):
    """A sparse matrix or array of SciPy."""

    def tocoo(self) -> Any: ...


Matrix = ArrayLike | Sparse


@dataclass(frozen=True)
class QuadraticRow:
    """The row `lower <= x'Qx / 2 + c'x <= upper`. It need not be convex."""

    Q: Matrix
    c: ArrayLike | None = None
    lower: float = -np.inf
    upper: float = np.inf


def solve_qp(
    Q: Matrix | None,
    c: ArrayLike,
    A: Matrix | None = None,
    b: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    *,
    A_eq: Matrix | None = None,
    b_eq: ArrayLike | None = None,
    quadratic: Iterable[QuadraticRow] = (),
    integers: ArrayLike = (),
    constant: float = 0,
    maximize: bool = False,
    x0: ArrayLike | None = None,
    **options: Unpack[Options],
) -> Result:
    """Minimises `x'Qx / 2 + c'x + constant` for `Ax <= b`, `A_eq x = b_eq`, `lower <= x <= upper`.

    Q need be neither semidefinite nor symmetric. A side or a bound may be one number for all, and
    variables are free by default. `integers` is a list of indices or a mask, and `x0` a start.
    The result calls the variables `x[0]`, ..., and the rows `A[0]`, `A_eq[0]` and `quadratic[0]`.
    """
    costs = _numbers("c", c)
    if costs.ndim != 1 or costs.size == 0:
        raise InputError(f"c has the shape {costs.shape}. Give a vector with an entry a variable.")
    n = costs.size
    names = [f"x[{j}]" for j in range(n)]
    rows = _Rows(n)
    rows.add_linear("A", A, "b", b, equal=False)
    rows.add_linear("A_eq", A_eq, "b_eq", b_eq, equal=True)
    for k, row in enumerate(quadratic):
        rows.add_quadratic(f"quadratic[{k}]", row)
    if x0 is not None:
        options["start"] = dict(zip(names, _vector("x0", x0, n), strict=True))

    lines = [
        *("matrices", "QGQ", "maximize" if maximize else "minimize", str(n), str(len(rows.names))),
        *_counted([] if Q is None else _form("Q", Q, n)),
        *_listed(map(exact, costs.tolist())),
        exact(_vector("constant", constant, 1)[0]),
        *_counted(rows.quadratic_terms),
        *_counted(rows.linear_terms),
        _INFINITY,
        *_listed(rows.lower),
        *_listed(rows.upper),
        *_listed(_sides("lower", lower, n, -np.inf)),
        *_listed(_sides("upper", upper, n, np.inf)),
        *_listed(_integrality(integers, n)),
        *_listed([]) * 3,
        *_listed(names)[1:],
        *_listed(rows.names)[1:],
    ]
    return solve_text("\n".join(lines) + "\n", "qplib", options)


class _Rows:
    """The rows so far, as the entries of QPLIB's sections."""

    def __init__(self, n: int) -> None:
        self._n = n
        self.names: list[str] = []
        self.lower: list[str] = []
        self.upper: list[str] = []
        self.linear_terms: list[str] = []
        self.quadratic_terms: list[str] = []

    def add_linear(
        self, name: str, matrix: Matrix | None, side: str, sides: ArrayLike | None, *, equal: bool
    ) -> None:
        if matrix is None and sides is None:
            return
        if matrix is None or sides is None:
            raise InputError(f"Give both {name} and {side}, or neither.")
        m, entries = _entries(name, matrix, None, self._n)
        first = len(self.names) + 1
        self.linear_terms += [f"{first + i} {j + 1} {exact(a)}" for i, j, a in entries]
        self.names += [f"{name}[{i}]" for i in range(m)]
        self.lower += _sides(side, sides if equal else None, m, -np.inf)
        self.upper += _sides(side, sides, m, np.inf)

    def add_quadratic(self, name: str, row: QuadraticRow) -> None:
        self.names.append(name)
        i = len(self.names)
        self.quadratic_terms += [f"{i} {term}" for term in _form(f"{name}.Q", row.Q, self._n)]
        if row.c is not None:
            linear = enumerate(_vector(f"{name}.c", row.c, self._n), 1)
            self.linear_terms += [f"{i} {j} {exact(a)}" for j, a in linear if a]
        self.lower += _sides(f"{name}.lower", row.lower, 1, -np.inf)
        self.upper += _sides(f"{name}.upper", row.upper, 1, np.inf)


def _numbers(name: str, given: object, infinity: float | None = None) -> NDArray[Any]:
    """An array of integers or doubles, all finite but for this one infinity."""
    try:
        array = np.asarray(given)
    except ValueError as ragged:
        raise InputError(f"{name} is ragged. Give rows of one length.") from ragged
    if array.dtype.kind not in "biuf" or array.dtype.itemsize > 8:
        raise InputError(f"{name} holds {array.dtype}. Give integers or doubles.")
    wrong = np.argwhere(np.atleast_1d(~np.isfinite(array) & (array != infinity)))
    if wrong.size:
        raise _not_finite(name, wrong[0], np.atleast_1d(array)[tuple(wrong[0])], infinity)
    return array.astype(int) if array.dtype.kind == "b" else array


def _not_finite(name: str, index: Any, value: float, infinity: float | None = None) -> InputError:
    place = ", ".join(map(str, index))
    no_bound = "" if infinity is None else f", or {infinity} for no bound"
    return InputError(f"{name}[{place}] is {value}. Give a finite number{no_bound}.")


def _vector(name: str, given: object, size: int, infinity: float | None = None) -> list[Any]:
    array = _numbers(name, given, infinity)
    if array.shape not in ((), (size,)):
        raise InputError(f"{name} has the shape {array.shape}. Give ({size},), or one number.")
    return list(np.broadcast_to(array, size).tolist())


def _sides(name: str, given: object, size: int, infinity: float) -> list[str]:
    values = _vector(name, infinity if given is None else given, size, infinity)
    none = _INFINITY if infinity > 0 else f"-{_INFINITY}"
    return [none if value == infinity else exact(value) for value in values]


def _entries(
    name: str, given: Matrix, rows: int | None, columns: int
) -> tuple[int, Iterable[tuple[int, int, Any]]]:
    """The count of rows, and the entries. The JVM adds those that share a position, exactly."""
    sparse = hasattr(given, "tocoo")
    matrix: Any = given.tocoo() if hasattr(given, "tocoo") else _numbers(name, given)
    if matrix.ndim != 2 or matrix.shape != (rows or matrix.shape[0], columns):
        raise InputError(
            f"{name} has the shape {matrix.shape}, and c has {columns} entries. "
            f"Give ({rows or 'm'}, {columns})."
        )
    i, j = (matrix.row, matrix.col) if sparse else np.nonzero(matrix)
    values = matrix.data if sparse else matrix[i, j]
    for k in np.flatnonzero(~np.isfinite(values)):
        raise _not_finite(name, (i[k], j[k]), values[k])
    exactly = _numbers(name, values).tolist()
    return matrix.shape[0], zip(i.tolist(), j.tolist(), exactly, strict=True)


def _form(name: str, given: Matrix, n: int) -> list[str]:
    if isinstance(given, np.ndarray) and given.dtype == np.float64 and given.shape == (n, n):
        given = _folded(given)
    return [f"{i + 1} {j + 1} {exact(q)}" for i, j, q in _entries(name, given, n, n)[1]]


def _folded(matrix: NDArray[Any]) -> NDArray[Any]:
    """The same form in half the text. Doubling is exact unless it overflows."""
    if (matrix == matrix.T).all() and (abs(matrix) < 1e300).all():
        matrix = np.tril(matrix) + np.tril(matrix, -1)
    return matrix


def _integrality(integers: ArrayLike, n: int) -> list[str]:
    chosen = np.asarray(integers)
    if chosen.dtype == bool:
        return list(map(str, _vector("integers", chosen, n)))
    indices = set(chosen.ravel().tolist())
    # SciPy's mask of zeros and ones would be misread as indices, but has repeats to tell it by.
    if len(indices) < chosen.size or not indices <= set(range(n)):
        raise InputError(f"integers must be distinct indices below {n}, or a mask of booleans.")
    return ["1" if j in indices else "0" for j in range(n)]


def _counted(entries: Sequence[str]) -> list[str]:
    return [str(len(entries)), *entries]


def _listed(values: Iterable[str]) -> list[str]:
    """A vector: its default, and the entries that replace that."""
    return ["0", *_counted([f"{k} {value}" for k, value in enumerate(values, 1)])]
