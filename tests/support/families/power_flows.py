"""AC power flow on a small grid, polar or rectangular, with lines that may be switched: work for the cone's cuts."""

import math

from planting import Planter

from nlsolver import cos, sin

REACHES = ("power_flow",)
BUSES = 4


def build(random):
    plant = Planter()
    is_polar = random.random() < 0.5
    parts = []
    for bus in range(BUSES):
        size = random.uniform(0.97, 1.03)
        angle = random.uniform(-0.15, 0.15) if bus else 0.0
        reach = 1.1 if bus else 0.0
        if is_polar:
            parts.append((plant.variable(size, 0.9, 1.1), plant.variable(angle, -reach, reach)))
        else:
            real = plant.variable(size * math.cos(angle), -1.1, 1.1)
            imaginary = plant.variable(size * math.sin(angle), -reach, reach)
            plant.model.constrain(real**2 + imaginary**2 <= 1.21)
            plant.model.constrain(real**2 + imaginary**2 >= 0.81)
            parts.append((real, imaginary))

    def products(i, j):
        """|V|^2, and the two parts of V conj(W)."""
        (a, b), (c, d) = parts[i], parts[j]
        if is_polar:
            return a**2, a * c * cos(b - d), a * c * sin(b - d)
        return a**2 + b**2, a * c + b * d, b * c - a * d

    active = [0] * BUSES
    reactive = [0] * BUSES
    for line in [*((random.randrange(bus), bus) for bus in range(1, BUSES)), (0, BUSES - 1)]:
        conductance = random.uniform(0.5, 2)
        susceptance = random.uniform(3, 8)
        switch = plant.binary(1) if random.random() < 0.3 else 1
        for i, j in (line, line[::-1]):
            square, real, imaginary = products(i, j)
            active[i] += plant.define(switch * (conductance * (square - real) + susceptance * imaginary), -9, 9)
            reactive[i] += plant.define(switch * (susceptance * (square - real) - conductance * imaginary), -9, 9)
    for bus in range(1, BUSES):
        plant.equal(active[bus])
        plant.equal(reactive[bus])
    plant.model.minimize(active[0])
    return plant.planted()
