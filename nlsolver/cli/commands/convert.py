"""Writes a model in the format that OUT's extension names: scalar GAMS (.gms), .nl or .osil."""

from nlsolver import parsers
from nlsolver.cli.arguments import Parser, check_output
from nlsolver.parsers.source import writing_later


def main(arguments: list[str]) -> int:
    parser = Parser("convert", __doc__)
    parser.add_argument("model", metavar="IN", help="the model")
    parser.add_argument("data", metavar="DATA", nargs="*", default=[], help="its AMPL data files")
    parser.add_argument("out", metavar="OUT", help="the file to write")
    parser.add_definition_flag()
    given = parser.read(arguments)
    check_output(given.out, inputs=[given.model, *given.data])
    with writing_later(given.out):
        parsers.write(parsers.read(given.model, *given.data, definitions=given.definitions), given.out)
    return 0
