"""The pages about tests."""
