"""Applications, decisions and the life of an approval."""
