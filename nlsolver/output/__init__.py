"""The log, the live display and the HTML pages."""
