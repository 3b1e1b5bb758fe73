"""Programs rely on each line of released.txt, so lines are added to it but never changed."""

import inspect
from pathlib import Path

import surebound
import surebound.cvxpy


def parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        by_place = parameter.kind is parameter.POSITIONAL_OR_KEYWORD
        yield f"{name}({parameter.name})" + (f" at {place}" if by_place else "")


def described(name, value):
    yield name
    if inspect.isfunction(value):
        yield from parameters(name, value)
    elif inspect.isclass(value):
        members = {*getattr(value, "__annotations__", ()), *vars(value)}
        yield from (f"{name}.{member}" for member in members if not member.startswith("_"))


def test_the_public_names_are_the_recorded_ones():
    found = [
        line
        for module in (surebound, surebound.cvxpy)
        for name in module.__all__
        for line in described(f"{module.__name__}.{name}", getattr(module, name))
    ]
    assert sorted(found) == Path(__file__).with_name("released.txt").read_text().splitlines()
