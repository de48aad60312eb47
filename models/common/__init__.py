"""Arithmetic and tables that several cores share."""
