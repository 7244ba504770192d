"""An author's formulas: reading them, and making their units balance."""
