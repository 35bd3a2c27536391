"""Evidence that this installation calculates correctly: reference cases and published figures."""
