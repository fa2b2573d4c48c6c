import importlib
import sys

import pytest

from nlsolver.clock import resident_megabytes


def test_memory_is_measured_without_the_resource_module(monkeypatch):
    """Windows has neither it nor /proc."""
    importlib.import_module("psutil")  # while it can still see the true platform
    native = resident_megabytes()
    monkeypatch.setitem(sys.modules, "resource", None)
    monkeypatch.setattr(sys, "platform", "win32")
    assert resident_megabytes() == pytest.approx(native, rel=0.2)
