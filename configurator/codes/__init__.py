"""Text to fields and back: normalise, read, write."""
