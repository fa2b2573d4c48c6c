"""What one solve knows so far: its limits, incumbent, dual bound and pseudocosts."""
