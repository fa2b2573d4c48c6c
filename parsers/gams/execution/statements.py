"""Compiles executable statements into functions."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from nlsolver.errors import InputError
from nlsolver.parsers.gams.compiler.algebra import Algebra
from nlsolver.parsers.gams.compiler.expressions import Domain, Expressions, split_condition
from nlsolver.parsers.gams.compiler.indices import Scope
from nlsolver.parsers.gams.compiler.operators import unsure_draw
from nlsolver.parsers.gams.compiler.references import MODEL_RESULTS
from nlsolver.parsers.gams.compiler.system import ASSIGNABLE
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.execution.assignments import compile_assignment, target_of
from nlsolver.parsers.gams.execution.generation import Definition
from nlsolver.parsers.gams.execution.grid import ASYNCHRONOUS_LINKS, Grid
from nlsolver.parsers.gams.execution.options import OptionStatements
from nlsolver.parsers.gams.execution.outside import Outside
from nlsolver.parsers.gams.execution.solving import Solver
from nlsolver.parsers.gams.output import listing
from nlsolver.parsers.gams.output.display import Display
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.host import Host
from nlsolver.parsers.indexing.expansion import ANYWHERE
from nlsolver.parsers.indexing.limits import MAX_LOOP_STEPS, Budget, LimitError
from nlsolver.parsers.indexing.relations import Relation

MAX_COUNTED_STEPS = 10 * MAX_LOOP_STEPS  # loop and for end by themselves, so they get more room than while

Action = Callable[[], None]


class Stop(Exception):
    """The program ends early, without an error."""


class _Jump(Exception):
    """Leaves this many loops; 0 goes on with the next step of the innermost."""

    def __init__(self, loops: int) -> None:
        self.loops = loops


class Statements:
    def __init__(self, expressions: Expressions, host: Host, desk: Desk) -> None:
        self._expressions = expressions
        self._host = host
        self._workspace = desk.workspace
        self._algebra = Algebra(expressions)
        self._display = Display(expressions)
        self._options = OptionStatements(expressions, self._display, desk.workspace)
        self.outside = Outside(expressions, desk, host.display)
        self.solver = Solver(expressions, host, self._options.values)
        self._grid = Grid()
        expressions.system.functions = self._grid.functions
        self.solves = 0  # that have been run
        self._open_steps = Budget(MAX_LOOP_STEPS, "steps of while and repeat")
        self._counted_steps = Budget(MAX_COUNTED_STEPS, "steps of loop and for")
        self._loops = 0  # around the statement being compiled
        self._breaks = 0  # compiled so far; the pace of a loop that holds one says nothing of its length
        self._changed: list[Relation | None] = []  # by the statements compiled so far; None may be any

    def outermost(self, node: Syntax) -> Action:
        """A block that is inside no other. Definitions of equations take effect at once."""
        for child in node.children:
            if child.kind == "definition":
                self._define(child)
        self._changed.clear()
        action = self._block(node._replace(children=tuple(c for c in node.children if c.kind != "definition")), {})

        def run() -> None:
            self._open_steps.spent = self._counted_steps.spent = 0
            action()

        return run

    def _define(self, node: Syntax) -> None:
        expressions = self._expressions
        reference, conditions = split_condition(node.children[0])
        if reference.kind != "reference" or reference.attribute:
            raise node.start.error("expected the name of an equation before '..'")
        symbol, relation = expressions.symbols.find(reference.start, "equation"), node.words[1]
        if symbol in self.solver.definitions:
            raise node.start.error(f"the equation {symbol.name} is defined twice")
        if relation.value[1].lower() not in "egln":
            raise relation.error(f"{relation.value} equations are not supported", "Use =e=, =l= or =g=.")
        expressions.draws.clear()
        domain = expressions.domain(reference.children, conditions, {}, False)
        key = expressions.indexer.subscript(symbol, reference, domain.control.scope).key
        left, right = (self._algebra.form(side, domain.control.scope) for side in node.children[1:])
        if expressions.draws:
            raise unsure_draw(expressions.draws[0])
        visit = expressions.walk(domain)
        self.solver.definitions[symbol] = Definition(
            symbol, node.start, visit, key, left, relation.value[1].lower(), right
        )
        symbol.is_assigned = True
        symbol.variety = relation.value[1].lower()

    def _block(self, node: Syntax, scope: Scope) -> Action:
        actions = [(self._statement(child, scope), child.start) for child in node.children]
        combinations = self._expressions.indexer.budget

        def run() -> None:
            for action, place in actions:
                combinations.spent = 0
                try:
                    action()
                except LimitError as error:
                    raise place.error(str(error), "Look for an endless loop or a missing condition.") from None

        return run

    def _statement(self, node: Syntax, scope: Scope) -> Action:
        match node.kind:
            case "assignment" if self._is_system_value(split_condition(node.children[0])[0]):
                return self._set_system_value(node, scope)
            case "assignment":
                action = compile_assignment(self._expressions, node, scope)
                reference = split_condition(node.children[0])[0]
                self._changed += self._expressions.symbols.find(reference.start).relations(reference.attribute)
                return action
            case "solve" | "option":
                self._changed.append(None)
                return self._solve(node) if node.kind == "solve" else self._options.compile(node.start)
            case "display" if self.solver.has_solve:
                return self.outside.harmless(node.start, partial(self._guarded, node, scope))
            case "display" | "abort" | "jump":
                return self._guarded(node, scope)
            case "outside" if node.name == "execute_loadhandle" and node.start.parts:
                self._changed.append(None)
                return partial(self._load_handle, self._expressions.symbols.find(node.start.parts[0], "model"))
            case "outside":
                if node.name.startswith("execute_load"):
                    self._changed.append(None)
                return self.outside.compile(node.start, scope)
            case "branch":
                return self._branch(node, scope)
            case "loop":
                return self._loop(node, scope)
            case "for_loop":
                return self._for(node, scope)
            case "while_loop" | "repeat_loop":
                return self._while(node, scope)
        raise node.start.error("an equation cannot be defined inside a loop or an if", "Move the definition up.")

    def _is_system_value(self, target: Syntax) -> bool:
        return (
            target.kind == "reference"
            and target.name in ASSIGNABLE
            and target.name not in self._expressions.symbols.by_name
        )

    def _set_system_value(self, node: Syntax, scope: Scope) -> Action:
        expressions = self._expressions
        target, conditions = split_condition(node.children[0])
        holds = expressions.all_of(conditions, scope).get
        get = expressions.value(node.children[1], scope).get

        def run() -> None:
            if not holds():
                return
            if not 0 <= (value := get()) < math.inf:
                raise node.start.error(f"{target.start.value} needs a number that is not negative")
            if target.name == "execseed":
                expressions.randomness.seed(int(min(value, 2**31)))
            else:
                expressions.system.assigned[target.name] = value

        return run

    def _solve(self, node: Syntax) -> Action:
        solve = self.solver.solve(node)
        symbols = self._expressions.symbols
        model = symbols.find(node.children[0].start)

        def setting(name: str) -> float:
            return model.attributes[name].entries.get((), self._options.values.get(name, 0.0))

        def run() -> None:
            self._workspace.flush()
            solve()
            self.solves += 1
            solved = symbols.of_kind("variable") + model.equations
            if setting("solvelink") in ASYNCHRONOUS_LINKS:
                self._grid.submit(model, solved, MODEL_RESULTS)
            if saving := setting("savepoint"):  # 1 keeps the last point, and 2 every point
                self.outside.save_point(f"{model.name}_p{self.solves if saving == 2 else ''}.gdx", solved, node.start)

        return run

    def _load_handle(self, model: Symbol) -> None:
        self._grid.collect(model.get("handle", ()))

    def _guarded(self, node: Syntax, scope: Scope) -> Action:
        """A statement with a dollar condition after its keyword."""
        guard, *items = node.children
        holds = self._expressions.all_of(guard.children, scope).get
        action = self._jump(node, items) if node.kind == "jump" else self._show(node, items)
        return lambda: action() if holds() else None

    def _show(self, node: Syntax, items: list[Syntax]) -> Action:
        parts = []
        faults = []  # after a solve, an item that cannot be shown is left out
        for item in items:
            try:
                parts.append(self._display.compile(item))
            except InputError as fault:
                if not self.solver.has_solve:
                    raise
                faults.append(fault)

        def run() -> None:
            for fault in faults:
                self._workspace.warn_of_failure(f"an item of {node.name}", fault, node.start)
            text = listing.display_text(node.start.line.number, [part() for part in parts])
            if node.kind == "abort" and node.attribute != "noerror":
                raise node.start.error("the model stops itself with abort", text.strip())
            self._host.display(text)
            if node.kind == "abort":
                raise Stop

        return run

    def _jump(self, node: Syntax, items: list[Syntax]) -> Action:
        loops = float(items[0].start.value) if items else 1
        if not 1 <= loops <= self._loops:
            raise node.start.error(f"{node.name} is not inside {'that many loops' if items else 'a loop'}")
        self._breaks += node.name == "break"

        def run() -> None:
            raise _Jump(int(loops) if node.name == "break" else 0)

        return run

    def _branch(self, node: Syntax, scope: Scope) -> Action:
        parts = node.children
        branches = [
            (self._expressions.truth(condition, scope).get, self._block(block, scope))
            for condition, block in zip(parts[::2], parts[1::2], strict=False)
        ]
        if len(parts) % 2:
            branches.append((lambda: 1.0, self._block(parts[-1], scope)))

        def run() -> None:
            for holds, action in branches:
                if holds():
                    action()
                    return

        return run

    def _body(self, node: Syntax, scope: Scope, budget: Budget) -> Callable[[Iterable[None]], None]:
        """Runs the block once for each step."""
        self._loops += 1
        action = self._block(node, scope)
        self._loops -= 1
        combinations = self._expressions.indexer.budget

        def run(steps: Iterable[None]) -> None:
            for _ in steps:
                budget.spend(1)
                try:
                    action()
                except _Jump as jump:
                    if jump.loops > 1:
                        raise _Jump(jump.loops - 1) from None
                    if jump.loops:
                        return
                combinations.spent = 0

        return run

    def _loop(self, node: Syntax, scope: Scope) -> Action:
        control, condition = self._expressions.new_domain(node.children[0], scope)
        known, breaks = len(self._changed), self._breaks
        body = self._body(node.children[1], control.scope, self._counted_steps)
        changed = set(self._changed[known:])
        # The condition is tested at each step, so data that the body changes cannot narrow the steps beforehand.
        if condition and (
            None in changed or any(p.relation in changed for option in condition.support for p in option)
        ):
            condition = condition._replace(support=ANYWHERE)
        paced_by = self._counted_steps if breaks == self._breaks else None
        visit = self._expressions.walk(Domain(control, condition), paced_by=paced_by)
        return lambda: body(visit())

    def _for(self, node: Syntax, scope: Scope) -> Action:
        counter, *limits, block = node.children
        symbol = target_of(self._expressions, counter)
        self._expressions.symbols.find(counter.start, "parameter")
        key = self._expressions.indexer.subscript(symbol, counter, scope).key
        self._changed.append(symbol.data)
        getters = [self._expressions.value(limit, scope).get for limit in limits]
        direction = -1 if node.words[2].type == "DOWNTO" else 1
        breaks = self._breaks
        body = self._body(block, scope, self._counted_steps)
        can_end_early = breaks < self._breaks

        def steps() -> Iterator[None]:
            first, last, step = [*(get() for get in getters), 1.0][:3]
            if not (0 < step < math.inf and math.isfinite(last - first)):
                raise node.start.error("a for loop needs finite limits and a positive step")
            count = direction * (last - first) / step
            if count > MAX_COUNTED_STEPS:
                self._counted_steps.spend(MAX_COUNTED_STEPS + 1)
            turns = range(math.floor(max(count, -1) + 1e-9) + 1)
            for taken in turns if can_end_early else self._counted_steps.paced(turns, len(turns)):
                if value := first + direction * taken * step:
                    symbol.data.put(key(), value)
                else:
                    symbol.data.remove(key())
                yield

        return lambda: body(steps())

    def _while(self, node: Syntax, scope: Scope) -> Action:
        is_repeat = node.kind == "repeat_loop"
        body = self._body(node.children[not is_repeat], scope, self._open_steps)
        holds = self._expressions.truth(node.children[is_repeat], scope).get

        def steps() -> Iterator[None]:
            if is_repeat:
                yield
            while bool(holds()) != is_repeat:
                yield

        return lambda: body(steps())
