import math
import pickle
import re
import subprocess
import sys
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from importlib.metadata import version

import pytest

import surebound
from surebound import Interval
from surebound._options import VerifyOptions

THIRD = "max; x; st; cap: 3 x <= 1; end"


def test_both_bounds_the_point_and_its_enclosure(write):
    result = surebound.solve(write("a.lp", THIRD), multipliers=True)

    assert (result.status, result.sense, result.point_proved) == ("optimal", "max", True)
    assert result.optimum == (1 / 3, math.nextafter(1 / 3, 1))
    assert Fraction(1, 3) in result.optimum
    assert Fraction(1, 3) in result.enclosure["x"]
    assert result.point == {"x": pytest.approx(1 / 3)}
    assert result.multipliers == {"cap": pytest.approx(1 / 3)}
    assert 0 <= result.gap < 1e-15
    assert pickle.loads(pickle.dumps(result)) == result


@pytest.mark.parametrize("text", ["0.1", "-0.1", "0.3", "1e-330", "1e400", "9007199254740993", "2"])
def test_decimals_are_rounded_outward_by_the_least_amount(text):
    lower, upper = Interval.around(Decimal(text), Decimal(text))

    assert lower <= Fraction(text) <= upper
    assert upper == (lower if lower == Fraction(text) else math.nextafter(lower, math.inf))


def test_infeasible_with_its_conflict(write):
    model = write("a.lp", "min; x; st; low: x >= 2; idle: x + y >= 0; bounds; x <= 1; end")
    result = surebound.solve(model, conflict=True)

    assert (result.status, result.lower, result.point) == ("infeasible", math.inf, None)
    assert set(result.conflict.members) == {("row", "low"), ("upper_bound", "x")}
    with pytest.raises(ValueError, match="no point"):
        _ = result.x


def test_unbounded_with_its_ray(write):
    result = surebound.solve(write("a.lp", "max; x; end"))

    assert (result.status, result.upper) == ("unbounded", math.inf)
    assert result.ray["x"] > 0


def test_a_limit_gives_advice_in_keywords():
    result = surebound.solve("example:hs106", node_limit=1, statistics=True)

    assert (result.status, result.limit) == ("limit", "nodes")
    assert "node_limit" in str(result)
    assert "--" not in str(result)
    assert any(technique.calls > 0 for technique in result.statistics)
    assert surebound.solve("example:octagon", time_limit=timedelta(0)).limit == "time"


@pytest.mark.parametrize(("bound", "answer"), [(-401, "proved"), (-399.5, "refuted")])
def test_a_bound_is_proved_or_refuted(bound, answer):
    assert surebound.solve("example:haverly1", prove_bound=bound).answer == answer


def test_a_bound_to_prove_is_that_exact_double(write):
    model = write("a.lp", "min; x; st; x >= 0.1; end")

    assert surebound.solve(model, prove_bound=0.1).answer != "proved"


def test_rounded_data_warn_at_the_callers_line(write):
    model = write("a.lp", "min; n; st; enough: 0.3333333333333333 n >= 1; general; n; end")
    with pytest.warns(surebound.RoundedDataWarning, match="feasibility_tolerance=1e-6") as caught:
        result = surebound.solve(model)

    assert caught[0].filename == __file__
    assert (result.lower, result.rounding.objective, *result.rounding.rows) == (4, 3, "enough")
    assert surebound.solve(model, rounding_check=False).rounding is None
    loosened = surebound.solve(model, feasibility_tolerance=1e-6)
    assert (loosened.upper, loosened.feasibility_tolerance) == (3, 1e-6)


def test_a_readers_warning_is_a_python_warning(write):
    with pytest.warns(surebound.SureboundWarning, match="infinite"):
        surebound.solve(write("a.lp", "min; x; bounds; x <= 1e30; end"))


def test_progress_can_end_the_search():
    seen, lines = [], []

    def until_a_node(progress):
        seen.append(progress)
        return progress.nodes > 0

    result = surebound.solve("example:octagon", progress=until_a_node, log=lines.append)

    assert result.limit == "cancellation"
    assert all(now.lower <= result.lower and result.upper <= now.upper for now in seen)
    assert lines[0].startswith("example:octagon: maximize over")


def test_it_prints_nothing_unless_asked(capfd):
    surebound.solve("example:haverly1")
    assert capfd.readouterr() == ("", "")
    surebound.solve("example:haverly1", quiet=False)
    assert "lower bound" in capfd.readouterr().err


def test_readable_forms_cut_long_points_and_escape_names(write):
    terms = " + ".join(f"a&b{j}" for j in range(40))
    result = surebound.solve(write("a.lp", f"min; {terms}; end"))

    assert repr(result).startswith("Status: optimal.")
    assert repr(result).endswith("  a&b11 = 0\n  ...")
    assert "<code>a&amp;b0  = 0</code>" in result._repr_html_()


def test_files_are_relative_to_the_current_directory(write, tmp_path, monkeypatch):
    surebound.solve("example:haverly1")
    write("-größe 1.txt", THIRD)
    monkeypatch.chdir(tmp_path)

    surebound.solve("-größe 1.txt", format="lp", solution="x.sol", report=tmp_path / "r.html")

    assert "x 0.333" in (tmp_path / "x.sol").read_text()
    assert "<html" in (tmp_path / "r.html").read_text()


def test_a_start_by_name():
    best = surebound.solve("example:haverly1")

    assert surebound.solve("example:haverly1", start=best.point, node_limit=1).upper == -400
    with pytest.raises(surebound.InputError, match="nobody"):
        surebound.solve("example:haverly1", start={"nobody": 1})


def test_verify_takes_a_file_or_exact_values(write):
    model = write("a.lp", "max; x; st; cap: x <= 0.1; end")

    assert surebound.verify(model, write("a.sol", "x 0.1")).feasible
    assert surebound.verify(model, {"x": Decimal("0.1")}).feasible
    audit = surebound.verify(model, {"x": 0.1})
    assert not audit.feasible
    assert audit.violations[0].name == "cap"
    assert Fraction(0.1) - Fraction("0.1") <= audit.violations[0].amount < 1e-17
    assert audit.nearby.objective.lower <= Fraction("0.1")


def test_verify_of_a_conic_file_proves_bounds(write):
    model = write("a.dat-s", "1; 1; 2; 1; 0 1 1 2 3; 1 1 1 1 1; 1 1 2 2 1")
    result = surebound.verify(model, {"x1": 3.001})

    assert 3 in result.optimum
    assert result.enclosure["x1"].upper >= 3


def test_check_replays_a_certificate_and_rejects_anothers(write, tmp_path):
    model, proof = write("a.lp", THIRD), tmp_path / "proof"
    surebound.solve(model, certificate=proof)

    checked = surebound.check(model, proof)
    assert checked
    assert checked.claim.lower < Fraction(1, 3) < checked.claim.upper
    rejected = surebound.check(write("b.lp", THIRD.replace("3", "2")), proof)
    assert (bool(rejected), rejected.verdict, rejected.claim) == (False, "rejected", None)


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        ("absent.lp", {}, "absent.lp: no such file"),
        ("example:haverly", {}, "Did you mean haverly1"),
        ("example:haverly1", {"timelimit": 1}, "Did you mean time_limit"),
        ("example:haverly1", {"rel_gap": math.nan}, "rel_gap"),
        ("example:haverly1", {"threads": 0}, "threads"),
        ("example:haverly1", {"start": {"x1": math.nan}}, "x1 is nan"),
    ],
)
def test_bad_input_says_what_to_mend(model, options, message):
    with pytest.raises(surebound.InputError, match=message):
        surebound.solve(model, **options)


def command_line(*arguments):
    return subprocess.check_output([sys.executable, "-m", "surebound", *arguments], text=True)


@pytest.mark.parametrize(
    ("command", "typed"), [("solve", surebound.Options), ("verify", VerifyOptions)]
)
def test_every_flag_is_a_typed_keyword(command, typed):
    flags = re.findall(r"(?m)^ {6}--([\w-]+)", command_line(command, "--help"))

    keywords = set(typed.__annotations__) - {"log", "progress", "multipliers"}
    assert {flag.replace("-", "_") for flag in flags} - {"json"} == keywords


def test_the_package_has_the_version_of_its_jars():
    assert command_line("--version").split()[1] == surebound.__version__ == version("surebound")
