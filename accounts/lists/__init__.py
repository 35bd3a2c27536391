"""Working tables: the one way in which pages list, sort, count and page rows."""
