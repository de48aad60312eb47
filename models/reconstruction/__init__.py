"""Twelve leads from three: the fit, and the checks on the leads that it uses."""
