"""What an organisation keeps to itself about a case or a test: who works on it, by when, and internal notes."""
