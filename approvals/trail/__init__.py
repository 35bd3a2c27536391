"""Reading and exporting the audit trail of a case."""
