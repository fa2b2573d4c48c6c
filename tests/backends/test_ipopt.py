import signal

import numpy as np
import pytest

from nlsolver import BlackBox, Model, call
from nlsolver.clock import Clock, Stop
from nlsolver.nlp.local_solver import nonlinear_program
from nlsolver.options import Options
from nlsolver.result import Status


@pytest.mark.parametrize("callback", ["jacobianstructure", "hessianstructure", "jacobian"])
def test_interrupt_never_leaves_a_callback_unfinished(callback):
    """cyipopt would hand Ipopt the uninitialised array, and Ipopt would use it as indices."""
    model = Model()
    x, y = model.variable("x", 0, 2), model.variable("y", 0, 2)
    model.constrain(x * y >= 1)
    model.minimize(x * x + y)
    program = nonlinear_program(model.problem(), Clock(Options()))
    real, calls, finished = getattr(program, callback), [], []

    def interrupted(*arguments):
        calls.append(arguments)
        if len(calls) == 2:  # cyipopt asks for a structure once before the solve
            signal.raise_signal(signal.SIGINT)
        finished.append(arguments)
        return real(*arguments)

    setattr(program, callback, interrupted)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            program.solve(np.zeros(2), np.full(2, 2.0), np.ones(2))
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, before)
    assert len(finished) == len(calls)


def test_exception_in_the_hessian_reaches_the_caller():
    def hessian(_):
        raise RuntimeError("no second derivatives today")

    model = Model()
    box = BlackBox("quartic", lambda x: (x[0] - 1) ** 4, lambda x: [4 * (x[0] - 1) ** 3], hessian)
    model.minimize(call(box, model.variable("x", 0, 9)))
    with pytest.raises(RuntimeError, match="today"):
        nonlinear_program(model.problem(), Clock(Options())).solve(np.zeros(1), np.full(1, 9.0), np.full(1, 4.0))


def test_other_processes_are_heard_at_each_iteration_and_can_end_the_solve():
    model = Model()
    x, y = model.variable("x", -2, 2), model.variable("y", -2, 2)
    model.minimize(100 * (y - x**2) ** 2 + (1 - x) ** 2)
    clock = Clock(Options())
    calls = []

    def hear():
        calls.append(clock.work)
        if len(calls) == 3:
            raise Stop(Status.OPTIMAL)

    clock.on_check = hear
    program = nonlinear_program(model.problem(), Clock(Options(), parent=clock))
    with pytest.raises(Stop):
        program.solve(np.full(2, -2.0), np.full(2, 2.0), np.array([-1.2, 1.0]))
    assert len(calls) == 3
