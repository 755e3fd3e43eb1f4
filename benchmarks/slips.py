"""How often one slip in a code leads back to that code, and what the suggestions cost.

Run `python benchmarks/slips.py`. Every scheme gives the same number of generated codes, and each
code gets one slip of each kind that it can have, at a random place.
"""

import argparse
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from random import Random
from statistics import mean, median
from time import process_time

from configurator import check, generate
from configurator.library import builtin

LOOK_ALIKE = dict(zip("O0I1S5B8Z2", "0O1I5S8B2Z", strict=True))
KINDS = ("look-alike", "swapped", "lost", "doubled")
FIRST_FEW = 3
# Every timing is the least of a few, to leave out loading and other work on the machine.
REPEATS = 3


@dataclass
class Measures:
    # By kind of slip: `found`, `missed`, `harmless` (reads as the same code), `other` (is valid).
    outcomes: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    # The slipped text and the code meant.
    misses: list[tuple[str, str]] = field(default_factory=list)
    # The time that suggestions add, in checks of the valid code that was meant.
    costs: list[float] = field(default_factory=list)

    def counts(self, kind: str | None = None) -> Counter[str]:
        return self.outcomes[kind] if kind else sum(self.outcomes.values(), Counter())

    def share(self, kind: str | None = None, *, of_all: bool = False) -> float:
        """Found among the slips that show; `of_all` counts other valid codes as missed."""
        counts = self.counts(kind)
        return counts["found"] / (counts["found"] + counts["missed"] + of_all * counts["other"])


def slips_of(code: str, kind: str) -> list[str]:
    """Every text that one slip of this kind makes of the code, in its hyphens and spaces too."""
    cuts = [(code[:i], code[i], code[i + 1 :]) for i in range(len(code))]
    texts = {
        "look-alike": [a + LOOK_ALIKE[c] + b for a, c, b in cuts if c in LOOK_ALIKE],
        "swapped": [a + b[0] + c + b[1:] for a, c, b in cuts if b],
        "lost": [a + b for a, _, b in cuts],
        "doubled": [a + c + c + b for a, c, b in cuts],
    }
    return [text for text in texts[kind] if text != code]


def seconds(text: str, *, suggest: bool) -> float:
    times = []
    for _ in range(REPEATS):
        start = process_time()
        check(text, suggest=suggest)
        times.append(process_time() - start)
    return min(times)


def measure(codes_a_scheme: int = 30, seed: int = 1, *, timed: bool = True) -> Measures:
    random, measures = Random(seed), Measures()
    for scheme_id in builtin().scheme_ids:
        codes = generate(scheme_id, count=codes_a_scheme, seed=seed)
        for index in range(codes_a_scheme):
            code = codes[index % len(codes)]
            for kind in KINDS:
                if texts := slips_of(code, kind):
                    _try(measures, kind, code, random.choice(texts), timed=timed)
    return measures


def _try(measures: Measures, kind: str, code: str, text: str, *, timed: bool) -> None:
    start = process_time()
    result = check(text)
    first_time = process_time() - start
    if result.code == code:
        outcome = "harmless"
    elif result.verdict == "valid":
        outcome = "other"
    elif code in [each.code for each in result.suggestions[:FIRST_FEW]]:
        outcome = "found"
    else:
        outcome = "missed"
        measures.misses.append((text, code))
    measures.outcomes[kind][outcome] += 1
    if timed and outcome in ("found", "missed"):
        # Not repeated: a second time would find the solver's answers remembered.
        added = first_time - seconds(text, suggest=False)
        measures.costs.append(added / seconds(code, suggest=False))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--codes", type=int, default=30, help="codes a scheme")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="list the slips that were missed")
    arguments = parser.parse_args()
    # Loads every scheme, so that loading is not taken for the cost of one text.
    measure(2, arguments.seed + 1, timed=False)
    measures = measure(arguments.codes, arguments.seed)
    if arguments.misses:
        print(*(f"{text}  for  {code}" for text, code in measures.misses), sep="\n")
    print("slip          found  missed  other  harmless   share  of all")
    for kind in (*KINDS, None):
        counts = measures.counts(kind)
        print(
            f"{kind or 'all':12}{counts['found']:7}{counts['missed']:8}{counts['other']:7}"
            f"{counts['harmless']:10}{measures.share(kind):8.1%}"
            f"{measures.share(kind, of_all=True):8.1%}"
        )
    print(
        f"\nfound: the code meant is among the first {FIRST_FEW} suggestions.\n"
        "missed: it is not, whether the text is invalid, incomplete, consult or unknown.\n"
        "other: the slip gives another valid code, which no check can notice.\n"
        "harmless: the text still reads as the code meant; left out of both shares.\n"
        "share: found / (found + missed). of all: counts `other` as missed too."
    )
    costs = sorted(measures.costs)
    print(
        f"\nSuggestions cost, in checks of the valid code: median {median(costs):.0f}, "
        f"mean {mean(costs):.0f}, 99th percentile {costs[len(costs) * 99 // 100]:.0f}."
    )


if __name__ == "__main__":
    main()
