"""Blanks end-of-line and in-line comments, keeping the columns that tables depend on."""

import re


class Comments:
    def __init__(self) -> None:
        self.end_of_line = "!!"
        self.opener, self.closer = "/*", "*/"
        self.depth = 0  # in-line comments still open

    def blank(self, text: str, modes: frozenset[str]) -> str:
        marks = [self.end_of_line] * ("eolcom" in modes) + [self.opener] * ("inline" in modes)
        if not self.depth and not any(mark in text for mark in marks):
            return text
        outside = re.compile("|".join([*map(re.escape, marks), "'[^']*'", '"[^"]*"']))
        inside = re.compile("|".join(map(re.escape, [self.closer] + [self.opener] * ("nestcom" in modes))))
        kept, at = [], 0
        while found := (inside if self.depth else outside).search(text, at):
            if self.depth:
                kept.append(" " * (found.end() - at))
                self.depth += -1 if found[0] == self.closer else 1
            elif found[0] not in marks:
                kept.append(text[at : found.end()])
            elif found[0] == self.end_of_line:
                return "".join([*kept, text[at : found.start()]])
            else:
                kept.append(text[at : found.start()] + " " * len(found[0]))
                self.depth = 1
            at = found.end()
        return "".join(kept) + ("" if self.depth else text[at:])
