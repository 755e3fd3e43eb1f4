"""Open options of partial NH/NS assemblies, from the engine and from OR-Tools CP-SAT.

CP-SAT gets the same rules as tables of allowed values, built before the clock starts. It runs
on one worker, skips every value that an earlier solution has proved, and names no rules.
"""

from itertools import product
from random import Random

from ortools.sat.python import cp_model

from benchmarks.measuring import Figure, seconds
from configurator import check, generate, options
from configurator.engine.options import NumberRange
from configurator.library import builtin

SCHEME = builtin().scheme("nh-ns-assembly")
QUESTIONS, WARM_UP = 40, 40
TENTHS = 10
SYMBOLS = {name: list(f.values) for name, f in SCHEME.fields.items() if not f.is_range}
RANGES = {name: f.values for name, f in SCHEME.fields.items() if f.is_range}


def combinations(names):
    """Each combination of the fields' values, as their indexes and as a scope."""
    for indexes in product(*(range(len(SYMBOLS[name])) for name in names)):
        values = {name: SYMBOLS[name][i] for name, i in zip(names, indexes, strict=True)}
        yield indexes, SCHEME.scope(values)


def build_model():
    model = cp_model.CpModel()
    var = {name: model.new_int_var(0, len(values) - 1, name) for name, values in SYMBOLS.items()}
    var |= {name: model.new_int_var(values[0], values[-1], name) for name, values in RANGES.items()}
    for rule in SCHEME.rules:
        if rule.severity != "note" and RANGES.keys().isdisjoint(rule.reads):
            kept = [key for key, scope in combinations(rule.reads) if not rule.broken(scope)]
            model.add_allowed_assignments([var[name] for name in rule.reads], kept)

    def tabled(figure, names):
        rows = [(*key, round(s[figure] * TENTHS)) for key, s in combinations(names) if s[figure]]
        result = model.new_int_var(0, max(row[-1] for row in rows), figure)
        model.add_allowed_assignments([*(var[name] for name in names), result], rows)
        return result

    model.add(TENTHS * var["length"] <= tabled("max_length", ["series", "size", "material"]))
    occupied = model.new_int_var(0, TENTHS * RANGES["length"][-1], "occupied")
    block = tabled("block_length", ["series", "size", "style", "accuracy"])
    model.add_multiplication_equality(occupied, [var["blocks"], block])
    model.add(occupied <= TENTHS * var["length"])
    return model, var


def cp_sat_options(base, var, chosen):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    proved = {name: set() for name in SYMBOLS if name not in chosen}

    def solve(configure):
        model = base.clone()
        for name, value in chosen.items():
            model.add(var[name] == (SYMBOLS[name].index(value) if name in SYMBOLS else value))
        configure(model)
        if solver.solve(model) != cp_model.OPTIMAL:
            return False
        for name, indexes in proved.items():
            indexes.add(solver.value(var[name]))
        return True

    answer = {}
    for name in RANGES.keys() - chosen.keys():
        ends = []
        for sign in (1, -1):
            solve(lambda model, n=name, s=sign: model.minimize(s * var[n]))
            ends.append(solver.value(var[name]))
        answer[name] = tuple(ends)
    for name, indexes in proved.items():
        while solve(lambda model, n=name: [model.add(var[n] != i) for i in proved[n]]):
            pass
        answer[name] = [SYMBOLS[name][index] for index in sorted(indexes)]
    return answer


def partial_choices(count):
    """Different choices of one to five fields, each from a valid code."""
    random, found = Random(1), {}
    for code in generate(SCHEME.id, count=4 * count, seed=1, series="NH"):
        fields = check(code).fields
        names = random.sample(sorted(fields.keys() - {"serial", "series"}), random.randint(0, 4))
        chosen = {name: fields[name] for name in ["series", *sorted(names)]}
        found[tuple(chosen.items())] = chosen
    return list(found.values())[:count]


def measure() -> list[Figure]:
    base, var = build_model()
    questions = partial_choices(WARM_UP + QUESTIONS)
    for chosen in questions[:WARM_UP]:
        options(SCHEME.id, chosen)
    ours = theirs = 0.0
    for chosen in questions[WARM_UP:]:
        answers = []
        ours += seconds(lambda c=chosen, a=answers: a.append(options(SCHEME.id, c).options))
        theirs += seconds(lambda c=chosen, a=answers: a.append(cp_sat_options(base, var, c)))
        engine = {
            n: (o.min, o.max) if isinstance(o, NumberRange) else o for n, o in answers[0].items()
        }
        if engine != answers[1]:
            raise SystemExit(f"The answers differ for {chosen}: {engine} and {answers[1]}")
    detail = f"{theirs / QUESTIONS * 1000:.0f} / {ours / QUESTIONS * 1000:.1f} ms, same answers"
    return [Figure("CP-SAT / open options", theirs / ours, detail, at_least=20)]
