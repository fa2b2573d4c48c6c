"""Lists the dependencies, maps the top-level folders into the package, and compiles what imports cython."""

import os
import re
import shlex
import subprocess
import sys
import sysconfig
from pathlib import Path

from Cython.Build import cythonize
from Cython.Compiler import Errors
from packaging.tags import sys_tags
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

DEPENDENCIES = [
    "highspy>=1.12",
    "lark>=1.2",
    "networkx>=3.2",
    "numpy>=1.26",
    "psutil>=5.9",
    "rich>=13",
    "scipy>=1.12",
]
# Ipopt is installed only where it comes as a wheel: elsewhere pip would try to build it, and fail. The solver runs
# without it. No environment marker tells glibc from musl, so the choice is made here, by the wheels' tags.
IPOPT = "cyipopt-wheels>=1.7.0.dev0"
IPOPT_ABIS = ("cp311", "cp312", "cp313")
IPOPT_PLATFORMS = ("manylinux_2_27_x86_64", "manylinux_2_27_aarch64", "macosx_11_0_arm64", "win_amd64")

FOLDERS = {"nlsolver": "nlsolver", "nlsolver.parsers": "parsers", "nlsolver.models": "models"}
DATA = ["*.lark", "*.gms", "*.nl", "*.osil", "*.col", "*.row", "*.toml", "*.html", "*.css", "*.js", "py.typed"]
SHARED_MODULE = "nlsolver._cython_shared"

# `python setup.py build_ext --inplace --check-bounds` builds kernels that check every index.
CHECK_BOUNDS = "--check-bounds" in sys.argv
if CHECK_BOUNDS:
    sys.argv.remove("--check-bounds")

DIRECTIVES = {
    "language_level": 3,
    "boundscheck": CHECK_BOUNDS,
    "initializedcheck": CHECK_BOUNDS,
    "wraparound": False,
    "cdivision": True,
    "cpow": True,
    "infer_types": True,
    "auto_pickle": False,
    # Arithmetic cannot raise. A C function that allocates or calls Python must declare `exceptval`.
    "legacy_implicit_noexcept": True,
}
Errors.LEVEL = 3  # that directive warns once for every C function
# Outward rounding relies on IEEE arithmetic, one operation at a time: no fast-math, no fused multiply-add.
FLAGS = ["/O2", "/fp:strict"] if sys.platform == "win32" else ["-O2", "-g0", "-ffp-contract=off", "-fno-math-errno"]


class BuildKernels(build_ext):
    def run(self) -> None:
        if self.inplace:  # an editable install would build in a temporary folder, and `make kernels` all over again
            self.build_lib = "build/inplace"
        super().run()


def has_ipopt_wheel() -> bool:
    return any(tag.abi in IPOPT_ABIS and tag.platform in IPOPT_PLATFORMS for tag in sys_tags())


def require_compiler() -> None:
    """Ends with one sentence, and before the long translation to C. On Windows, setuptools says it well enough."""
    if sys.platform == "win32":
        return
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    command = [*compiler, *shlex.split(os.environ.get("CFLAGS", "")), "-fsyntax-only", "-x", "c", "-"]
    try:
        works = subprocess.run(command, input=b"#include <math.h>\n", capture_output=True).returncode == 0
    except OSError:
        works = False
    if not works:
        sys.exit(
            f"nlsolver needs a C compiler to install, and {compiler[0]} is missing or does not work. Get one with "
            "`apt install build-essential`, `dnf install gcc`, `apk add build-base` or `xcode-select --install`."
        )
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        sys.exit("nlsolver needs Python's C headers to install. Get them with `apt install python3-dev` or the like.")


def kernels() -> list[Extension]:
    found = [
        Extension(".".join([package, *path.relative_to(folder).with_suffix("").parts]), [str(path)])
        for package, folder in FOLDERS.items()
        for path in sorted(Path(folder).rglob("*.py"))
        if re.search(r"^import cython$", path.read_text(encoding="utf-8"), re.MULTILINE)
    ]
    found.append(Extension(SHARED_MODULE, ["nlsolver/_cython_shared.c"]))
    for extension in found:
        extension.extra_compile_args = FLAGS
    return found


require_compiler()
setup(
    install_requires=[*DEPENDENCIES, IPOPT] if has_ipopt_wheel() else DEPENDENCIES,
    cmdclass={"build_ext": BuildKernels},
    package_dir=FOLDERS,
    packages=[
        name
        for package, folder in FOLDERS.items()
        for name in (package, *(f"{package}.{inner}" for inner in find_packages(folder)))
    ],
    package_data={"": DATA},
    include_package_data=False,
    ext_modules=cythonize(
        kernels(),
        build_dir="build/checked" if CHECK_BOUNDS else "build/cython",
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED_MODULE,
        quiet=True,
    ),
    options={"build_ext": {"parallel": os.cpu_count(), "force": CHECK_BOUNDS}},
)
