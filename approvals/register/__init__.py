"""The register: search, timeline, export, import, public pages, and telling the other authorities."""
