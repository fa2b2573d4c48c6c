"""A line at the foot of a terminal that is redrawn in place. In a pipe or a file there is none."""

import os
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    from rich.live import Live


class StatusLine:
    def __init__(self, stream: TextIO) -> None:
        self.is_live = stream.isatty() and os.environ.get("TERM") != "dumb"
        self._stream = stream
        self._live: Live | None = None

    def show(self, text: str) -> None:
        if not self.is_live:
            return
        from rich.console import Console
        from rich.live import Live
        from rich.text import Text

        if self._live is None:
            # No thread redraws it, since the solver may fork.
            console = Console(file=self._stream)
            self._live = Live(
                console=console, auto_refresh=False, transient=True, redirect_stdout=False, redirect_stderr=False
            )
            self._live.start()
        self._live.update(Text(text, style="bold", no_wrap=True, overflow="crop"), refresh=True)

    def print(self, text: str) -> None:
        """A lasting line, above the status line."""
        if self._live is None:
            print(text, file=self._stream, flush=True)
        else:
            self._live.console.out(text, highlight=False)

    def clear(self) -> None:
        if self._live is not None:
            self._live.stop()
            self._live = None
