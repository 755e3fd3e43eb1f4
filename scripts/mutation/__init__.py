"""The parts of scripts.mutate_rules."""
