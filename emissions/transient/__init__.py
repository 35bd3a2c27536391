"""The transient tests of Regulation No. 49: the ETC and the ELR smoke test."""
