"""One engine from the series, then the enlarged sample."""
