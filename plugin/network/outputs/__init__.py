"""What each network algorithm logs and writes."""
