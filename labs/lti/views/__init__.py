"""The routes that a platform calls, and the pages around them."""
