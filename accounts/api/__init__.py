"""The base of every REST route, and the routes of organisations."""
