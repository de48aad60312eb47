"""Runs the regression suites as one pool of jobs, here or on a cluster, and resumes them."""
