"""Files as people save them in, typed rows that remember their cell out."""
