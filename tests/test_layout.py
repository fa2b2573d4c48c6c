"""The layout of the source. `make lint` checks its imports."""

from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
MAX_MODULES = 16


def test_no_folder_has_too_many_modules():
    modules = [path for folder in ("nlsolver", "parsers", "models") for path in (ROOT / folder).rglob("*.py")]
    sizes = Counter(str(path.parent.relative_to(ROOT)) for path in modules)
    assert sizes
    assert {folder: size for folder, size in sizes.items() if size > MAX_MODULES} == {}
