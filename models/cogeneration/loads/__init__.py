"""From a measured load profile to a few operating points."""
