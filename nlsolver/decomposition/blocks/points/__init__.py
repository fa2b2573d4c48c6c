"""Points of the whole model while its blocks are being bounded."""
