"""What a script holds while it runs: symbols, their values, and the instance that a solve gets."""
