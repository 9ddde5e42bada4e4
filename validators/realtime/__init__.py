"""Per-second records, streamed through polars."""
