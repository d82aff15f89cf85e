"""Equilibrium, symmetry, reciprocity and brute force."""

import math
import random

import pytest

from quizgen.errors import MechanismError
from quizgen.mechanics.arch import Arch, Elasticity
from quizgen.mechanics.beam import Beam, Support
from quizgen.mechanics.beam_peaks import absolute_moment
from quizgen.mechanics.curved_beam import CurvedBeam
from quizgen.mechanics.frame import Frame
from quizgen.mechanics.loads import PointLoad, UniformLoad
from quizgen.mechanics.moving import AnyExtent, Train, effect
from quizgen.mechanics.rib import CircularArc, Parabola
from quizgen.mechanics.truss import Truss

TWO_SPANS = Beam(17, (Support(0, fixed=True), Support(6), Support(14)))


@pytest.mark.parametrize("seed", range(5))
def test_a_beam_balances_and_its_influence_lines_give_the_same_effects(seed):
    chance = random.Random(seed)
    loads = [PointLoad(chance.uniform(5, 50), chance.uniform(0, 17)) for _ in range(3)]
    loads.append(UniformLoad(7, *sorted(chance.uniform(0, 17) for _ in range(2))))
    loaded, x = TWO_SPANS.under(loads), chance.uniform(0, 17)
    assert sum(loaded.reactions) == pytest.approx(sum(load.force for load in loads))
    assert loaded.moment(17) == pytest.approx(0, abs=1e-8)
    assert effect(TWO_SPANS.moment_line(x), loads) == pytest.approx(loaded.moment(x), abs=1e-8)
    assert effect(TWO_SPANS.shear_line(x), loads) == pytest.approx(loaded.shear(x), abs=1e-8)


def test_sinking_one_support_loads_another_as_much_as_the_other_way_round():
    def sunk(index):
        places = (0, 6, 14, 19)
        return Beam(
            19, tuple(Support(x, settlement=i == index) for i, x in enumerate(places))
        ).under([])

    assert sunk(1).reactions[3] == pytest.approx(sunk(3).reactions[1])
    assert abs(sunk(1).reactions[3]) > 1e-3


def test_a_curved_beam_obeys_maxwells_theorem():
    def under(angle):
        return CurvedBeam(
            4, 150, (Support(0, True), Support(150)), (PointLoad(1, angle),), 3.0, 2.0
        )

    assert under(40).deflection(110) == pytest.approx(under(110).deflection(40))


@pytest.mark.parametrize("beam", [Beam(12, (Support(0), Support(12))), TWO_SPANS])
def test_the_absolute_moment_is_just_above_the_best_of_a_fine_grid(beam):
    forces, offsets, best = (60, 110, 40), (0, 2, 5.5), 0
    for step in range(-600, 1700, 4):
        wheels = [PointLoad(p, step / 100 + e) for p, e in zip(forces, offsets, strict=True)]
        loaded = beam.under([wheel for wheel in wheels if 0 <= wheel.at <= beam.length])
        best = max([best, *(loaded.section(wheel.at)[1] for wheel in loaded.loads)])
    assert best - 1e-9 <= absolute_moment(beam, 1, Train(forces, (2, 3.5))).value <= best * 1.001


def test_pattern_loading_gives_the_textbook_span_moment():
    beam = Beam(20, (Support(0), Support(10), Support(20)))
    assert absolute_moment(beam, 1, AnyExtent(1)).value == pytest.approx(49 / 512 * 100)


@pytest.mark.parametrize("hinges", [0, 2, 3])
def test_a_mirrored_load_mirrors_an_arch(hinges):
    left, right = (Arch(CircularArc(20, 6), hinges, (PointLoad(10, x),)) for x in (4, 16))
    assert left.reaction("A") == pytest.approx(right.reaction("B"))
    assert left.section(7).moment == pytest.approx(right.section(13).moment)


def test_a_two_hinged_semicircle_has_the_thrust_w_over_pi():
    arch = Arch(CircularArc(10, 5), 2, (PointLoad(10, 5),), elasticity=Elasticity(secant=False))
    assert arch.thrust() == pytest.approx(10 / math.pi)


@pytest.mark.parametrize("hinges", [0, 2, 3])
def test_a_parabola_under_a_full_uniform_load_has_no_moment(hinges):
    arch = Arch(Parabola(30, 5, 2), hinges, (UniformLoad(8, 0, 30),))
    assert arch.moment.largest().value == pytest.approx(0, abs=1e-7)


SQUARE = {"A": (0, 0), "B": (1, 0), "C": (1, 1), "D": (0, 1)}
SIDES = (("A", "B"), ("B", "C"), ("C", "D"), ("D", "A"))


@pytest.mark.parametrize(
    "solve",
    [
        lambda: Beam(8, (Support(0), Support(8)), hinges=(3,)).under([]),
        lambda: Beam(8, (Support(4),)).under([]),
        lambda: Truss(SQUARE, SIDES, {"A": "xy", "B": "y"}).under({}),
        lambda: Truss(
            {"A": (0, 0), "B": (1, 0), "C": (2, 0)}, SIDES[:2], {"A": "xy", "C": "xy"}
        ).under({}),
        lambda: Frame(SQUARE, SIDES[:3], {"A": "y", "B": "y"}).under({}),
        lambda: CurvedBeam(3, 180, (Support(0), Support(180))).reaction(0),
    ],
)
def test_a_mechanism_is_named_as_one(solve):
    with pytest.raises(MechanismError, match="is a mechanism"):
        solve()
