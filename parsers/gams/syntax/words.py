"""Words that GAMS keeps for itself."""

MODEL_TYPES = ("lp", "mip", "rmip", "nlp", "dnlp", "minlp", "rminlp", "qcp", "miqcp", "rmiqcp")
OPTIONS = {"optcr": "gap", "optca": "abs_gap", "reslim": "time_limit", "nodlim": "node_limit"}  # and their names here

RESERVED = frozenset({
    "abort", "acronym", "acronyms", "alias", "all", "and", "binary", "break", "card", "continue", "diag", "display",
    "else", "elseif", "eps", "eq", "eqv", "equation", "equations", "execute", "file", "files", "for", "free", "ge",
    "gt", "if", "imp", "inf", "integer", "le", "loop", "lt", "model", "models", "na", "ne", "negative", "no",
    "nonnegative", "not", "option", "options", "or", "ord", "parameter", "parameters", "positive", "prod", "put",
    "putclose", "putpage", "puttl", "repeat", "sameas", "sand", "scalar", "scalars", "semicont", "semiint", "set",
    "sets", "singleton", "smax", "smin", "solve", "sor", "sos1", "sos2", "sum", "system", "table", "tables", "undf",
    "until", "variable", "variables", "while", "xor", "yes",
})  # fmt: skip

DECLARING = frozenset({
    "acronym", "acronyms", "alias", "binary", "equation", "equations", "file", "files", "free", "integer", "model",
    "models", "negative", "nonnegative", "parameter", "parameters", "positive", "scalar", "scalars", "semicont",
    "semiint", "set", "sets", "singleton", "sos1", "sos2", "table", "tables", "variable", "variables",
})  # fmt: skip
WRITING = frozenset({"put", "putclose", "putpage", "puttl", "puthd", "putclear", "putverbatim"})
COMMANDING = frozenset({"execute", "put_utility", "put_utilities", "executetool"})
EMBEDDING = frozenset({"embeddedcode", "embeddedcodes", "embeddedcodev", "continueembeddedcode"})
USING_GDX = frozenset({
    "execute_load", "execute_loaddc", "execute_loadpoint", "execute_loadhandle", "execute_unload", "execute_unloaddi",
    "execute_unloadidx",
})  # fmt: skip
EXECUTING = frozenset({
    "abort", "break", "continue", "display", "for", "if", "loop", "option", "options", "repeat", "solve", "while",
    *WRITING, *COMMANDING, *EMBEDDING, *USING_GDX,
})  # fmt: skip
STARTING = DECLARING | EXECUTING  # a semicolon may be left out before these
