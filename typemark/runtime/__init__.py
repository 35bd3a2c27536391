"""Starting the product: the data folder, the web server, workers and the scheduler."""
