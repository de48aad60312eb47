"""The beat path that joins the beat cores, and the cores that raise events from its reports."""
