"""Questions put to a family's data: findings, open options, repairs, rules over sets."""
