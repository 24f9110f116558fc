"""What the project declares: its datasets, code lists and documents."""
