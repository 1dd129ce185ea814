"""What opens on top of the screens."""
