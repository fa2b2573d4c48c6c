"""What a program holds while it runs: symbols, labels, and the numbers and functions of GAMS."""
