# Collecting these for doctests would register the made-up law in every test process.
collect_ignore = ["case.py", "edition.py", "models.py", "settings.py"]
