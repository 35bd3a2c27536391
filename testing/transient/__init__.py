"""ETC and ELR tests in the application: curve, log, charts, and the report that gathers an engine's tests."""
