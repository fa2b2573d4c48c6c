"""Gets MINLPLib instances, minlplib.solu and instancedata.csv into a cache, and prints where the instances are."""

import argparse
import sys
from pathlib import Path

from nlsolver.bench.library import CATALOGUE, FORMATS, SITE, SOLUTIONS, Library, MissingError, default_cache
from nlsolver.cli.arguments import Parser


def main(arguments: list[str]) -> int:
    parser = Parser("fetch", __doc__, usage="nlsolve fetch [NAME...] [flags]")
    parser.add_argument("names", metavar="NAME", nargs="*", default=[], help="a name, or a wildcard such as 'st_*'")
    add_library_flags(parser)
    parser.add_argument("--list", action="store_true", help="print the chosen names, and fetch no instance")
    parser.add_argument("--refresh", action="store_true", help="fetch again what the cache holds")
    given = parser.read(arguments)
    library = Library(given.library, given.cache, given.refresh)
    if given.list:
        print(*library.select(given.names, given.where), sep="\n")
        return 0
    wants_instances = bool(given.names or given.where)
    names = library.select(given.names, given.where) if wants_instances else []
    if wants_instances and not names:
        print("warning: no instance passes the filters", file=sys.stderr)
    for name in names:
        print(library.instance(name, given.format, copy=True), flush=True)
    for name in (SOLUTIONS, CATALOGUE):
        try:
            path = library.file(name, copy=True)
        except MissingError as error:
            if not wants_instances:
                raise
            print(f"warning: {error}", file=sys.stderr)
        else:
            if not wants_instances:
                print(path)
    return 0


def add_library_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--where", metavar="TEST", action="append", default=[], help=f"filter on {CATALOGUE}: 'nvars<=50'")
    add("--format", metavar="NAME", choices=FORMATS, default=FORMATS[0], help="gms (default), nl or osil")
    add("--library", metavar="PLACE", default=SITE, help=f"a local copy, or an address ({SITE})")
    add("--cache", metavar="FOLDER", type=Path, default=default_cache(), help="where fetched files are kept")
