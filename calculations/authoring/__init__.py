"""From what an instructor writes to a ``Method``. No Django."""
