"""The forms of a manuscript. Each edits one piece of its content."""
