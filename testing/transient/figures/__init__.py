"""What the page and the report draw of a transient test."""
