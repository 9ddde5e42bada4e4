"""The four related resolutions."""
