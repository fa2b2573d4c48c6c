"""Which operations can be undefined, and an argument at which each is not."""

from nlsolver.logic.ranges import Ranges
from nlsolver.model.functions import DOMAINS
from nlsolver.model.graph import Node

OVERFLOW = 700.0  # exp of more than this is near the largest float
HARMLESS = {"asin": 0.0, "acos": 0.0, "atanh": 0.0, "acosh": 2.0, "exp": 0.0, "sinh": 0.0, "cosh": 0.0}


def risky_argument(node: Node, ranges: Ranges) -> int | None:
    """The position of the argument that may lie outside the operation's domain, if there is one."""
    if not node.args or node.op in ("sum", "product"):
        return None
    position = 1 if node.op == "quotient" else 0
    least, most = ranges[node.args[position]]
    if node.op == "quotient" or (node.op == "power" and node.value < 0 and node.value % 1 == 0):
        is_safe = least > 0 or most < 0
    elif node.op == "entropy" or (node.op == "power" and node.value > 0 and node.value % 1):
        is_safe = least >= 0
    elif node.op == "pow" or (node.op == "power" and node.value < 0):
        is_safe = least > 0
    elif node.op in DOMAINS:
        is_safe = DOMAINS[node.op][0] < least and (most < DOMAINS[node.op][1] or DOMAINS[node.op][1] > OVERFLOW)
    elif node.op in ("exp", "sinh", "cosh"):
        is_safe = most < OVERFLOW and (node.op == "exp" or least > -OVERFLOW)
    else:
        is_safe = True
    return None if is_safe else position


def harmless_argument(node: Node) -> float:
    return HARMLESS.get(node.op, 1.0)
