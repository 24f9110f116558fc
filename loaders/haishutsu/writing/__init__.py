"""Files for people: templates, exports and the report."""
