"""What a program shows and writes."""
