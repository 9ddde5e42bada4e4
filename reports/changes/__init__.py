"""What changed between two reports: a revision of COES's, or a what-if."""
