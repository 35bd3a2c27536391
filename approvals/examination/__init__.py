"""The pages and routes on which an application is read, examined and decided."""
