"""Each way of installing runs the main job outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from models import triangle

ROOT = Path(__file__).parents[2]
MIDSPAN_MOMENT = 1.35 * (540 + 22) + 1.5 * 300  # kN·m, of the bridge's deck, its tonne of steel and the truck
MAIN_JOB = """
import os, FreeCAD, FreeCADGui, trusswb
FreeCADGui.activateWorkbench("TrussWorkbench")
FreeCADGui.runCommand("Truss_Example_bridge")
truss = FreeCAD.ActiveDocument.Truss
truss.Sources[0].setDatum("Depth", FreeCAD.Units.Quantity("1.5 m"))
truss.Document.recompute()
print(os.path.realpath(trusswb.__file__), truss.ViewObject.Proxy.overlay.scene.summary.content[0].rows[1])
"""


def run(*command, cwd, **environment):
    clean = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "PYTHONPATH")}
    return subprocess.run(list(map(str, command)), cwd=cwd, env=clean | environment, capture_output=True, text=True)


def succeed(*command, cwd, **environment):
    done = run(*command, cwd=cwd, **environment)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A repository of the working tree as it is, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", "*_cache", "output"), dirs_exist_ok=True
    )
    for command in (["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Test"]):
        succeed("git", *command, cwd=folder)
    return folder


@pytest.mark.parametrize("way", ["clone", "zip"])
def test_a_copy_in_mod_runs_the_main_job(repository, tmp_path, way):
    if way == "clone":
        succeed("git", "clone", repository.as_uri(), "Truss", cwd=tmp_path)
    else:
        succeed("git", "archive", "--prefix=Truss/", "-o", tmp_path / "Truss.zip", "HEAD", cwd=repository)
        zipfile.ZipFile(tmp_path / "Truss.zip").extractall(tmp_path)
    (tmp_path / "job.py").write_text(MAIN_JOB)
    output = succeed(
        ROOT / "tools" / "in-freecad", "--gui", "job.py", cwd=tmp_path, TRUSS_ADDON=str(tmp_path / "Truss")
    )
    assert str(tmp_path / "Truss" / "trusswb") in output
    assert float(re.search(r"'(-[\d.]+) kN'", output)[1]) == pytest.approx(-MIDSPAN_MOMENT / 1.5, rel=0.005)


def test_the_wheel_solves_without_freecad(repository, tmp_path):
    succeed(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, repository, cwd=tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    succeed(sys.executable, "-m", "pip", "install", "--no-deps", "--target", "site", wheel, cwd=tmp_path)
    (tmp_path / "model.json").write_text(json.dumps(triangle()))
    output = succeed(sys.executable, "-m", "trusswb", "solve", "model.json", cwd=tmp_path, PYTHONPATH="site")
    assert json.loads(output)["axial_force"] == pytest.approx([8000, -10000, -10000])


def test_start_links_the_workbench_overwrites_nothing_and_works_without_a_display(tmp_path):
    link = tmp_path / "Mod" / "Truss"
    link.mkdir(parents=True)
    refused = run(ROOT / "tools" / "start", cwd=tmp_path, FREECAD_USER_HOME=str(tmp_path))
    assert refused.returncode == 1 and "Nothing was overwritten" in refused.stderr and not link.is_symlink()
    link.rmdir()
    output = succeed(ROOT / "tools" / "start", cwd=tmp_path, FREECAD_USER_HOME=str(tmp_path))
    assert link.resolve() == ROOT.resolve()
    top_chord = min(map(float, re.findall(r" (-[\d.]+) ", output)))
    assert top_chord == pytest.approx(-MIDSPAN_MOMENT / 3, rel=0.005)
    assert all((tmp_path / "output" / name).stat().st_size > 5000 for name in ("bridge.FCStd", "bridge.png"))


@pytest.mark.parametrize("flags", [[], ["--gui"]])
@pytest.mark.parametrize("body", ["assert 1 == 2", "__import__('os').abort()"])
def test_a_failure_or_crash_inside_freecad_fails_the_run(tmp_path, flags, body):
    (tmp_path / "test_red.py").write_text(f"def test_red():\n    {body}\n")
    done = run(ROOT / "tools" / "in-freecad", *flags, ROOT / "tools" / "run_pytest.py", "test_red.py", cwd=tmp_path)
    assert done.returncode == (1 if "assert" in body else 70)


def test_a_missing_host_is_installed_with_the_tool_that_is_there_or_fails_the_run(tmp_path):
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in ("bash", "env", "dirname", "basename", "cat", "grep", "rm", "mkdir"):
        (tools / name).symlink_to(shutil.which(name))
    environment = {"PATH": str(tools), "TRUSS_HOST_FOLDER": str(tmp_path / "hosts")}
    done = run(ROOT / "tools" / "with-host", "1.1", "true", cwd=tmp_path, **environment)
    assert done.returncode == 1 and "Install micromamba" in done.stderr and not (tmp_path / "hosts").exists()
    (tools / "mamba").write_text('#!/usr/bin/env bash\necho "$@"; exit 1\n')
    (tools / "mamba").chmod(0o755)
    done = run(ROOT / "tools" / "with-host", "1.1", "true", cwd=tmp_path, **environment)
    assert done.returncode == 1 and "--override-channels --channel conda-forge freecad=1.1.3" in done.stderr
