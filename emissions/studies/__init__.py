"""Calculations over several tests: conformity, durability and equivalence."""
