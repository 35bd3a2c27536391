"""The audit trail, guarded transitions, durable jobs and stored files."""
