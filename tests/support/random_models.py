"""Small seeded models over all operators and variable kinds, each built around a planted point."""

import math
from random import Random

from planting import Planted

from nlsolver.model.functions import DOMAINS, FUNCTIONS, UNDEFINED
from nlsolver.model.problem import Constraint, Problem, SosSet, Variable

EXPONENTS = (2, 2, 2, 3, 4, 5, -1, -1, -2, -3, 0.5, 0.5, 1.5, 0.3, 2.5, -0.5, -1.7)
COMMON_FUNCTIONS = ("exp", "log", "abs", "sin", "cos")


def random_model(seed, *, discrete=False, linear_share=0.35):
    """`discrete` gives few enough points to enumerate them all."""
    return _Builder(Random(seed), discrete, linear_share).build()


class _Builder:
    def __init__(self, random, discrete, linear_share):
        self.random, self.linear_share = random, linear_share
        self.discrete = discrete or random.random() < 0.2
        self.wide = random.random() < 0.25
        self.has_poles = random.random() < (0.5 if self.discrete else 0.1)  # near a pole there may be no optimum
        self.problem, self.point = Problem("random", maximize=random.random() < 0.3), []
        self.graph = self.problem.graph
        self.shared = []

    def build(self):
        random, problem = self.random, self.problem
        if not self.discrete and random.random() < 0.2:
            return self.build_structured()
        if not self.discrete and random.random() < 0.25:
            return self.build_tight()
        for _ in range(random.randint(1, 5)):
            self.add_variable()
        if len(self.point) > 1 and random.random() < 0.1:
            self.add_sos()
        for _ in range(random.randint(0, 4)):
            random.choices([self.add_row, self.add_big_m, self.add_definition, self.add_copy], [6, 1, 1, 1])[0]()
        if problem.constraints and random.random() < 0.12:
            row, shift = random.choice(problem.constraints), self.number()
            row.lower, row.upper = row.lower + shift, row.upper + shift
        if random.random() < 0.97:
            problem.objective = self.body()
            if len(self.point) <= 4 and not problem.sos_sets and random.random() < 0.15:
                self.repeat(2 if self.discrete else random.randint(2, 3))
        return Planted(problem, self.point)

    def repeat(self, times):
        """Copies of the model in a ring, symmetric or very nearly so, and mostly tied by the objective."""
        problem, graph, count = self.problem, self.graph, len(self.point)
        rows, objectives = problem.constraints[:], [problem.objective]
        for _ in range(times - 1):
            new = {}
            for at in graph.reachable([objectives[0], *map(graph.variable, range(count)), *(r.body for r in rows)]):
                node = graph[at]
                if node.op == "variable":
                    new[at] = graph.variable(len(self.point) + int(node.value))
                else:
                    new[at] = graph.intern(node.with_args(new[argument] for argument in node.args))
            for old, value in zip(problem.variables[:count], self.point[:count], strict=True):
                self.new_variable(value, old.lower, old.upper, integer=old.integer, semi=old.semi)
            for row in rows:
                self.constrain(new[row.body], row.lower, row.upper)
            objectives.append(new[objectives[0]])
        first, second = self.random.randrange(count), self.random.randrange(count)
        weight = self.number() * (self.random.random() < 0.7)
        parts = [(objective, 1) for objective in objectives]
        for copy in range(times):
            x, y = graph.variable(copy * count + first), graph.variable((copy + 1) % times * count + second)
            parts.append((graph.power(graph.sum([(x, 1), (y, -1)]), 2), weight + (self.random.random() < 0.1)))
        problem.objective = graph.sum(parts)

    def build_structured(self):
        """Larger, and plain enough to have work for cuts, probing and outer approximation."""
        random, graph, self.wide = self.random, self.graph, False
        count, is_convex = random.randint(5, 9), random.random() < 0.4
        for _ in range(count):
            lower, width, integer = random.choice([0, 0, 0, -2, 1]), random.choice([1, 1, 3, 7]), random.random() < 0.6
            value = lower + (random.randint(0, width) if integer else random.choice([0, 0.25, 0.5, 1]) * width)
            self.new_variable(value, lower, lower + width, integer=integer)

        def weighted(make, terms):
            return graph.sum([(make(), round(random.uniform(-9, 9), random.randint(0, 1))) for _ in range(terms)])

        def curved():
            if is_convex:
                return graph.sum([(graph.power(self.linear(), 2), abs(self.number())) for _ in self.few()])
            return weighted(lambda: graph.product(self.variable(), self.variable()), random.randint(3, 14))

        for _ in range(random.randint(1, 5)):
            self.add_row(weighted(self.variable, random.randint(2, 6)))
        if random.random() < 0.5:
            self.constrain(body := curved(), -math.inf, self.value(body) + random.uniform(0, 5))
        if random.random() < 0.4:
            self.add_unit()
        self.problem.objective = graph.sum([(curved(), 1), (weighted(self.variable, count), 1)])
        self.problem.maximize = False
        return Planted(self.problem, self.point)

    def build_tight(self):
        """Rows with no slack, often more than variables and some of them redundant, so that rounding matters."""
        random, rows = self.random, self.problem.constraints
        self.wide, self.has_poles, self.linear_share = random.random() < 0.6, False, max(self.linear_share, 0.6)
        for _ in range(random.randint(2, 6)):
            self.add_variable()
        for _ in range(random.randint(2, 7)):
            if random.random() < 0.1:
                self.add_definition()
                continue
            repeats = len(rows) > 1 and random.random() < 0.2
            body = (
                self.graph.sum([(random.choice(rows).body, self.number()) for _ in range(2)])
                if repeats
                else self.body()
            )
            value = self.value(body)
            self.constrain(body, *random.choice([(value, value)] * 2 + [(value, math.inf), (-math.inf, value)]))
        self.problem.objective = self.body()
        return Planted(self.problem, self.point)

    def add_unit(self):
        """Flows that are zero while a switch is off, and follow a variable through big-M rows while it is on."""
        graph, load, is_on = self.graph, self.variable(), self.random.randint(0, 1)
        switch = self.new_variable(is_on, 0, 1, integer=True)
        for _ in range(2):
            target = graph.sum([(load, self.number())], self.number())
            flow = self.new_variable(is_on * self.value(target), -100, 100)
            for sign in (1, -1):
                self.constrain(graph.sum([(flow, sign), (switch, -100)]), -math.inf, 0.0)
                self.constrain(graph.sum([(flow, sign), (target, -sign), (switch, 200)]), -math.inf, 200.0)

    def number(self):
        random = self.random
        size = random.choice([1, 1, 1, 2, 3, 0.5, round(random.uniform(0.1, 9), 2)])
        return float(random.choice([-1, 1]) * size * (10.0 ** random.randint(-4, 4) if self.is_wild() else 1))

    def is_wild(self):
        return self.wide and self.random.random() < 0.3

    def value(self, at):
        return self.graph.evaluate(self.graph.reachable([at]), self.point)[at]

    def new_variable(self, value, lower, upper, **kind):
        self.point.append(float(value))
        return self.problem.add_variable(Variable(f"x{len(self.point)}", float(lower), float(upper), **kind))

    def add_variable(self):
        random = self.random
        kind = random.choices(["binary", "integer", "real"], [2, 2, 0 if self.discrete else 6])[0]
        if kind == "binary":
            self.new_variable(random.randint(0, 1), 0, 1, integer=True)
            return
        if kind == "integer":
            value, reach = random.randint(-3, 5), 2 if self.discrete else 10 ** random.choice([1, 1, 1, 3])
            lower, upper = value - random.randint(0, reach), value + random.randint(0, reach)
        else:
            value = random.choice([0.0, self.number(), abs(self.number()), abs(self.number())])
            lower, upper = (value + sign * abs(self.number()) * (random.random() < 0.85) for sign in (-1, 1))
            lower = 0 if value >= 0 and random.random() < 0.3 else lower
        if not self.discrete and random.random() < 0.12:
            far = random.choice([math.inf, math.inf, 1e6, 1e10])
            lower, upper = random.choice([(lower, far), (-far, upper), (-far, far)])
        semi = lower > 0 and random.random() < 0.25
        value = 0 if semi and random.random() < 0.5 else value
        self.new_variable(value, lower, upper, integer=kind == "integer", semi=semi)

    def add_sos(self):
        order, members = self.random.randint(1, 2), list(range(len(self.point)))
        self.random.shuffle(members)
        first = self.random.randrange(len(members))
        for index in members[:first] + members[first + order :]:
            variable, self.point[index] = self.problem.variables[index], 0.0
            variable.lower, variable.upper = min(variable.lower, 0.0), max(variable.upper, 0.0)
        for variable in self.problem.variables:
            if variable.semi:
                variable.semi, variable.lower = False, 0.0
        self.problem.sos_sets.append(SosSet("s", order, members))

    def add_row(self, body=None):
        random = self.random
        body = self.body() if body is None else body
        value = self.value(body)
        below, above = (value + sign * abs(self.number()) * (random.random() < 0.7) for sign in (-1, 1))
        sides = random.choices([(below, math.inf), (-math.inf, above), (value, value), (below, above)], [3, 3, 2, 1])
        self.constrain(body, *sides[0])

    def constrain(self, body, lower, upper):
        self.problem.constraints.append(Constraint(f"e{len(self.problem.constraints) + 1}", body, lower, upper))

    def add_big_m(self):
        body, big, is_on = self.body(), 10.0 ** self.random.randint(1, 7), self.random.randint(0, 1)
        switch = self.new_variable(is_on, 0, 1, integer=True)
        limit = self.value(body) - is_on * self.random.uniform(0, 5)
        self.constrain(self.graph.sum([(body, 1), (switch, -big)]), -math.inf, limit)

    def add_definition(self):
        if not self.discrete:
            body, weight = self.body(), self.number()
            value = self.value(body) / weight
            lower, upper = (value + sign * self.random.choice([math.inf, 1, 100]) for sign in (-1, 1))
            self.constrain(self.graph.sum([(body, 1), (self.new_variable(value, lower, upper), -weight)]), 0.0, 0.0)

    def add_copy(self):
        if self.problem.constraints:
            self.add_row(self.graph.scale(self.random.choice(self.problem.constraints).body, self.number()))

    def body(self):
        if self.random.random() < self.linear_share:
            return self.linear()
        terms = [(self.expression(self.random.choice([0, 1, 1, 1, 2, 2, 3])), self.number()) for _ in self.few()]
        return self.graph.sum(terms)

    def few(self):
        return range(self.random.randint(1, 3))

    def variable(self):
        return self.graph.variable(self.random.randrange(len(self.point)))

    def linear(self):
        constant = self.number() * (self.random.random() < 0.4)
        return self.graph.sum([(self.variable(), self.number()) for _ in self.few()], constant)

    def expression(self, depth):
        random = self.random
        if not depth:
            return self.variable() if random.random() < 0.7 else self.linear()
        if self.shared and random.random() < 0.15:
            return random.choice(self.shared)
        shapes = [self.product, self.quotient, self.power, self.function, self.extremum, self.pow, self.pattern]
        for _ in range(10):
            try:
                at = random.choices(shapes, [5, 2, 4, 5, 1, 1, 3])[0](lambda: self.expression(random.randrange(depth)))
            except UNDEFINED:
                continue
            if abs(self.value(at)) < 1e6:
                self.shared.append(at)
                return at
        return self.variable()

    def inside(self, at, lower, upper=math.inf):
        """The expression, shifted if need be so that the planted point is in this domain, and at times on its edge."""
        value = self.value(at)
        if lower <= value <= upper:
            return at
        target = lower + self.random.choice([0, 0.5, 1, 1.75])
        return self.graph.sum([(at, 1)], target - value)

    def nonzero(self, part, sign=1):
        if self.has_poles:
            return part()
        lifted = self.graph.sum([(self.graph.power(part(), 2), 1)], abs(self.number()))
        return self.graph.scale(lifted if self.random.random() < 0.3 else self.positive(), sign)

    def product(self, part):
        return self.graph.product(part(), part())

    def quotient(self, part):
        return self.graph.quotient(part(), self.nonzero(part, self.random.choice([-1, 1, 1])))

    def power(self, part):
        exponent = self.random.choice(EXPONENTS)
        if exponent > 0 and self.random.random() < 0.15:
            return self.graph.signpower(part(), exponent)
        base = self.nonzero(part, 1 if exponent % 1 else self.random.choice([-1, 1])) if exponent < 0 else part()
        return self.graph.power(self.inside(base, 0) if exponent % 1 else base, exponent)

    def function(self, part):
        name = self.random.choice([*FUNCTIONS, *COMMON_FUNCTIONS])
        argument = self.nonzero(part) if name.startswith("log") else part()
        if name in ("tan", "atanh") and not self.has_poles:
            argument = self.graph.scale(self.graph.function(self.random.choice(["sin", "tanh"]), argument), 0.95)
        return self.graph.function(name, self.inside(argument, *DOMAINS[name]) if name in DOMAINS else argument)

    def extremum(self, part):
        return self.graph.extremum(self.random.choice(["min", "max"]), [part(), *(self.linear() for _ in self.few())])

    def pow(self, part):
        base = self.random.choice(
            [self.positive(0 if self.has_poles else None), self.graph.constant(abs(self.number()))]
        )
        return self.graph.pow(base, part())

    def positive(self, least=None):
        """A variable, shifted to be at least that within its bounds."""
        index = self.random.randrange(len(self.point))
        variable, x = self.problem.variables[index], self.graph.variable(index)
        lower = 0 if variable.semi else variable.lower
        least = abs(self.number()) if least is None else least
        if lower < -1e5:
            return self.graph.sum([(self.graph.power(x, 2), 1)], least)
        return x if lower > 0 else self.graph.sum([(x, 1)], least - lower)

    def pattern(self, part):
        """Shapes that the normal form treats in a way of its own."""
        graph, random = self.graph, self.random
        x, y, t = part(), self.variable(), self.positive()
        squares = [(graph.power(self.expression(0), 2), abs(self.number())) for _ in self.few()]
        match random.randrange(11):
            case 0:
                return graph.power(graph.sum(squares, random.choice([0, 1])), 0.5)
            case 1:
                return graph.sum([*squares, (graph.product(t, random.choice([t, self.positive(0)])), -1)])
            case 2:
                return graph.product(t, self.function(lambda: graph.quotient(x, t)))
            case 3:
                return graph.quotient(graph.power(x, 2), t)
            case 4:
                z = self.variable()
                return graph.sum([(graph.power(y, 2), 2), (graph.product(y, z), self.number()), (graph.power(z, 2), 3)])
            case 5:
                for _ in self.few():
                    t = graph.product(t, graph.power(self.positive(), random.choice(EXPONENTS)))
                return t
            case 7 if self.has_poles or random.random() < 0.5:
                a = self.positive()
                b = t if self.has_poles else graph.sum([(a, 1), (t, 1)])
                logs = graph.sum([(graph.function("log", a), 1), (graph.function("log", b), -1)])
                logs = random.choice([logs, graph.function("log", graph.quotient(a, b))])
                return graph.quotient(graph.sum([(a, 1), (b, -1)]), logs)
            case 9:
                share = self.positive()
                logs = graph.sum([(graph.function("log", share), 1), (graph.function("log", t), -self.number())])
                total = graph.sum([(share, 1), (t, abs(self.number()))])
                return graph.product(share, random.choice([logs, graph.function("log", graph.quotient(share, total))]))
            case 10:
                return graph.function("exp", graph.scale(graph.function("log", t), random.choice(EXPONENTS)))
            case 6:
                return graph.product(x := self.nonzero(part), graph.function(random.choice(["log", "exp"]), x))
        first, second = (graph.sum([(y, self.number())], self.number()) for _ in range(2))
        if random.random() < 0.5:
            return graph.product(first, second)
        return graph.quotient(
            graph.sum([(t, self.number())], self.number()), self.nonzero(lambda: second) if self.has_poles else t
        )
