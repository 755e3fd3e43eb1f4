"""What must hold for every scheme."""

from itertools import product
from math import prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import build, check, generate, options
from configurator.codes.reader import read
from configurator.codes.writer import form_for, write
from configurator.engine.findings import broken_rules, verdict_of
from configurator.engine.options import NumberRange
from configurator.library import builtin
from tests.strategies import mangled, orderable_values, retyped, spellable_values

pytestmark = pytest.mark.parametrize("scheme", builtin().scheme_ids, indirect=True)
BRUTE_FORCE_BUDGET = 12_000


@pytest.fixture(scope="module")
def scheme(request):
    return builtin().scheme(request.param)


def test_the_example_is_canonical_and_orderable(scheme):
    result = check(scheme.example)
    assert (result.scheme, result.code) == (scheme.id, scheme.example)
    assert result.verdict in ("valid", "consult")
    assert result.facts.keys() >= {"kind", "model"}


@given(data=st.data())
def test_write_then_parse_gives_the_same_fields(scheme, data):
    values = data.draw(spellable_values(scheme))
    reading = read(scheme, write(scheme, values))
    assert (reading.extent, reading.values) == ("code", values)


@given(data=st.data())
def test_retyping_changes_nothing_and_the_canonical_code_is_stable(scheme, data):
    values = data.draw(orderable_values(scheme))
    code = write(scheme, values)
    canonical, typed = check(code), check(data.draw(retyped(scheme, values)))
    assert (canonical.scheme, canonical.code, canonical.fields) == (scheme.id, code, values)
    assert (typed.code, typed.fields, typed.verdict) == (code, values, canonical.verdict)


def test_generated_codes_have_the_best_verdict_and_can_be_built(scheme):
    best = options(scheme.id).verdict
    assert best in ("valid", "consult")
    for code in generate(scheme.id, count=8, seed=1):
        result = check(code)
        assert result.verdict == best, code
        assert build(scheme.id, result.fields).code == code
        assert all(scheme.meaning(name, result.fields) for name in scheme.fields)


def test_a_code_cut_between_fields_is_never_invalid_unless_it_is_another_whole_code(scheme):
    for code in generate(scheme.id, count=4, seed=2):
        for _, end in check(code).part.spans.values():
            result = check(code[:end], suggest=False)
            assert result.verdict != "invalid" or result.code, code[:end]


@given(data=st.data())
def test_mangled_codes_never_raise(scheme, data):
    text = data.draw(mangled(write(scheme, data.draw(orderable_values(scheme)))))
    result = check(text)
    assert all(0 <= a <= b <= len(text) for f in result.findings for a, b in f.spans)
    if result.verdict in ("invalid", "incomplete"):
        assert any(finding.severity == "error" for finding in result.findings)
    if result.code:
        assert check(result.code, suggest=False).code == result.code


def _domain(field):
    return [*field.values, None] if field.optional else field.values


def _offered(field, offer):
    if not isinstance(offer, NumberRange):
        return set(offer)
    stretches = offer.stretches or [(offer.min, offer.max)]
    offered, ends = set(), iter(stretches)
    low, high = next(ends)
    for value in field.values:
        if value > high:
            low, high = next(ends, (float("inf"),) * 2)
        if low <= value <= high:
            offered.add(value)
    return offered | ({None} if offer.optional else set())


@settings(max_examples=6)
@given(data=st.data())
def test_offered_options_equal_brute_force(scheme, data):
    chosen = data.draw(orderable_values(scheme))
    domains = {}
    for name in data.draw(st.permutations(list(scheme.fields))):
        domain = _domain(scheme.fields[name])
        if len(domain) * prod(map(len, domains.values())) <= BRUTE_FORCE_BUDGET:
            domains[name] = domain
            del chosen[name]
    result = options(scheme.id, chosen)
    tolerated = {finding.rule for finding in check(scheme.example).findings}
    expected = {name: set() for name in domains}
    for combination in product(*domains.values()):
        values = chosen | dict(zip(domains, combination, strict=True))
        broken = broken_rules(scheme.rules, scheme.scope(values))
        if result.verdict == "consult":
            broken = [r for r in broken if r.severity == "error" or r.id not in tolerated]
        if verdict_of(broken) == "valid" and form_for(scheme, values):
            for name in domains:
                expected[name].add(values[name])
    assert {n: _offered(scheme.fields[n], o) for n, o in result.options.items()} == expected
    assert all(rules for reasons in result.excluded.values() for rules in reasons.values())
