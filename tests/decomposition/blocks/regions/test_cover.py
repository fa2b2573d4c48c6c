import numpy as np

from nlsolver.decomposition.blocks.regions.cover import BlockPoint, Cover

IS_INTEGER = np.array([True, False, False])
LOWER, UPPER = np.zeros(3), np.array([3.0, 1.0, 1.0])


def test_the_regions_that_meet_a_box_cover_it_after_any_splits():
    random = np.random.default_rng(0)
    cover = Cover(LOWER, UPPER, np.array([0, 1]), IS_INTEGER)

    def inside(lower, upper):  # on a grid, so that faces are hit
        x = lower + (upper - lower) * random.integers(0, 5, 3) / 4
        return np.where(IS_INTEGER, x.round(), x)

    for _ in range(200):
        lower, upper = np.sort([inside(LOWER, UPPER), inside(LOWER, UPPER)], axis=0)
        region = cover.meeting(lower, upper)[0]
        x = inside(region.lower, region.upper)
        region.point = BlockPoint(0.0, x, x, x)
        cover.narrowed(region, lower, upper).bound = random.random()
        regions = cover.meeting(lower, upper)
        for x in (inside(lower, upper) for _ in range(10)):
            assert any(((region.lower <= x) & (x <= region.upper)).all() for region in regions)
    assert len(cover.regions) > 20


def test_a_split_leaves_the_sub_solve_with_its_point_and_both_parts_the_bound():
    cover = Cover(LOWER, UPPER, np.array([0, 1]), IS_INTEGER)
    (whole,) = cover.regions
    x = np.array([3.0, 0.5, 0.5])
    whole.bound, whole.point = 7.0, BlockPoint(8.0, x, x, x)
    part = cover.narrowed(whole, LOWER, np.array([1.0, 1.0, 1.0]))
    (rest,) = (region for region in cover.regions if region is not part)
    assert (part.upper[0], part.bound, part.point) == (1, 7, None)
    assert (rest.lower[0], rest.bound, rest.key) == (2, 7, whole.key) != (2, 7, part.key)
