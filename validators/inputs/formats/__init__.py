"""Each file format, into sheets of raw cells."""
