"""Reads the tables of a Markdown page, or its lists if it has no table."""

import re
from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.token import Token

from configurator.bom.reading.sheets import Row, RowKind

_STRIKE_TAG = re.compile(r"<(/?)(s|del|strike)>", re.IGNORECASE)


def markdown_rows(text: str) -> Iterator[Row]:
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(text)
    has_table = any(token.type == "table_open" for token in tokens)
    has_list = any(token.type == "list_item_open" for token in tokens)
    row = Row(0, [])
    for before, token in zip([*tokens[:1], *tokens], tokens, strict=False):
        number = token.map[0] + 1 if token.map else 0
        if token.type == "tr_open":
            row = Row(number, [], "header" if before.type == "thead_open" else "cells")
        elif token.type == "tr_close":
            yield row
        elif before.type in ("th_open", "td_open"):
            kept, struck = _texts(token)
            row.cells.append(kept if kept.strip() else struck and f"~~{struck}~~")
        elif token.type in ("inline", "fence", "code_block"):
            kind: RowKind = "prose" if has_table or (has_list and token.level < 2) else "cells"
            if before.type == "heading_open":
                kind = "heading"
            content = _texts(token)[0] if token.type == "inline" else token.content
            for offset, line in enumerate(content.split("\n"), token.type == "fence"):
                if line.strip():
                    yield Row(number + offset, [re.sub(r"^\[[ xX]\] ", "", line)], kind)


def _texts(inline: Token) -> tuple[str, str]:
    """The text as it is shown, and apart from it the text that is struck out."""
    texts = ["", ""]
    depth = 0
    for child in inline.children or ():
        tag = _STRIKE_TAG.fullmatch(child.content) if child.type == "html_inline" else None
        if child.type in ("s_open", "s_close"):
            depth += child.nesting
        elif tag:
            depth += -1 if tag[1] else 1
        elif child.type in ("text", "code_inline"):
            texts[depth > 0] += child.content
        elif child.type.endswith("break") or child.content.lower().startswith("<br"):
            texts[depth > 0] += "\n"
    return texts[0], texts[1]
