"""Every option once: type, range, default and help. Flags, option files and the docs derive from this."""

import math
from collections.abc import Mapping
from dataclasses import Field, dataclass, field, fields
from typing import TypeVar

from nlsolver.errors import InputError, nearest_hint
from nlsolver.records import FrozenRecord

OptionValue = bool | int | float | str
_Value = TypeVar("_Value", bound=OptionValue)
_SWITCH_WORDS = {
    "true": True,
    "yes": True,
    "on": True,
    "1": True,
    "false": False,
    "no": False,
    "off": False,
    "0": False,
}


def _option(
    default: _Value, text: str, least: float = 0, most: float = math.inf, choices: tuple[str, ...] = ()
) -> _Value:
    return field(default=default, metadata={"help": text, "least": least, "most": most, "choices": choices})


@dataclass(frozen=True, repr=False, eq=False)
class Options(FrozenRecord):
    """The settings of a solve. Each field is also a flag, and a row of docs/options.md."""

    method: str = _option("global", "The algorithm.", choices=("global", "lago", "local"))
    time_limit: float = _option(math.inf, "Seconds of wall time.")
    gap: float = _option(1e-4, "Relative gap at which a point counts as optimal.", most=1)
    abs_gap: float = _option(1e-6, "Absolute gap at which a point counts as optimal.")
    node_limit: float = _option(math.inf, "Most nodes to search.")
    memory_limit: float = _option(math.inf, "Most memory to use, in MB.")
    threads: int = _option(0, "Most processes that search at once; 0 is one a core.", most=4096)
    scheduler: str = _option("", "A Dask scheduler whose workers join the search.")
    checkpoint: str = _option("", "File that the search is saved in, and resumes from.")
    seed: int = _option(0, "Seed of all random choices.", most=2**31 - 1)
    explain: bool = _option(False, "Say why a model is infeasible or its gap stays open.")
    explain_time: float = _option(30.0, "Seconds that `explain` may take, on top of the time limit.")
    marginals: bool = _option(False, "Work out marginals with the integers fixed.")
    solutions: int = _option(1, "Find this many best distinct solutions.", least=1, most=10_000)
    solution_distance: float = _option(
        0.1, "Without integers, the share of a variable's range by which distinct solutions differ.", 0.001, 1
    )
    statistics: bool = _option(False, "Report the calls, work and finds of each plug-in.")
    disable: str = _option("", "Plug-ins to switch off, by their names in the statistics, with commas between.")
    scaling: bool = _option(True, "Solve in other units where variables or rows are very small or very large.")
    probing: bool = _option(
        True, "Try both values of each binary, for bounds and cuts; tighten big-M rows by products."
    )
    obbt: bool = _option(True, "Tighten bounds by minimising and maximising variables over the LP.")
    rlt_cuts: bool = _option(True, "Cuts from linear rows multiplied by a variable's bound.")
    cycle_cuts: bool = _option(True, "Odd-cycle cuts on the graph of products.")
    mir_cuts: bool = _option(True, "Mixed-integer rounding and Gomory cuts.")
    outer_approximation: bool = _option(True, "Let HiGHS's MIP solver search the integers where that is faster.")
    symmetry: bool = _option(True, "Order variables that can be exchanged without changing the model.")
    components: bool = _option(True, "Solve the parts of a model that share no variable one by one.")
    decomposition: bool = _option(True, "Bound a model by its blocks, such as periods or scenarios, where that pays.")
    elimination: bool = _option(
        True, "Dynamic programming, for polynomials in small integers that each meet few others."
    )
    gradient_cuts: bool = _option(False, "Interval gradient cuts in the global method.")
    alpha_cuts: bool = _option(False, "Alpha-underestimators from interval Hessians in the global method.")
    patience: float = _option(1.0, "How long lago and local go on without progress; inf never gives up.")
    local_branching: bool = _option(True, "In lago and local, search near the best point with a MIP.")
    lago_underestimators: str = _option(
        "sampled", "For nonquadratic blocks: fitted, or proven from interval Hessians.", choices=("sampled", "interval")
    )
    lago_samples: int = _option(
        20, "Sample points for each variable of a block, up to 10,000 in all.", least=1, most=10_000
    )
    lago_tolerance: float = _option(1e-4, "Error at which a fit ends, as a share of the block's range.", 1e-9, 1)
    lago_refit: bool = _option(True, "Fit underestimators again as boxes shrink.")
    lago_exact_terms: bool = _option(True, "Linearise term by term the blocks for which that is exact.")
    lago_convex_start: bool = _option(True, "Take the first cuts at the optimum of the convex relaxation.")
    lago_gradient_cuts: bool = _option(True, "Interval gradient cuts.")
    lago_propagation: bool = _option(True, "Box reduction by constraint propagation in the search.")
    lago_local_search: float = _option(0.3, "The share of the work for local solves from nodes' points.", most=1)
    lago_guess: float = _option(1e4, "The bound guessed for an unbounded nonconvex variable.", least=1, most=1e8)
    lago_branching: str = _option("pseudocost", "The branching rule.", choices=("pseudocost", "violation"))
    lago_node_selection: str = _option("plunge", "The order of the nodes.", choices=("plunge", "best_bound"))
    lago_relaxation: str = _option("lp", "What bounds a node: the LP, or the MIP.", choices=("lp", "mip"))

    @property
    def disabled(self) -> list[str]:
        """The names in `disable`."""
        return self.disable.replace(",", " ").split()

    @classmethod
    def of(cls, settings: Mapping[str, object]) -> "Options":
        """Options from names and values; a value may be text, as typed."""
        values = dict(parse_option(name, value) for name, value in settings.items())
        return cls(**values)  # type: ignore[arg-type]


def parse_option(name: str, value: object) -> tuple[str, OptionValue]:
    """The option's proper name and its checked value."""
    known = {option.name: option for option in fields(Options)}
    key = name.strip().lower().replace("-", "_")
    if key not in known:
        raise InputError(f"unknown option {name}", hint=nearest_hint(key, list(known)))
    if known[key].type is str and not known[key].metadata["choices"]:
        return key, "" if value is None else str(value).strip()
    parsed = _parse_value(known[key], str(value).strip().lower())
    if parsed is None:
        raise InputError(f"option {key} must be {allowed_values(known[key])}, not {value}")
    return key, parsed


def allowed_values(option: Field[OptionValue]) -> str:
    if option.type is bool:
        return "true or false"
    if option.type is str:
        return "one of " + ", ".join(option.metadata["choices"]) if option.metadata["choices"] else "text"
    kind = "a whole number" if option.type is int else "a number"
    least, most = option.metadata["least"], option.metadata["most"]
    return f"{kind} of at least {least}" if most == math.inf else f"{kind} from {least} to {most}"


def _parse_value(option: Field[OptionValue], text: str) -> OptionValue | None:
    if option.type is bool:
        return _SWITCH_WORDS.get(text)
    if option.type is str:
        return text if text in option.metadata["choices"] else None
    try:
        number = float(text)
    except ValueError:
        return None
    if not option.metadata["least"] <= number <= option.metadata["most"]:
        return None
    if option.type is int:
        return int(number) if number.is_integer() else None
    return number
