"""Reads, writes, checks and sizes the order codes of linear motion parts."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from configurator.engine.api import build, check, generate, options
    from configurator.engine.replace import convert, replace
    from configurator.library import ConfiguratorError, load_library

__all__ = [
    "ConfiguratorError",
    "build",
    "check",
    "convert",
    "generate",
    "load_library",
    "options",
    "replace",
]

# Imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "ConfiguratorError": "library",
    "load_library": "library",
    "build": "engine.api",
    "check": "engine.api",
    "generate": "engine.api",
    "options": "engine.api",
    "convert": "engine.replace",
    "replace": "engine.replace",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'configurator' has no attribute '{name}'")
    return getattr(import_module(f"configurator.{_HOMES[name]}"), name)
