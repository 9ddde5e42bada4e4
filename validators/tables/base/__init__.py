"""What tables are declared with, and what holds their rows once read."""
