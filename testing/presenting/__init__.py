"""Records and results as plain JSON tables, which the page, the report and the workbook all print."""
