"""The changes that users make. Each is checked, and stored whole or not at all."""
