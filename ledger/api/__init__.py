"""What every REST route shares: errors, parsing, paging and their description."""
