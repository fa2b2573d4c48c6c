"""Dollar control: turns a file and what it includes into the lines that hold statements."""

import os
import re
from collections.abc import Iterator
from dataclasses import fields
from typing import TYPE_CHECKING

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.gams.exchange.desk import Desk
from nlsolver.parsers.gams.preprocessor.comments import Comments
from nlsolver.parsers.gams.preprocessor.conditions import Compiler, decide, split_word, unquote
from nlsolver.parsers.gams.preprocessor.environment import Environment
from nlsolver.parsers.gams.preprocessor.files import Files
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.host import Invocation

if TYPE_CHECKING:
    from nlsolver.parsers.gams.preprocessor.macros import Macros

_SWITCHES = {
    "delim", "eolcom", "inline", "nestcom", "multi", "multir", "eps", "dotl", "warning", "margin", "order", "filtered",
    "end",
}  # fmt: skip
_DEFAULT_MODES = frozenset({"order", "filtered"})
_IDLE_SWITCHES = (
    "listing", "symxref", "symlist", "uellist", "uelxref", "upper", "dollar", "include", "log", "digit", "empty",
    "undf", "uni", "global", "recurse", "implicitassign", "strictsingleton", "verbatim", "checkerrorlevel",
    "troll", "local", "suffixdlvars", "suffixalgebravars", "externalinput", "externaloutput",
)  # fmt: skip
_HARMLESS = {"eject", "single", "double", "show", *(on + name for on in ("on", "off") for name in _IDLE_SWITCHES)}
_REMARKS = {
    "title",
    "stitle",
    "hidden",
    "remark",
    "log",
    "lines",
    "label",
    "version",
    "maxgoto",
    "warning",
    "clearerror",
}
_COMMANDS = {"call", "hiddencall", "callasync", "callasyncnc", "callasyncic"}
_EMBEDDED_CODE = {"onembeddedcode", "onembeddedcodes", "onembeddedcodev"}
DATA_OPTIONS = {
    "gdxin", "gdxout", "gdxload", "gdxloadall", "gdxunload", "load", "loadm", "loadr", "loaddc", "loaddcm", "loaddcr",
    "unload", "clear", "kill",
}  # fmt: skip
# Files of GAMS's own library that only export or plot.
_EXPORTING_LIBRARY = re.compile(r"(xl|ss)(dump|export|chart)|gnupl\w*|plot|gams2(csv|tbl|txt|prm)|pivotdata|gdx2\w+")
_UNSUPPORTED = {
    "sysinclude", "funclibin", "phantom", "splitoption", "onembedded", "calltool", "loadidx",
    "declareandload", "onepstozero",
}  # fmt: skip


class Preprocessor:
    """Iterate to get the lines. It works on demand, so that a dollar line can ask about the symbols above it."""

    def __init__(self, path: str, text: str, compiler: Compiler, desk: Desk, invocation: Invocation) -> None:
        self._compiler = compiler
        self._desk = desk
        self._invocation = invocation
        self._environment = Environment(path, invocation.definitions)
        self._comments = Comments()
        self._macros: Macros | None = None
        self._modes = _DEFAULT_MODES
        self._comment, self._dollar = "*", "$"
        self._columns = [1, 80_000]
        self._files = Files(path, text, self._environment, desk)
        self.last_exit: Line | None = None  # the last $exit or $stop that was reached
        self._open_ifs: list[Line] = []
        self._first_line = Line("", path, 1)
        self._last_comment = self._first_line  # the line on which an open comment began

    def __iter__(self) -> Iterator[Line]:
        while line := self._next_statement_line():
            if self._macros:
                line = line._replace(text=self._macros.expand(line, self._next_text))
            yield line
        if self._open_ifs:
            raise self._open_ifs[-1].error("$ifThen has no $endIf")
        if self._comments.depth:
            raise self._last_comment.error("this comment is never closed", hint=f"End it with {self._comments.closer}")

    def check_definitions(self) -> None:
        """At the end of the input. A --NAME=value that the model never mentions is most likely a mistyped flag."""
        from nlsolver.options import Options

        environment = self._environment
        for name in self._invocation.definitions:
            mention = re.compile(rf"%{name}%|\$.*\bset(global)?\s+{name}\b|\$setddlist.*\b{name}\b", re.IGNORECASE)
            if name.lower() not in environment.consulted and not any(map(mention.search, self._files.texts.values())):
                flags = [f"--{option.name.replace('_', '-')}" for option in fields(Options)]
                known = [*flags, "--json", "--report", "--start", *(f"--{asked}" for asked in environment.consulted)]
                hint = nearest_hint(f"--{name}", known) or "See nlsolve --help."
                raise InputError(f"unknown flag --{name}: the model has no %{name}%", hint=hint)
        for name in sorted(self._invocation.solver_flags & environment.consulted - environment.definitions.keys()):
            message = f"--{name} is a flag of nlsolve, and does not set %{name}%: use --define {name}=VALUE for that"
            self._desk.workspace.warn(message, self._first_line)

    def _next_text(self) -> str | None:
        line = self._next_statement_line()
        return line.text if line else None

    def _next_statement_line(self) -> Line | None:
        while True:
            line = self._next_raw()
            if line is None:
                if self._files.leave():
                    continue
                return None
            if not line.text or (line.text[0] == self._comment and not self._comments.depth):
                continue
            if "%" in line.text:
                line = line._replace(text=self._environment.substitute(line))
            indent = line.text.lstrip()
            if indent.startswith(self._dollar * 2):
                line = line._replace(text=indent[1:])
            if line.text[:1] == self._dollar and not self._comments.depth and not (line := self._control(line)):
                continue
            return self._uncommented(line) if self._modes is not _DEFAULT_MODES else line

    def _next_raw(self) -> Line | None:
        return self._files.next_line(self._modes)

    def _uncommented(self, line: Line) -> Line:
        text = line.text
        if not self._comments.depth:
            self._last_comment = line
        if "margin" in self._modes:
            text = " " * (self._columns[0] - 1) + text[self._columns[0] - 1 : self._columns[1]]
        return line._replace(text=self._comments.blank(text, self._modes))

    def _control(self, line: Line) -> Line | None:
        """Carries out a dollar line. Returns the statement that a true $if guards, or that $onPut stands for."""
        rest = line.text[1:].strip()
        while rest:
            found = re.match(r"([A-Za-z]+)(\.\w+)?\s*", rest)
            if not found:
                raise line.error("a dollar line needs an option name", hint="Indent a line that starts with $(...).")
            name, rest = found[1].lower(), rest[found.end() :]
            if name == "abort" and (found[2] or "").lower() == ".noerror":
                name = "stop"
            if name in ("if", "ifi", "ife"):
                holds, rest = self._decide(name[2:], rest, line)
                if not holds:
                    if not rest:
                        self._next_raw()
                    return None
                if rest and rest[0] != self._dollar:
                    return line._replace(text=rest.rjust(len(line.text.rstrip())))
            elif name in ("onput", "onputs", "onputv"):
                return self._put_block(name, line)
            elif name in _HARMLESS or self._switch(name):
                rest = self._comments.blank(rest, self._modes).strip(" ;")
            else:
                rest = self._option(found[1], rest, line).strip()
            rest = rest.removeprefix(self._dollar)
        return None

    def _switch(self, name: str) -> bool:
        mode = name[2:] if name.startswith("on") else name.removeprefix("off")
        if mode == name or mode not in _SWITCHES:
            return False
        self._modes -= {"multi", "multir"} if mode.startswith("multi") else {mode}
        self._modes |= {mode} if name.startswith("on") else set()
        return True

    def _option(self, written: str, text: str, line: Line) -> str:
        """Returns the rest of the line, where another option may follow."""
        name, (word, rest) = written.lower(), split_word(text)
        if name in ("eolcom", "inlinecom", "comment", "dollar", "mincol", "maxcol"):
            return self._set_marks(name, word, rest, line)
        if name in ("setenv", "dropenv"):  # only the model itself sees these
            self._assign(name[:-3], self._environment.globals, word and f"sysenv.{word}", rest, line)
        elif found := re.fullmatch(r"(set|eval|drop)(global|local|)", name):
            self._assign(found[1], self._environment.table(found[2]), word, rest, line)
        elif name == "setargs":
            for at, argument in enumerate(text.split(), 1):
                self._environment.table("local")[argument.lower()] = self._environment.get(str(at)) or ""
        elif name == "shift":
            self._environment.shift()
        elif name == "setddlist":
            self._check_listed(self._comments.blank(text, self._modes), line)
        elif name in ("setnames", "setcomps"):
            self._set_parts(name, word, rest.split(), line)
        elif name == "ontext":
            self._block("offtext", line)
        elif re.fullmatch(r"ifthen[ie]?|elseif[ie]?|else|endif", name):
            self._branch(name, text, line)
        elif name == "goto":
            self._files.goto(word, self._dollar_line(r"label\s+(\S+)"), line)
        elif name in ("include", "batinclude", "libinclude"):
            self._include(name, text, line)
        elif name == "macro":
            self._define_macro(text, line)
        elif name in ("exit", "stop", "terminate"):
            self.last_exit = line
            self._files.skip_rest(of_all_files=name != "exit")
            self._open_ifs = [start for start in self._open_ifs if name == "exit" and start.file != line.file]
        elif name in ("abort", "error"):
            raise line.error(f"the model stops itself with ${name}: {unquote(text)}")
        elif name in ("echo", "echon", "onecho", "onechos", "onechov"):
            self._echo(name, text, line)
        elif name in _COMMANDS:
            self._desk.command(self._comments.blank(text, self._modes), line)
        elif name in _EMBEDDED_CODE:
            raise line.error(f"${written} is refused: a model never runs a command", hint="Run that step yourself.")
        elif name in DATA_OPTIONS:
            self._compiler.move_data(name, self._comments.blank(text, self._modes), line)
        elif name == "sysinclude" and "mpsge" in text.lower():
            raise line.error("MPSGE is not supported", hint="Write the equilibrium out as an mcp.")
        elif name in _UNSUPPORTED:
            raise line.error(f"${written} is not supported")
        elif name not in _REMARKS and name != "offtext":
            known = [*_HARMLESS, *_REMARKS, "set", "include", "ontext", "offtext", "macro", "ifthen", "ondelim"]
            raise line.error(f"unknown dollar option ${written}", hint=nearest_hint(name, known))
        return ""

    def _set_marks(self, name: str, word: str, rest: str, line: Line) -> str:
        if not word or (name.endswith("col") and not re.fullmatch(r"[1-9][0-9]{0,4}", word)):
            raise line.error(f"${name} needs a value")
        if name == "eolcom":
            self._comments.end_of_line = word
            self._modes |= {"eolcom"}
        elif name == "inlinecom":
            self._comments.opener, (self._comments.closer, rest) = word, split_word(rest)
            if not self._comments.closer:
                raise line.error("$inlineCom needs an opening and a closing mark")
            self._modes |= {"inline"}
        elif name == "comment":
            self._comment = word[0]
        elif name == "dollar":
            self._dollar = word[0]
        else:
            self._columns[name == "maxcol"] = int(word)
            self._modes |= {"margin"}
        return rest

    def _assign(self, action: str, table: dict[str, str], name: str, text: str, line: Line) -> None:
        if not name:
            raise line.error(f"${action} needs a name")
        text = unquote(self._comments.blank(text, self._modes).strip())
        environment = self._environment
        if name.lower() in environment.definitions.keys() - environment.consulted and table is environment.table(""):
            self._desk.workspace.warn(f"${action} overrides --{name}; write $if not set {name} before it", line)
        if action == "drop":
            table.pop(name.lower(), None)
        else:
            table[name.lower()] = text if action == "set" else f"{self._compiler.calculate(text, line):.15g}"

    def _check_listed(self, text: str, line: Line) -> None:
        listed = re.findall(r"\w+", text)
        for name in self._invocation.definitions:
            if name.lower() not in map(str.lower, listed):
                raise line.error(f"the model takes no --{name}", hint=f"It takes --{', --'.join(listed)}.")

    def _set_parts(self, option: str, whole: str, names: list[str], line: Line) -> None:
        """$setNames splits a path into its folder, stem and ending. $setComps splits a text at its dots."""
        if option == "setnames":
            folder = re.sub(r"[^/\\]*$", "", whole)
            parts = [folder, *os.path.splitext(whole[len(folder) :])]
        else:
            parts = whole.split(".")
        for at, name in enumerate(names):
            self._environment.table("")[name.lower()] = parts[at] if at < len(parts) else ""

    def _put_block(self, option: str, line: Line) -> Line:
        """The lines up to $offPut, as one statement that writes them."""
        items = []
        for held in self._block("offput", line):
            text = self._environment.substitute(held) if option == "onputs" else held.text
            items += [*(f'"{part}"' if "'" in part else f"'{part}'" for part in re.findall(r"'+|[^']+", text)), "/"]
        return line._replace(text=f"putVerbatim {' '.join(items)};")

    def _decide(self, variant: str, text: str, line: Line) -> tuple[bool, str]:
        return decide(variant, text, line, self._environment, self._compiler, self._files)

    def _dollar_line(self, pattern: str) -> re.Pattern[str]:
        dollar = re.escape(self._dollar)
        return re.compile(rf"(?:\s*{dollar})?{dollar} *{pattern}", re.IGNORECASE)

    def _option_name(self, line: Line) -> tuple[str, str]:
        """The dollar option that a skipped line starts with, if any, and its text."""
        found = self._dollar_line(r"([A-Za-z]+)(?:\.\w+)?(.*)").match(line.text)
        return (found[1].lower(), found[2]) if found else ("", "")

    def _block(self, closer: str, start: Line) -> list[Line]:
        lines: list[Line] = []
        while line := self._next_raw():
            if self._option_name(line)[0] == closer:
                return lines
            lines.append(line)
        raise start.error(f"this block has no ${closer}")

    def _branch(self, name: str, text: str, line: Line) -> None:
        opening = name.startswith("ifthen")
        if opening:
            self._open_ifs.append(line)
            if self._decide(name[6:], text, line)[0]:
                return
        elif not self._open_ifs:
            raise line.error(f"${name} has no $ifThen")
        elif name == "endif":
            self._open_ifs.pop()
            return
        depth = 0
        while skipped := self._next_raw():
            name, text = self._option_name(skipped._replace(text=self._environment.substitute(skipped)))
            if name == "ontext":
                self._block("offtext", skipped)
            elif name == "endif" and not depth:
                self._open_ifs.pop()
                return
            elif name.startswith("else") and opening and not depth:
                if name == "else" or self._decide(name[6:], text, skipped)[0]:
                    return
            else:
                depth += name.startswith("ifthen") - (name == "endif")

    def _include(self, option: str, text: str, line: Line) -> None:
        text = self._comments.blank(text, self._modes).strip()
        name, arguments = unquote(text.rstrip("; ")), []
        if option != "include":
            name, text = split_word(text)
            if option == "libinclude" and not self._is_own_library(name, line):
                return
            while text:
                argument, text = split_word(text)
                arguments.append(argument)
        self._files.include(name, arguments, line)

    def _is_own_library(self, name: str, line: Line) -> bool:
        """Whether a file of $libInclude lies beside the model. One of GAMS's own that only exports is skipped."""
        if self._files.exists(name) or self._files.exists(f"{name}.gms"):
            return True
        if not _EXPORTING_LIBRARY.fullmatch(name.lower().removesuffix(".gms")):
            raise line.error(f"$libInclude {name} is not supported", hint=f"Put a copy of {name}.gms beside the model.")
        self._desk.workspace.warn(f"$libInclude {name} is skipped: it only exports", line)
        return False

    def _echo(self, name: str, text: str, line: Line) -> None:
        content, _, target = text.rpartition(">")
        target, appends = unquote(self._comments.blank(target, self._modes).strip().rstrip(";")), content.endswith(">")
        if name.startswith("on"):
            lines = self._block("offecho", line)
            content = "".join(
                (at.text if name == "onechov" else self._environment.substitute(at)) + "\n" for at in lines
            )
        else:
            content = unquote(content.removesuffix(">").strip()) + "\n" * (name == "echo")
        self._files.echo(target, content, appends, line)

    def _define_macro(self, text: str, line: Line) -> None:
        while text.rstrip().endswith("\\") and (more := self._next_raw()):
            text = f"{text.rstrip()[:-1]} {self._environment.substitute(more)}"
        from nlsolver.parsers.gams.preprocessor.macros import Macros  # late: few files have any

        self._macros = self._macros or Macros()
        self._macros.define(self._comments.blank(text, self._modes), line)
