"""One R49 report over the ESC, ELR and ETC of one engine."""
