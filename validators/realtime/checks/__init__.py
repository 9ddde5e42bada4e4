"""Every module here is loaded, and registers its checks."""
