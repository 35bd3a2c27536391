"""Test-bed files: uploaded, mapped once for each bed, and imported into a test's record."""
