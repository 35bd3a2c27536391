"""The browser form of a record, generated from the record's own declaration. Each input is named by its place."""
