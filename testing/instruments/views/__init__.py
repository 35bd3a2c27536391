"""The pages of the equipment list."""
