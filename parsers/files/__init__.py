"""The files that a model names: where they are found, how tables are read from them, and where output may go."""
