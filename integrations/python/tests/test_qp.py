import itertools
import math
from fractions import Fraction

import numpy as np
import pytest
from scipy import sparse

from surebound import InputError, QuadraticRow, solve_qp

exactly = np.vectorize(Fraction, otypes=[object])


@pytest.mark.parametrize("seed", range(8))
def test_random_integer_programs_agree_with_enumeration_in_fractions(seed):
    random = np.random.default_rng(seed)
    Q, P, A = random.normal(size=(3, 3, 3))
    Q = Q + Q.T if seed < 4 else Q
    c, d = random.normal(size=(2, 3))
    form = sparse.csr_array if seed % 2 else np.asarray
    maximize = seed % 3 == 0
    values = [
        x @ exactly(Q) @ x / 2 + exactly(c) @ x + Fraction(0.1)
        for x in map(exactly, itertools.product(range(-2, 3), repeat=3))
        if all(exactly(A) @ x <= 2)
        and -1 <= x @ exactly(P) @ x / 2 + exactly(d) @ x <= 3
        and x[0] - x[1] + x[2] == 0
    ]

    result = solve_qp(
        form(Q),
        c,
        form(A),
        2,
        -2,
        2,
        A_eq=[[1, -1, 1]],
        b_eq=[0],
        quadratic=[QuadraticRow(form(P), d, -1, 3)],
        integers=[True] * 3 if seed % 2 else [0, 1, 2],
        constant=0.1,
        maximize=maximize,
    )

    assert result.status == "optimal"
    assert (max if maximize else min)(values) in result.optimum


@pytest.mark.parametrize("x", [0.1, 1 / 3, 5e-324, -1.7976931348623157e308, 1e25, np.float32(0.1)])
def test_doubles_arrive_exactly(x):
    result = solve_qp(None, [1], lower=[x])

    assert result.lower == result.upper == result.x[0] == float(x)


def test_large_integers_arrive_exactly():
    assert solve_qp(None, [1], lower=[2**53 + 1]).optimum == (2**53, 2**53 + 2)


def test_entries_of_one_position_are_added_exactly():
    A = sparse.coo_array(([1.0, 1e-30, -1.0], ([0, 0, 0], [0, 0, 0])), shape=(1, 1))

    assert 1 / Fraction(1e-30) in solve_qp(None, [1], A, [1], maximize=True).optimum


def test_a_nonconvex_program_with_a_start_and_multipliers():
    Q, A = [[0, 1], [1, 0]], [[3, -1], [-6, 8]]
    result = solve_qp(Q, [-1, -1], A, [3, 3], 0, 5, x0=[1, 1], multipliers=True)

    assert Fraction(-13, 12) in result.optimum
    assert result.x == pytest.approx([7 / 6, 1 / 2], abs=1e-3)
    assert list(result.multipliers) == ["A[0]", "A[1]"]


def test_all_optima_are_in_the_boxes():
    result = solve_qp([[0, 1], [1, 0]], [0, 0], lower=-1, upper=1, all_optima=True)

    for x, y in ((1, -1), (-1, 1)):
        (found,) = [o for o in result.optima if x in o.box["x[0]"] and y in o.box["x[1]"]]
        assert found.point == pytest.approx({"x[0]": x, "x[1]": y}, abs=1e-3)
    assert "x[0]" in result._repr_html_()


def test_a_conflict_names_the_arguments():
    result = solve_qp(None, [1, 1], A_eq=[[0, 1]], b_eq=2, upper=1, conflict=True)

    assert set(result.conflict.members) == {("row", "A_eq[0]"), ("upper_bound", "x[1]")}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"Q": np.eye(3)}, r"Q has the shape \(3, 3\), and c has 2 entries. Give \(2, 2\)"),
        ({"Q": [1, 2]}, r"Q has the shape \(2,\)"),
        ({"Q": [[1, 2], [3]]}, "Q is ragged"),
        ({"Q": [[1, math.nan], [0, 1]]}, r"Q\[0, 1\] is nan"),
        ({"Q": sparse.csc_array([[0, 0], [math.inf, 0]])}, r"Q\[1, 0\] is inf"),
        ({"Q": sparse.eye_array(2) * 1j}, "Q holds complex128"),
        ({"c": [[1, 2]]}, "c has the shape"),
        ({"c": [math.nan, 1]}, r"c\[0\] is nan"),
        ({"A": [[1, 2]]}, "Give both A and b"),
        ({"A": [[1, 2]], "b": [1, 2]}, r"b has the shape \(2,\). Give \(1,\)"),
        ({"A_eq": [[1, 2]], "b_eq": math.inf}, r"b_eq\[0\] is inf"),
        ({"lower": [0, math.inf]}, r"lower\[1\] is inf.*-inf for no bound"),
        ({"upper": [None, 1]}, "upper holds object"),
        ({"integers": [2]}, "distinct indices"),
        ({"integers": [1, 1]}, "distinct indices"),
        ({"quadratic": [QuadraticRow(np.eye(2), upper=math.nan)]}, r"quadratic\[0\].upper"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        solve_qp(**{"Q": None, "c": [1, 1], **arguments})
