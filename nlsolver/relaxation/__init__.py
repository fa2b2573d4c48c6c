"""The linear relaxation: its LP, the proof of its bounds, and the building and ageing of cuts."""
