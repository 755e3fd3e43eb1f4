"""From a code to its successor, its equivalents and its other forms. See docs/replacing.md."""

from configurator.engine.replace.converting import Conversions, Converted, convert
from configurator.engine.replace.replacing import Replacement, Replacements, replace

__all__ = ["Conversions", "Converted", "Replacement", "Replacements", "convert", "replace"]
