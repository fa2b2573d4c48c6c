"""What a script shows and writes."""
