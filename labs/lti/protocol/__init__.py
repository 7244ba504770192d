"""The standard's side: keys, messages and calls. It knows no page."""
