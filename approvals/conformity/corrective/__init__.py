"""What follows a failure: the holder restores conformity, or the approval is withdrawn."""
