"""Which operations can fail to give a value, so that removing one from the model needs care."""

from nlsolver.model.functions import DOMAINS
from nlsolver.model.graph import Node

MAX_SAFE_EXPONENT = 15  # below 1e20, where bounds count as infinite, no lower power overflows


def is_partial(node: Node) -> bool:
    """Whether the operation is undefined for some arguments."""
    if node.op == "power":
        return node.value < 0 or node.value % 1 > 0
    return node.op in DOMAINS or node.op in ("quotient", "pow")


def can_overflow(node: Node) -> bool:
    """Whether the operation's value can be too large for a float at ordinary arguments."""
    if node.op in ("power", "signpower"):
        return node.value > MAX_SAFE_EXPONENT
    return node.op in ("exp", "sinh", "cosh", "pow")
