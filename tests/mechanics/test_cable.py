import random
from itertools import pairwise
from math import cos, hypot, radians, sin, sqrt

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.cable import Cable, KnownDepth, LowestPoint
from quizgen.mechanics.cable_tower import Tower
from quizgen.mechanics.catenary import Catenary
from quizgen.mechanics.loads import PointLoad, UniformLoad


def random_cable(seed, spread=True):
    rng = random.Random(seed)
    span = rng.uniform(10, 100)
    bays = rng.sample(range(1, 20), rng.randint(1, 5))
    loads = [PointLoad(rng.uniform(1, 50), span * bay / 20) for bay in bays]
    for _ in range(rng.randint(1, 2) if spread else 0):
        loads.append(UniformLoad(rng.uniform(1, 9), *sorted(rng.uniform(0, span) for _ in "ab")))
    drop = span * rng.uniform(-0.1, 0.1)
    depth = max(drop, 0) + span * rng.uniform(0.01, 0.2)
    known = LowestPoint(depth) if seed % 2 else KnownDepth(depth, span * rng.uniform(0.2, 0.8))
    return Cable(span, tuple(loads), known, drop)


@pytest.mark.parametrize("seed", range(6))
def test_a_frame_of_the_cables_shape_carries_the_same_tensions_without_bending(seed):
    cable = random_cable(seed, spread=False)
    loads = sorted(cable.loads, key=lambda load: load.at)
    xs = [0, *(load.at for load in loads), cable.span]
    model = FEModel3D()
    model.add_material("steel", 2e8, 8e7, 0.3, 0)
    model.add_section("thin", 1, 1e-7, 1e-7, 1e-7)
    for i, x in enumerate(xs):
        model.add_node(f"N{i}", x, -cable.depth(x), 0)
        held = i in (0, len(xs) - 1)
        model.def_support(f"N{i}", held, held, True, True, True, False)
    for i, load in enumerate(loads, 1):
        model.add_node_load(f"N{i}", "FY", -load.force)
    for i in range(len(xs) - 1):
        model.add_member(f"M{i}", f"N{i}", f"N{i + 1}", "steel", "thin")
    model.analyze_linear(check_stability=False, sparse=False)
    assert -model.nodes["N0"].RxnFX["Combo 1"] == approx(cable.pull, rel=1e-5)
    assert model.nodes["N0"].RxnFY["Combo 1"] == approx(cable.reaction("A"), rel=1e-5)
    for i, x in enumerate(xs[:-1]):
        assert -model.members[f"M{i}"].axial(0) == approx(cable.tension(x), rel=1e-5)


@pytest.mark.parametrize("seed", range(40))
def test_every_part_of_a_cable_is_in_equilibrium(seed):
    cable = random_cable(seed)
    total = sum(load.force for load in cable.loads)
    assert cable.reaction("A") + cable.reaction("B") == approx(total, rel=1e-10)
    assert cable.depth(cable.span) == approx(cable.drop, abs=1e-9)
    for x in np.linspace(0, cable.span, 7):
        of_loads = sum(load.left_of(x)[1] for load in cable.loads)
        assert cable.reaction("A") * x - of_loads == approx(cable.pull * cable.depth(x), abs=1e-7)
    known = cable.fixed_by
    found = cable.lowest_point.value if isinstance(known, LowestPoint) else cable.depth(known.at)
    assert found == approx(known.depth, rel=1e-10)


@pytest.mark.parametrize("seed", range(6))
def test_length_and_greatest_tension_agree_with_a_fine_polyline(seed):
    cable = random_cable(seed)
    xs = np.linspace(0, cable.span, 2001)
    runs, falls = np.diff(xs), np.diff([cable.depth(x) for x in xs])
    assert cable.length == approx(np.hypot(runs, falls).sum(), rel=1e-6)
    steepest = np.abs(falls / runs).max()
    assert cable.greatest_tension == approx(cable.pull * hypot(1, steepest), rel=1e-3)


@pytest.mark.parametrize("drop", [2.5, 3.999, -6, 1e-6])
def test_the_lowest_point_divides_the_span_as_the_roots_of_its_depths(drop):
    cable = Cable(25, (UniformLoad(10, 0, 25),), LowestPoint(4), drop)
    left = 25 / (1 + sqrt((4 - drop) / 4))
    assert cable.lowest_point.x == approx(left, rel=1e-9)
    assert cable.pull == approx(10 * left**2 / 8, rel=1e-9)


def test_a_load_on_a_support_adds_to_the_reaction_but_not_the_tension():
    cable = Cable(8, (PointLoad(6, 4), PointLoad(100, 0)), KnownDepth(3, 4))
    assert (cable.reaction("A"), cable.reaction("B")) == approx((103, 3))
    assert (cable.greatest_tension, cable.length) == approx((5, 10))


@pytest.mark.parametrize("loads", [(), (PointLoad(5, 0),), (PointLoad(-5, 3),)])
@pytest.mark.parametrize("known", [KnownDepth(1, 5), LowestPoint(1)])
def test_a_slack_cable_is_a_mechanism(loads, known):
    with pytest.raises(MechanismError):
        _ = Cable(10, loads, known).pull


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Cable(0, (), LowestPoint(1)), "span must be positive"),
        (lambda: Cable(10, (PointLoad(1, 11),), LowestPoint(1)), "off the span"),
        (lambda: Cable(10, (), LowestPoint(1), drop=2), "below both supports"),
        (lambda: Cable(10, (), KnownDepth(1, 10)), "between its supports"),
        (lambda: Cable(10, (), KnownDepth(1, 5), drop=2), "on the line"),
        (lambda: Cable(10, (PointLoad(1, 5),), LowestPoint(1)).depth(12), "off the cable"),
        (lambda: Catenary.of_length(40, 20, 1), "too short"),
        (lambda: Catenary.of_span(40, 5, 0), "no fixed shape"),
        (lambda: Catenary.of_span(40, -1, 1), "below both supports"),
        (lambda: Tower("saddle", 90), "under 90"),
    ],
)
def test_impossible_geometry_is_refused(build, cause):
    with pytest.raises(QuizgenError, match=cause):
        build()


@pytest.mark.parametrize("drop", [0, 8, -15])
def test_a_catenary_matches_a_chain_of_short_heavy_links(drop):
    catenary = Catenary.of_span(100, 25, 0.3, drop)
    xs = np.linspace(0, 100, 201)
    points = [(x, catenary.depth(x)) for x in xs]
    links = [
        UniformLoad(0.3 * hypot(x1 - x0, y1 - y0) / (x1 - x0), x0, x1)
        for (x0, y0), (x1, y1) in pairwise(points)
    ]
    chain = Cable(100, tuple(links), LowestPoint(25), drop)
    for name in ("pull", "length", "greatest_tension"):
        assert getattr(catenary, name) == approx(getattr(chain, name), rel=1e-4)
    assert catenary.reaction("B") == approx(chain.reaction("B"), rel=1e-4)
    assert catenary.slope(20) == approx(chain.slope(20), rel=1e-4)
    assert Catenary.of_length(catenary.length, 25, 0.3, drop).span == approx(100, rel=1e-10)


def test_a_pulley_keeps_the_tension_and_a_saddle_the_pull():
    angle = radians(40)
    pulley = Tower("pulley", 40).forces(400, 300)
    assert pulley.anchor_tension == approx(500)
    assert pulley.downward == approx(300 + 500 * sin(angle))
    assert pulley.towards_span == approx(400 - 500 * cos(angle))
    saddle = Tower("saddle", 60).forces(400, 300)
    assert (saddle.anchor_tension, saddle.towards_span) == approx((800, 0))
    assert saddle.downward == approx(300 + 400 * sqrt(3))
