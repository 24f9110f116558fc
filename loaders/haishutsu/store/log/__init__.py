"""What users stored in the schema `raw`: scenarios, their changes, and added codes."""
