"""The solve statement: what goes to the solver, and what comes back into the symbols."""

import math
from collections.abc import Callable, Mapping

from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.execution.complementarity import check_pairing, check_square, pair_values
from nlsolver.parsers.gams.execution.generation import Definition, Generator, Instance
from nlsolver.parsers.gams.state.symbols import Symbol, fix_dimension
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.gams.syntax.scanner import Word
from nlsolver.parsers.gams.syntax.words import MODEL_TYPES, OPTIONS
from nlsolver.parsers.host import Host
from nlsolver.result import Result, Status

_SOLVE_STATUS = {
    Status.NODE_LIMIT: 2,
    Status.TIME_LIMIT: 3,
    Status.MEMORY_LIMIT: 3,
    Status.NUMERICAL_TROUBLE: 4,
    Status.NO_SOLUTION_FOUND: 4,
    Status.INTERRUPTED: 8,
}
_USAGE = "Write: Solve m using minlp minimizing z;"


class Solver:
    def __init__(self, expressions: Expressions, host: Host, options: Mapping[str, float]) -> None:
        self._expressions, self._symbols, self._host = expressions, expressions.symbols, host
        self.definitions: dict[Symbol, Definition] = {}
        self.has_solve = False
        self._options = options  # as the option statements have set them

    def solve(self, node: Syntax) -> Callable[[], None]:
        self.has_solve = True
        name, *words = (child.start for child in node.children)
        model = self._symbols.find(name, "model")
        if not model.has_data:
            raise name.error(f"the model {model.name} lists no equations", f"Write Model {model.name} / all /;")
        kind, maximize, objective = self._clauses(words, node.start)

        def run() -> None:
            generator = Generator(self._symbols, self._expressions.indexer.budget, model.name)
            for equation in model.equations:
                if equation not in self.definitions:
                    hint = f"Define it as {equation.name}.. left =e= right; or leave it out of the model."
                    raise equation.declared_at.error(f"the equation {equation.name} is never defined", hint)
                partner = None if kind == "cns" else model.pairs.get(equation)
                check_pairing(self.definitions[equation].relation, equation.name, partner is not None, kind, name)
                generator.add_equation(self.definitions[equation], partner)
            instance = generator.finish(objective, relaxed=kind.startswith("r"))
            if kind == "mcp":
                check_square(instance.problem, len(instance.rows), instance.pairs, name)
            instance.problem.maximize, instance.problem.options = maximize, self._settings(model)
            read = self._expressions.references.attributes_read
            result = self._host.solve(instance.problem, bool(read & {("variable", "m"), ("equation", "m")}))
            _record_outcome(model, kind, instance, result)
            if result.variables:
                self._record_point(instance, result)

        return run

    def _clauses(self, words: list[Word], start: Word) -> tuple[str, bool, Symbol | None]:
        """GAMS looks only at how the keywords begin, so that `minimazing` passes."""
        kind, maximize, objective = "", False, None
        if len(words) % 2:
            raise words[-1].error("this solve statement is incomplete, or lacks its semicolon", _USAGE)
        for keyword, word in zip(words[::2], words[1::2], strict=True):
            if keyword.value.lower().startswith("us") and not kind:
                kind = word.value.lower()
                if kind not in (*MODEL_TYPES, "cns", "mcp", "mpec", "rmpec"):
                    raise word.error(f"the model type {word.value} is not supported", f"Use {', '.join(MODEL_TYPES)}.")
            elif keyword.value.lower().startswith(("min", "max")) and not objective:
                maximize, objective = keyword.value[1] in "aA", self._symbols.find(word, "variable")
                fix_dimension(objective, 0, word)
            else:
                raise keyword.error(f"unexpected {keyword.value!r}", _USAGE)
        if not kind or not (objective or kind in ("cns", "mcp")):
            raise start.error("this solve statement is incomplete", _USAGE)
        return kind, maximize, objective

    def _settings(self, model: Symbol) -> dict[str, float]:
        settings = {}
        for name, option in OPTIONS.items():
            value = model.attributes[name].entries.get((), math.nan) if name in model.attributes else math.nan
            value = float(value if value >= 0 else self._options.get(name, math.nan))
            if value >= 0 and (value or name != "nodlim"):  # a node limit of 0 is none
                settings[option] = min(value, 1.0) if name == "optcr" else value
        return settings

    def _record_point(self, instance: Instance, result: Result) -> None:
        problem, references = instance.problem, self._expressions.references
        references.lack_marginals = not (result.marginals or result.reduced_costs)
        point = [result.variables[variable.name] for variable in problem.variables]
        for (symbol, key), variable, level in zip(instance.columns, problem.variables, point, strict=True):
            symbol.attributes["l"].put(key, float(level))
            symbol.attributes["m"].put(key, result.reduced_costs.get(variable.name, 0.0))
        if any(kind == "equation" for kind, _ in references.attributes_read):
            levels = problem.graph.evaluate(problem.graph.reachable(problem.roots()), point)
            for (symbol, key), row in zip(instance.rows, problem.constraints, strict=False):
                found = {
                    "l": levels[row.body],
                    "m": result.marginals.get(row.name, 0.0),
                    "lo": row.lower,
                    "up": row.upper,
                }
                for attribute, value in found.items():
                    symbol.attributes[attribute].put(key, value)
        if instance.pairs and problem.objective is None:
            references.lack_marginals = False
            for pair, column, value in pair_values(problem, instance.pairs, point):
                (equation, key), (partner, _) = instance.rows[pair.row], instance.columns[column]
                equation.attributes["m"].put(key, pair.sign * point[column])
                partner.attributes["m"].put(key, value)


def _record_outcome(model: Symbol, kind: str, instance: Instance, result: Result) -> None:
    problem = instance.problem
    discrete = sum(variable.integer or variable.semi for variable in problem.variables)
    proven = {
        Status.OPTIMAL: 1,
        Status.LOCALLY_OPTIMAL: 8 if discrete else 2,
        Status.UNBOUNDED: 3,
        Status.INFEASIBLE: 10 if discrete else 4,
    }
    if kind == "cns":  # 16 is "solved", without the claim that the solution is unique
        proven |= {Status.OPTIMAL: 16, Status.LOCALLY_OPTIMAL: 16}
    violation = 0.0 if result.variables else None  # a point is reported only if it is feasible
    outcome = {
        **dict.fromkeys(("iterusd", "numnz", "numnlnz", "numnlins", "resgen", "robj")),
        **dict.fromkeys(("numinfes", "suminfes", "maxinfes", "meaninfes"), violation),
        **dict.fromkeys(("numnopt", "domusd", "numredef", "numvarproj"), 0),
        "marginals": bool(result.marginals or result.reduced_costs),
        "modelstat": proven.get(result.status, (8 if discrete else 7) if result.variables else 14),
        "solvestat": _SOLVE_STATUS.get(result.status, 1),
        "objval": result.objective,
        "objest": result.bound,
        **dict.fromkeys(("resusd", "etsolve", "etsolver", "etalg"), result.seconds),
        "nodusd": result.nodes,
        "numvar": len(problem.variables),
        "numequ": len(instance.rows),
        "numdvar": discrete,
    }
    for attribute, value in outcome.items():
        model.attributes[attribute].put((), math.nan if value is None else float(value))
