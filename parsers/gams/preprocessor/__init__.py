"""Dollar control: turns a file, and what it includes, into the lines that hold statements."""
