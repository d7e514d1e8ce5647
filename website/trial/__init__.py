"""The trial test."""
