"""How to add a Python package to the build of FreeCAD that is running."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from pathlib import Path

import FreeCAD


def install_command(package: str, environment: Mapping[str, str] = os.environ, is_shipped: bool = True) -> str:
    """Bundles are read-only, so there the package goes where the Addon Manager puts its own.

    A package that `is_shipped` by Debian needs nothing beyond FreeCAD's own numpy, which pip must leave alone.
    """
    folder = Path(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages", "py{}{}".format(*sys.version_info))
    pip = f'-m pip install{" --no-deps" * is_shipped} --target "{folder}" {package}'
    if "FLATPAK_ID" in environment:
        return f"flatpak run --command=python3 {environment['FLATPAK_ID']} {pip}"
    if "SNAP_NAME" in environment:
        return f"{environment['SNAP_NAME']}.pip install {package}"
    if "APPIMAGE" in environment:
        return f'"{environment["APPIMAGE"]}" python {pip}'
    if is_shipped and sys.prefix == "/usr" and Path("/etc/debian_version").exists():
        return f"sudo apt install python3-{package}"
    python = Path(sys.executable).with_name("python.exe" if sys.platform == "win32" else "python3")
    return f'"{python}" {pip}'
