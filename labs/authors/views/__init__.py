"""The author's pages, inside the admin's frame."""
