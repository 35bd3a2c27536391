"""Bringing in the register that an authority kept before."""
