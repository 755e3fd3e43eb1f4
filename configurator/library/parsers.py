"""Builds Lark parsers."""

from lark import Lark


def cached_parser(grammar: str) -> Lark:
    return Lark(grammar, parser="lalr", maybe_placeholders=False)
