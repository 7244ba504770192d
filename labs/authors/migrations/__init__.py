"""The schema of variants."""
