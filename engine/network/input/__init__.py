"""The user's tables and settings, checked and indexed."""
