"""A family's engines from a spreadsheet, through the one table reader. It needs no database."""
