"""The operator numbers of the .nl format."""

PLUS = 0
MINUS = 1
TIMES = 2
DIVIDE = 3
REMAINDER = 4
POWER = 5
LESS = 6
MIN = 11
MAX = 12
FLOOR = 13
CEIL = 14
NEGATE = 16
OR = 20
AND = 21
AT_MOST = 23
EQUAL = 24
UNEQUAL = 30
NOT = 34
IF = 35
ATAN2 = 48
SUM = 54
WHOLE_QUOTIENT = 55
ROUND = 57
TRUNC = 58
COUNT = 59
NUMBER_OF = 60
PIECEWISE = 64
FOR_ALL = 70
EXISTS = 71
IMPLIES_ELSE = 72
EQUIVALENT = 73
ALL_DIFFERENT = 74
NOT_ALL_DIFFERENT = 75
POWER_OF_CONSTANT_EXPONENT = 76
SQUARE = 77
POWER_OF_CONSTANT_BASE = 78

RELATIONS = {22: "<", AT_MOST: "<=", EQUAL: "==", 28: ">=", 29: ">", UNEQUAL: "!="}
# atleast, atmost and exactly, and their negations: each compares a number with a count.
RELATIONS |= {62: "<=", 63: ">=", 66: "==", 67: ">", 68: "<", 69: "!="}

FUNCTIONS = {
    15: "abs",
    37: "tanh",
    38: "tan",
    39: "sqrt",
    40: "sinh",
    41: "sin",
    42: "log10",
    43: "log",
    44: "exp",
    45: "cosh",
    46: "cos",
    47: "atanh",
    49: "atan",
    50: "asinh",
    51: "asin",
    52: "acosh",
    53: "acos",
}

# The format lacks these functions, so AMPL takes them from its GSL library, under these names.
IMPORTED_FUNCTIONS = {
    "gsl_cdf_ugaussian_P": "errorf",
    "gsl_sf_erf": "erf",
    "gsl_sf_gamma": "gamma",
    "gsl_sf_lngamma": "loggamma",
}

REFUSED = {56: "precision", 61: "symbolic numberof", 65: "symbolic if"}
