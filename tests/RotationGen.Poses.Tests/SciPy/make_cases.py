"""Writes cases.txt beside this file: seeded poses, and what SciPy's RigidTransform makes of them.

Each line is a member's name, then groups of numbers parted by '|'. The last group is the answer. A pose is x y z w tx ty tz.
"""
from pathlib import Path

import numpy as np
import scipy
from scipy.spatial.transform import RigidTransform, Rotation

random = np.random.default_rng(21)
lines = [f"# Made by make_cases.py with SciPy {scipy.__version__}."]


def numbers(group):
    return np.concatenate([group.rotation.as_quat(), group.translation], axis=-1) if isinstance(group, RigidTransform) else group


def case(name, *groups):
    lines.append(" | ".join([name] + [" ".join(repr(float(x)) for x in np.ravel(numbers(group))) for group in groups]))


def pose():
    return RigidTransform.from_components(random.normal(size=3), Rotation.random(random_state=random))


for _ in range(4):
    a, b, point = pose(), pose(), random.normal(size=3)
    case("Then", a, b, b * a)
    case("Inverse", a, a.inv())
    case("RelativeTo", a, b, b.inv() * a)
    case("TransformPoint", a, point, RigidTransform.from_translation(a.apply(point)))
    case("InverseTransformPoint", a, point, RigidTransform.from_translation(a.apply(point, inverse=True)))
    case("FromMatrix", a.as_matrix(), a)

    weights = random.uniform(0.2, 3, size=5)
    poses = RigidTransform.from_components(random.normal(size=(5, 3)), a.rotation * Rotation.from_rotvec(random.normal(size=(5, 3)) * 0.6))
    case("Mean", poses, weights, poses.mean(weights))

    source = random.normal(size=(5, 3)) + 10
    target = a.apply(source) + 0.1 * random.normal(size=(5, 3))
    source_centre, target_centre = (np.average(points, axis=0, weights=weights) for points in (source, target))
    rotation = Rotation.align_vectors(target - target_centre, source - source_centre, weights)[0]
    case("Align", source, target, weights, RigidTransform.from_components(target_centre - rotation.apply(source_centre), rotation))

Path(__file__).with_name("cases.txt").write_text("\n".join(lines) + "\n")
