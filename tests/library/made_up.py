"""The made-up family of docs/adding-a-family.md, written out exactly as the page gives it."""

from pathlib import Path

from tests.docs.pages import ROOT, examples

FILES = {
    Path(example.file).relative_to("acme"): example.text
    for example in examples(ROOT / "docs" / "adding-a-family.md")
    if example.file
}


def write_family(folder, *replacements):
    """Write the family into `folder`, with each (old, new) replaced in the file that has it."""
    texts = dict(FILES)
    for old, new in replacements:
        name = next(name for name, text in texts.items() if old in text)
        texts[name] = texts[name].replace(old, new, 1)
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
