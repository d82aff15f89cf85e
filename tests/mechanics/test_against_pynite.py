"""Seeded random structures, solved here and by PyNite's finite elements."""

import math
import random
from itertools import combinations, pairwise

import pytest
from Pynite import FEModel3D

from quizgen.mechanics.arch import Arch, Elasticity, Push
from quizgen.mechanics.beam import Beam, Support
from quizgen.mechanics.curved_beam import CurvedBeam
from quizgen.mechanics.frame import Frame
from quizgen.mechanics.loads import PointLoad, UniformLoad
from quizgen.mechanics.rib import CircularArc, Parabola
from quizgen.mechanics.truss import Truss

SEEDS = range(6)
COMBO = "Combo 1"


def model(nodes, members, area=1.0, torsion=1.0, free=("DX", "DY", "RZ")):
    """``members`` maps a pair of nodes to its EI. Only the freedoms in ``free`` can move."""
    fem = FEModel3D()
    fem.add_material("unit", 1.0, 1.0, 0.3, 0.0)
    for name, place in nodes.items():
        fem.add_node(str(name), *place, *[0.0] * (3 - len(place)))
        hold(fem, name, free)
    for (start, end), bending in members.items():
        fem.add_section(f"{start}-{end}", area, bending, bending, torsion)
        fem.add_member(f"{start}-{end}", str(start), str(end), "unit", f"{start}-{end}")
    return fem


def hold(fem, node, free):
    fem.def_support(str(node), *(axis not in free for axis in ("DX", "DY", "DZ", "RX", "RY", "RZ")))


def solve(fem):
    fem.analyze_linear(check_stability=False, sparse=False)
    return fem.nodes


@pytest.mark.parametrize("seed", SEEDS)
def test_continuous_beam_with_settlement_and_a_hinge(seed):
    chance = random.Random(seed)
    xs = [0.0]
    for _ in range(5):
        xs.append(xs[-1] + chance.uniform(2, 6))
    rigidities = [chance.uniform(1e4, 5e4) for _ in range(5)]
    sink, fixed_end, hinged = chance.uniform(0, 0.02), seed % 2 == 0, seed % 3 == 0
    supports = (
        Support(0, fixed_end),
        Support(xs[1], settlement=sink),
        Support(xs[3]),
        Support(xs[4]),
    )
    beam = Beam(xs[5], supports, (xs[2],) * hinged, tuple(zip(xs, rigidities, strict=False)))
    fem = model(
        {i: (x, 0) for i, x in enumerate(xs)}, {(i, i + 1): ei for i, ei in enumerate(rigidities)}
    )
    for node in (0, 1, 3, 4):
        hold(fem, node, () if fixed_end and not node else ("RZ",))
    fem.def_node_disp("1", "DY", -sink)
    if hinged:
        fem.def_releases("1-2", Rzj=True)
    loads = []
    for i, (start, end) in enumerate(pairwise(xs)):
        at, first, last = sorted(chance.uniform(0, end - start) for _ in range(3))
        force, intensity = chance.uniform(-20, 80), chance.uniform(1, 20)
        loads += [PointLoad(force, start + at), UniformLoad(intensity, start + first, start + last)]
        fem.add_member_pt_load(f"{i}-{i + 1}", "Fy", -force, at)
        fem.add_member_dist_load(f"{i}-{i + 1}", "Fy", -intensity, -intensity, first, last)
    nodes, loaded = solve(fem), beam.under(loads)
    assert loaded.reactions == pytest.approx([nodes[n].RxnFY[COMBO] for n in "0134"], rel=1e-7)
    assert loaded.moment(xs[3] + 1) == pytest.approx(
        -fem.members["3-4"].moment("Mz", 1.0), rel=1e-7
    )
    assert loaded.rotations[2] == pytest.approx(-nodes["3"].RZ[COMBO], rel=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("axes", ["xy", "xyz"])
def test_truss_with_redundant_members(seed, axes):
    chance = random.Random(seed)
    joints = {name: tuple(chance.uniform(0, 8) for _ in axes) for name in "ABCDEFG"}
    held = "ABC"[: len(axes)]
    members = tuple(pair for pair in combinations(joints, 2) if pair[1] not in held)
    loads = {name: tuple(chance.uniform(-50, 50) for _ in axes) for name in "EFG"}
    fem = model(joints, dict.fromkeys(members, 1.0), free=[f"D{axis.upper()}" for axis in axes])
    for name in fem.members:
        fem.def_releases(name, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    for name in held:
        hold(fem, name, ())
    for name, load in loads.items():
        for axis, size in zip(axes, load, strict=True):
            fem.add_node_load(name, f"F{axis.upper()}", size)
    nodes, loaded = solve(fem), Truss(joints, members, dict.fromkeys(held, axes)).under(loads)
    expected = [-fem.members[f"{a}-{b}"].axial(0.0) for a, b in members]
    assert list(loaded.forces.values()) == pytest.approx(expected, rel=1e-6, abs=1e-6)
    assert loaded.reactions["A"][1] == pytest.approx(nodes["A"].RxnFY[COMBO], rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_gable_frame(seed):
    chance = random.Random(seed)
    span, height = chance.uniform(4, 10), chance.uniform(3, 6)
    joints = {
        "A": (0, 0),
        "B": (0, height),
        "C": (span / 3, height + 2),
        "D": (span, height),
        "E": (span, 1),
    }
    loads = {name: (chance.uniform(-20, 20), chance.uniform(-50, 0)) for name in "BCD"}
    fem = model(joints, dict.fromkeys(pairwise(joints), 1.0), area=50.0)
    hold(fem, "A", ())
    hold(fem, "E", ("RZ",))
    for name, (x, y) in loads.items():
        fem.add_node_load(name, "FX", x)
        fem.add_node_load(name, "FY", y)
    foot = solve(fem)["A"]
    loaded = Frame(joints, tuple(pairwise(joints)), {"A": "xyr", "E": "xy"}, 50.0).under(loads)
    assert loaded.reactions["A"][:2] == pytest.approx(
        (foot.RxnFX[COMBO], foot.RxnFY[COMBO]), rel=1e-7
    )
    assert loaded.end_moments["A", "B"] == pytest.approx(-foot.RxnMZ[COMBO], rel=1e-7)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("hinges", [0, 2, 3])
def test_arch_as_a_chain_of_straight_members(seed, hinges):
    chance, count = random.Random(seed), 80
    span, rise = chance.uniform(20, 50), chance.uniform(5, 8)
    rib = CircularArc(span, rise) if seed % 2 else Parabola(span, rise, chance.uniform(-2, 2))
    xs = [rib.crown * 2 * i / count for i in range(count // 2)]
    xs += [rib.crown + (span - rib.crown) * 2 * i / count for i in range(count // 2 + 1)]
    secant = seed < 2
    bending = {
        (i, i + 1): 1 / math.cos(rib.angle((a + b) / 2)) if secant else 1.0
        for i, (a, b) in enumerate(pairwise(xs))
    }
    fem = model({i: (x, rib.height(x)) for i, x in enumerate(xs)}, bending, area=1e6)
    for end in (0, count):
        hold(fem, end, ("RZ",) if hinges else ())
    if hinges == 3:
        fem.def_releases(f"{count // 2 - 1}-{count // 2}", Rzj=True)
    down, side = chance.randrange(10, 70), chance.randrange(10, 70)
    fem.add_node_load(str(down), "FY", -100)
    fem.add_node_load(str(side), "FX", 30)
    foot = solve(fem)["0"]
    arch = Arch(
        rib, hinges, (PointLoad(100, xs[down]),), (Push(30, xs[side]),), Elasticity(secant=secant)
    )
    # Eighty chords stand within about 0.05% of the load from the true curve.
    assert (arch.thrust(), arch.reaction("A")) == pytest.approx(
        (foot.RxnFX[COMBO], foot.RxnFY[COMBO]), abs=0.05
    )
    assert arch.section(0).moment == pytest.approx(-foot.RxnMZ[COMBO], abs=0.05 * rise)


@pytest.mark.parametrize("seed", range(4))
def test_curved_beam_as_a_chain_of_straight_members(seed):
    chance, count = random.Random(seed), 90
    radius, angle, torsion = chance.uniform(2, 6), chance.uniform(90, 200), chance.uniform(0.4, 1)
    turns = [math.radians(angle * i / count) for i in range(count + 1)]
    nodes = {i: (radius * math.cos(t), 0, radius * math.sin(t)) for i, t in enumerate(turns)}
    fem = model(
        nodes, dict.fromkeys(pairwise(nodes), 1.0), torsion=torsion, free=("DY", "RX", "RZ")
    )
    hold(fem, 0, ())
    hold(fem, 70, ("RX", "RZ"))
    loaded = chance.randrange(20, 55)
    fem.add_node_load(str(loaded), "FY", -10)
    for name in fem.members:
        fem.add_member_dist_load(name, "FY", -2, -2)
    solved = solve(fem)
    loads = (PointLoad(10, angle * loaded / count), UniformLoad(2, 0, angle))
    beam = CurvedBeam(
        radius, angle, (Support(0, True), Support(angle * 70 / count)), loads, 1.0, torsion
    )
    assert beam.reaction(1) == pytest.approx(solved["70"].RxnFY[COMBO], rel=1e-3)
    assert abs(beam.section(0).moment) == pytest.approx(abs(solved["0"].RxnMX[COMBO]), rel=1e-3)
    assert beam.deflection(angle * loaded / count) == pytest.approx(
        -solved[str(loaded)].DY[COMBO], rel=2e-3
    )
