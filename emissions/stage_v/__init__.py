"""EU Stage V tests of diesel engines: discrete modes, ramped cycles and the NRTC, by the mass-based method."""
