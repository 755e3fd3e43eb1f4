"""What the desk works out for one keystroke: a check with suggestions, and what may come next."""

from functools import partial
from statistics import quantiles

from benchmarks.measuring import Figure, seconds
from configurator import check, generate
from configurator.engine.next_steps import next_steps
from configurator.library import builtin

CODES_A_SCHEME = 10


def answer(text: str) -> None:
    check(text)
    next_steps(text, builtin())


def measure(seed: int = 1) -> list[Figure]:
    """Types codes of every scheme. A text that was typed before is not counted again."""
    codes = [
        code
        for scheme_id in builtin().scheme_ids
        for code in generate(scheme_id, count=CODES_A_SCHEME, seed=seed)
    ]
    texts = dict.fromkeys(code[:end] for code in codes for end in range(1, len(code) + 1))
    times = [1000 * seconds(partial(answer, text)) for text in texts]
    percentile = [0, *quantiles(times, n=100)]
    detail = (
        f"{len(times)} keystrokes; median {percentile[50]:.1f}, "
        f"99th percentile {percentile[99]:.0f}, longest {max(times):.0f} ms"
    )
    return [Figure("keystroke, 95th percentile", percentile[95], detail, 16, unit="ms")]
