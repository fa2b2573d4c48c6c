"""GAMS's functions of the running system, such as execError, errorLevel and the clocks."""

import datetime
import os
import time
from collections.abc import Callable

from nlsolver.parsers.gams.preprocessor.constants import GAMS_VERSION
from nlsolver.parsers.gams.syntax.scanner import Word

SECONDS_A_DAY = 86_400
_DAY_ZERO = datetime.datetime(1899, 12, 31)  # GAMS counts days from here
ASSIGNABLE = ("execerror", "maxexecerror", "execseed")


def _moment(serial: float) -> datetime.datetime:
    return _DAY_ZERO + datetime.timedelta(seconds=round(serial * SECONDS_A_DAY))


def _serial(moment: datetime.datetime) -> float:
    return (moment - _DAY_ZERO).total_seconds() / SECONDS_A_DAY


def _date(year: float, month: float, day: float) -> float:
    years, month_of_year = divmod(int(month) - 1, 12)
    return _serial(datetime.datetime(int(year) + years, month_of_year + 1, 1)) + int(day) - 1


# name -> the number of arguments, and the function
CALENDAR: dict[str, tuple[int, Callable[..., float]]] = {
    "jdate": (3, _date),
    "jtime": (3, lambda hour, minute, second: (3600 * hour + 60 * minute + second) / SECONDS_A_DAY),
    "gyear": (1, lambda serial: _moment(serial).year),
    "gmonth": (1, lambda serial: _moment(serial).month),
    "gday": (1, lambda serial: _moment(serial).day),
    "ghour": (1, lambda serial: _moment(serial).hour),
    "gminute": (1, lambda serial: _moment(serial).minute),
    "gsecond": (1, lambda serial: _moment(serial).second),
    "gmillisec": (1, lambda serial: round(serial * SECONDS_A_DAY * 1000) % 1000),
    "gdow": (1, lambda serial: _moment(serial).isoweekday()),
    "gleap": (1, lambda serial: _date(_moment(serial).year, 3, 1) - _date(_moment(serial).year, 2, 29)),
}


class System:
    """The first error in a calculation ends the run, so execError holds only what the program assigns to it."""

    def __init__(self, error_level: Callable[[Word], float]) -> None:
        self.assigned = {"execerror": 0.0, "maxexecerror": 0.0}
        self.functions: dict[str, Callable[[float], float]] = {}  # of one argument, and with effects
        started = time.perf_counter()
        start_date = _serial(datetime.datetime.now())
        self.readings: dict[str, Callable[[Word], float]] = {
            "execerror": lambda place: self.assigned["execerror"],
            "maxexecerror": lambda place: self.assigned["maxexecerror"],
            "errorlevel": error_level,
            "jnow": lambda place: _serial(datetime.datetime.now()),
            "jstart": lambda place: start_date,
            "gamsversion": lambda place: float(GAMS_VERSION),
            "gamsrelease": lambda place: GAMS_VERSION / 10,
            "numcores": lambda place: float(os.cpu_count() or 1),
            "timestart": lambda place: 0.0,
            "timecomp": lambda place: 0.0,
            **dict.fromkeys(("timeelapsed", "timeexec"), lambda place: time.perf_counter() - started),
        }
