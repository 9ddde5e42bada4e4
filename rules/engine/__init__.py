"""What the rules are written with. It holds no law."""
