"""A laboratory's register of test cells, instruments, calibrations, span gases and fuel batches."""
