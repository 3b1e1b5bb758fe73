"""Writes the conic program that CVXPY hands to a solver, with every digit of each double."""

from collections.abc import Iterator, Mapping
from decimal import Decimal, localcontext
from typing import Any

import cvxpy.settings as s
import numpy as np

from ._errors import InputError
from ._numbers import exact


def kept_rows(data: Mapping[str, Any]) -> Any:
    """All but those such as `x <= inf`, which always hold."""
    dims = data[s.DIMS]
    kept = np.ones(data[s.B].size, dtype=bool)
    linear = slice(dims.zero, dims.zero + dims.nonneg)
    kept[linear] = data[s.B][linear] != np.inf
    return kept


def lines(data: Mapping[str, Any], maximize: bool) -> Iterator[str]:
    """CVXPY's `min c'x + d` with `b - Ax` in the cones, in the Conic Benchmark Format."""
    dims = data[s.DIMS]
    kept = kept_rows(data)
    A, b = data[s.A].tocsr()[kept].tocoo(), data[s.B][kept]
    sign = -1.0 if maximize else 1.0
    c, d = sign * data[s.C], sign * float(data[s.OFFSET])
    if not all(np.isfinite(numbers).all() for numbers in (A.data, b, c, d)):
        raise InputError(
            "The problem has a NaN or an infinity. Check its constants and parameters."
        )
    booleans = data[s.BOOL_IDX]

    # CVXPY has its matrices before the exponential cones, and the format has them apart.
    before = [("L=", dims.zero), ("L+", dims.nonneg - int((~kept).sum()))]
    before += [("Q", size) for size in dims.soc]
    after = [("EXP", 3)] * dims.exp + [(f"@{k}:POW", 3) for k in range(len(dims.p3d))]
    cones = [(kind, size) for kind, size in [*before, *after, ("L+", 2 * len(booleans))] if size]
    first = sum(size for _, size in before)
    triangles = [
        (k, f"{i} {j}") for k, n in enumerate(dims.psd) for i in range(n) for j in range(i + 1)
    ]

    sections: dict[str, list[str]] = {key: [] for key in ("ACOORD", "BCOORD", "HCOORD", "DCOORD")}

    def add(row: int, column: int | None, value: float) -> None:
        variable = "" if column is None else f" {column}"
        if first <= row < first + len(triangles):
            matrix, place = triangles[row - first]
            section, entry = "HCOORD" if variable else "DCOORD", f"{matrix}{variable} {place}"
        else:
            scalar = row if row < first else row - len(triangles)
            section, entry = "ACOORD" if variable else "BCOORD", f"{scalar}{variable}"
        if value:
            sections[section].append(f"{entry} {exact(value)}")

    for i, j, a in zip(A.row.tolist(), A.col.tolist(), A.data.tolist(), strict=True):
        add(i, j, -a)
    for i, side in enumerate(b.tolist()):
        add(i, None, side)
    for k, j in enumerate(booleans):
        add(b.size + 2 * k, j, 1)
        add(b.size + 2 * k + 1, j, -1)
        add(b.size + 2 * k + 1, None, 1)

    yield from ("VER", "3", "OBJSENSE", "MAX" if maximize else "MIN")
    if dims.p3d:
        yield from ("POWCONES", f"{len(dims.p3d)} {2 * len(dims.p3d)}")
        yield from (f"2\n{exact(float(a))}\n{_one_minus(float(a))}" for a in dims.p3d)
    yield from ("VAR", f"{c.size} 1", f"F {c.size}")
    yield from _section("INT", [str(j) for j in sorted({*booleans, *data[s.INT_IDX]})])
    yield from _section("PSDCON", [str(order) for order in dims.psd])
    if cones:
        yield from ("CON", f"{sum(size for _, size in cones)} {len(cones)}")
        yield from (f"{kind} {size}" for kind, size in cones)
    yield from _section("OBJACOORD", [f"{j} {exact(cost)}" for j, cost in enumerate(c.tolist())])
    yield from ("OBJBCOORD", exact(d))
    for keyword, entries in sections.items():
        yield from _section(keyword, entries)


def _section(keyword: str, entries: list[str]) -> list[str]:
    return [keyword, str(len(entries)), *entries] if entries else []


def _one_minus(weight: float) -> str:
    with localcontext(prec=1100):  # No double has more decimal places.
        return str(1 - Decimal.from_float(weight))
