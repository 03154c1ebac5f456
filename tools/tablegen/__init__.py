"""Derives every table of the library from its definition. One module writes one header."""
