import random
from math import sqrt

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.bridge import Bridge
from quizgen.mechanics.loads import PointLoad, UniformLoad

BAYS = 20


def random_bridge(seed, hinges, spread=True):
    rng = random.Random(seed)
    span = rng.uniform(50, 200)
    bays = rng.sample(range(1, BAYS), rng.randint(1, 4))
    loads = [PointLoad(rng.uniform(10, 300), span * bay / BAYS) for bay in bays]
    if spread:
        loads.append(UniformLoad(rng.uniform(1, 9), *sorted(rng.uniform(0, span) for _ in "ab")))
    return Bridge(span, span / rng.uniform(8, 15), hinges, tuple(loads))


def frame_of(bridge):
    """The cable, hangers and hinged girder as bars, with a joint at each hanger."""
    model = FEModel3D()
    model.add_material("steel", 2e8, 8e7, 0.3, 0)
    model.add_section("bar", 1, 1, 1, 1)
    for i in range(BAYS + 1):
        share, end = i / BAYS, i in (0, BAYS)
        model.add_node(f"G{i}", share * bridge.span, 0, 0)
        model.add_node(f"C{i}", share * bridge.span, 2 + bridge.dip * (1 - 2 * share) ** 2, 0)
        model.def_support(f"G{i}", i == 0, end, True, True, True, False)
        model.def_support(f"C{i}", end, end, True, True, True, True)
    for i in range(BAYS):
        model.add_member(f"girder{i}", f"G{i}", f"G{i + 1}", "steel", "bar")
        model.add_member(f"cable{i}", f"C{i}", f"C{i + 1}", "steel", "bar")
        model.def_releases(f"cable{i}", Rzi=True, Rzj=True)
        if i:
            model.add_member(f"hanger{i}", f"G{i}", f"C{i}", "steel", "bar")
            model.def_releases(f"hanger{i}", Rzi=True, Rzj=True)
    model.def_releases(f"girder{BAYS // 2}", Rzi=True)
    for load in bridge.loads:
        model.add_node_load(f"G{round(load.at / bridge.span * BAYS)}", "FY", -load.force)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(3))
def test_three_hinges_agree_with_a_frame_of_cable_hangers_and_girder(seed):
    bridge = random_bridge(seed, 3, spread=False)
    model = frame_of(bridge)
    assert -model.nodes["C0"].RxnFX["Combo 1"] == approx(bridge.pull, rel=1e-6)
    together = sum(model.nodes[node].RxnFY["Combo 1"] for node in ("C0", "G0"))
    assert together == approx(bridge.live_reaction("A"), rel=1e-6)
    for i in (3, 8, 14):
        theirs = -model.members[f"girder{i}"].moment("Mz", 0)
        assert theirs == approx(bridge.moment(bridge.span * i / BAYS), rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("hinges", [2, 3])
@pytest.mark.parametrize("seed", range(10))
def test_the_part_left_of_any_cut_is_in_equilibrium(seed, hinges):
    bridge = random_bridge(seed, hinges)
    total = sum(load.force for load in bridge.loads)
    assert bridge.live_reaction("A") + bridge.live_reaction("B") == approx(total)
    for share in (0.13, 0.42, 0.77):
        x = share * bridge.span
        force, moment = np.sum([load.left_of(x) for load in bridge.loads], axis=0)
        depth = 4 * bridge.dip * share * (1 - share)
        slope = 4 * bridge.dip * (1 - 2 * share) / bridge.span
        reaction = bridge.live_reaction("A")
        assert bridge.moment(x) == approx(reaction * x - moment - bridge.pull * depth)
        assert bridge.shear(x) == approx(reaction - force - bridge.pull * slope)
    if hinges == 3:
        assert bridge.moment(bridge.span / 2) == approx(0, abs=1e-7)
    else:
        assert 2 * bridge.cable_lift == approx(total)


@pytest.mark.parametrize("hinges", [2, 3])
def test_a_load_over_the_whole_span_does_not_bend_the_girder(hinges):
    bridge = Bridge(100, 10, hinges, (UniformLoad(4, 0, 100),), dead_load=6)
    assert bridge.moment.largest().value == approx(0, abs=1e-8)
    assert (bridge.pull, bridge.live_pull, bridge.cable_lift) == approx((1250, 500, 500))


def test_one_rolling_load_gives_the_classical_peaks():
    bridge = Bridge(160, 12, 3, dead_load=15)
    at = 80 * (1 - 1 / sqrt(3))
    assert bridge.rolling_moment(340, 1) == approx((340 * 160 / (6 * sqrt(3)), at, at), rel=1e-9)
    assert bridge.rolling_moment(340, -1) == approx((-3400, 40, 80), rel=1e-9)
    assert bridge.worst_for_cable(340).cable_load == approx(19.25)


@pytest.mark.parametrize("hinges", [2, 3])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("seed", range(3))
def test_no_position_of_a_rolling_load_beats_the_peak(seed, sign, hinges):
    bridge = random_bridge(seed, hinges)
    peak = bridge.rolling_moment(400, sign)
    assert bridge.with_load(400, peak.load_at).moment(peak.x) == approx(peak.value)
    for at in np.linspace(0, bridge.span, 41):
        tried = (bridge.with_load(400, at).moment * sign).maximum().value
        assert tried <= sign * peak.value + 1e-6


def test_impossible_bridges_are_refused():
    with pytest.raises(QuizgenError, match="2 or 3 hinges"):
        Bridge(100, 10, 4)
    with pytest.raises(QuizgenError, match="dip must be positive"):
        Bridge(100, 0, 3)
    with pytest.raises(MechanismError, match="slack"):
        _ = Bridge(100, 10, 3, (PointLoad(-5, 20),)).pull
