"""Finds the tables in a sheet, the meaning of their columns, and their item rows."""
