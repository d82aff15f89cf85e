"""Spreadsheets, read and written as text."""
