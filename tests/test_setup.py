"""What setup.py decides before it compiles anything."""

import runpy
import sys
from pathlib import Path

import pytest
from packaging.tags import Tag

ROOT = Path(__file__).parents[1]


@pytest.fixture
def requirements(monkeypatch):
    """Runs setup.py as on a platform, up to its call of `setup`."""

    def requirements(abi, platform):
        given = {}
        monkeypatch.chdir(ROOT)
        monkeypatch.setattr("packaging.tags.sys_tags", lambda: [Tag(abi, abi, platform)])
        monkeypatch.setattr("setuptools.setup", given.update)
        monkeypatch.setattr("Cython.Build.cythonize", lambda extensions, **settings: extensions)
        runpy.run_path("setup.py")
        return " ".join(given["install_requires"])

    return requirements


@pytest.mark.parametrize(
    ("abi", "platform", "has_wheel"),
    [
        ("cp313", "manylinux_2_27_x86_64", True),
        ("cp311", "macosx_11_0_arm64", True),
        ("cp314", "manylinux_2_27_x86_64", False),
        ("cp312", "macosx_11_0_x86_64", False),
        ("cp312", "musllinux_1_2_x86_64", False),
    ],
)
def test_ipopt_is_required_only_where_it_has_a_wheel(requirements, abi, platform, has_wheel):
    required = requirements(abi, platform)
    assert "highspy" in required
    assert ("cyipopt" in required) == has_wheel


@pytest.mark.skipif(sys.platform == "win32", reason="setuptools has its own message there")
@pytest.mark.parametrize("compiler", ["no-such-compiler", "false"])
def test_a_missing_compiler_is_named(requirements, monkeypatch, compiler):
    monkeypatch.setenv("CC", compiler)
    with pytest.raises(SystemExit, match=f"needs a C compiler to install, and {compiler} is missing"):
        requirements("cp313", "any")
