"""The arithmetic that every rolling part shares: mean load and rated life."""

from collections.abc import Sequence
from math import inf

from configurator.library import Library

VARIATIONS_TABLE = "varying_loads"


def variation_share(library: Library, variation: str) -> float:
    """How far the mean of a varying load lies from its least value toward its greatest."""
    row = library.table(VARIATIONS_TABLE).find(variation=variation)
    return float(row["greatest"] / (row["least"] + row["greatest"])) if row else 1


def mean_load(loads: Sequence[float], distances: Sequence[float], exponent: float) -> float:
    """The steady load that wears as much as stepped ones: (sum F^p L / sum L)^(1/p).

    >>> round(mean_load([100, 200], [1, 1], 3), 1)
    165.1
    """
    wear = sum(load**exponent * way for load, way in zip(loads, distances, strict=True))
    return float((wear / sum(distances)) ** (1 / exponent))


def life_ratio(rating: float, load: float, exponent: float) -> float:
    """Life in units of the rating's basis: (C / P)^p. OBR's example of a guide, in km:

    >>> round(50 * life_ratio(0.81 * 1775, 1.5 * 250, 3))
    2818
    """
    return ratio(rating, load) ** exponent if load else inf


def ratio(capacity: float, demand: float) -> float:
    return capacity / demand if demand else inf
