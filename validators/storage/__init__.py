"""Storage equipment and its links (7)."""
