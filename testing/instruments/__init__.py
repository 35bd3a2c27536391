"""A laboratory's list of test cells, instruments, calibrations, span gases and fuel batches."""
