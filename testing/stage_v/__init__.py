"""What the page and the report state of an EU Stage V test."""
