"""Structures and diagrams as scenes of plain shapes."""
