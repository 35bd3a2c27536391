PASSWORD = "fictional-password-7"
