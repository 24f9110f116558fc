"""Reads users' files. Each part imports only those after it: `files` (the way in), rows, layout, formats, cells."""
