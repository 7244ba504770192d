"""An instructor's own labs: drafts, their forms, trying and publishing."""
