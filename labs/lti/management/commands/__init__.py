"""Solving and checking a variant from the command line."""
