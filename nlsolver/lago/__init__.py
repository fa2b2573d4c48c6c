"""LaGO's relaxation: each block of a function is underestimated whole (Jüdes, Vigerske and Tsatsaronis, 1.3.2)."""
