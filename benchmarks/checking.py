"""A full check against a bare Lark parse, and against python-stdnum's IBAN check."""

from random import Random

from lark import Lark
from stdnum import iban

from benchmarks.measuring import Figure, side_by_side
from configurator import check, generate
from configurator.library import builtin

SCHEME = "nh-ns-assembly"
ROUNDS, BATCH = 20, 500


def measure() -> list[Figure]:
    codes = generate(SCHEME, count=ROUNDS * BATCH, seed=1)
    bare = Lark(builtin().scheme(SCHEME).grammar.file.text, parser="lalr")
    random = Random(1)
    accounts = [f"{random.randrange(10**18):018}" for _ in codes]
    ibans = [f"DE{iban.calc_check_digits(f'DE00{account}')}{account}" for account in accounts]
    assert check(codes[0]).verdict == "valid" and iban.is_valid(ibans[0])

    def over(work, texts):
        def run(round_):
            for text in texts[round_ * BATCH : (round_ + 1) * BATCH]:
                work(text)

        return run

    contenders = over(check, codes), over(bare.parse, codes), over(iban.validate, ibans)
    ours, parse, stdnum = (t / BATCH * 1e6 for t in side_by_side(ROUNDS, *contenders))
    return [
        Figure("check / bare Lark LALR parse", ours / parse, f"{ours:.0f} / {parse:.0f} us", 2),
        Figure("check / python-stdnum IBAN check", ours / stdnum, f"{ours:.0f} / {stdnum:.0f} us"),
    ]
