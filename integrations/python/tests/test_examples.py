"""Each example runs in a Python of its own, from the installed package."""

import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"
REPOSITORY = EXAMPLES.parents[2]


def run(*arguments, folder):
    return subprocess.check_output(
        [sys.executable, "-W", "error", *arguments], text=True, cwd=folder
    )


def bounds(output):
    return [tuple(map(float, ends)) for ends in re.findall(r"(\S+) <= .* <= ([^\s,]+)", output)]


def test_blending(tmp_path):
    output = run(EXAMPLES / "blending.py", folder=tmp_path)

    ((lower, upper),) = bounds(output)
    assert 399.999 < lower <= 400 <= upper < 400.001
    assert "worth about 2.00" in output
    assert re.search(r"infeasible .*'market\[premium\]'.*'contract'", output)


def test_heat_exchanger(tmp_path):
    def cost(duty):
        hot, cold = 150 - duty / 15, 150 - duty / 10
        area = 2 * duty / (hot * cold * (hot + cold) / 2) ** (1 / 3)
        return 7000 * area**0.6 + 80 * (1800 - duty) + 20 * (1200 - duty)

    best = min(cost(step / 10) for step in range(12001))

    assert bounds(run(EXAMPLES / "heat_exchanger.py", folder=tmp_path)) == [
        pytest.approx((best, best), rel=2e-6)
    ]


def test_frontier(tmp_path):
    output = run(EXAMPLES / "frontier.py", folder=tmp_path)

    variances = bounds(output)
    assert output.count("optimal") == len(variances) == 4
    assert variances[0][1] < variances[-1][0]


def test_lyapunov(tmp_path):
    output = run(EXAMPLES / "lyapunov.py", folder=tmp_path)

    ((lower, upper),) = bounds(output)
    assert 1.499999 < lower <= Fraction(3, 2) <= upper < 1.500001
    assert "\nstable\n" in output


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_programs_print_what_they_say(page, tmp_path):
    text = (REPOSITORY / page).read_text(encoding="utf-8")
    program = "\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL))
    promised = re.findall(r"(?m)^print\(.*\) +# (.*)", program)

    assert promised
    assert run("-c", program, folder=tmp_path).splitlines() == promised
