"""Data exchange: GDX files, the converters that make them from CSV and Excel, and commands that are skipped."""
