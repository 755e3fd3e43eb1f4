"""Reads bills of materials, verifies their lines and sets, and writes reports."""
