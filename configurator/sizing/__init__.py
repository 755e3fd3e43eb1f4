"""Life, static safety and the other limits of a part or of a whole axis."""
