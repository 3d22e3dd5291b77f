# Shared by the scripts in this folder: finding, installing and starting FreeCAD.
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
runtime_packages="python3-scipy python3-pivy python3-matplotlib libopenblas0-pthread libgl1-mesa-dri
  fonts-dejavu-core xvfb xauth"
test_packages="python3-pytest python3-venv xdotool git calculix-ccx"
# FreeCAD 0.20's own add-on manager warns at every start without these.
if grep -qs bookworm /etc/os-release; then
  runtime_packages+=" python3-pyside2.qtwebenginewidgets python3-pyside2.qtwebchannel"
fi

is_debian() { [ -f /etc/debian_version ] && command -v apt-get >/dev/null; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

install_packages() {
  is_debian || return 0
  local missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] && return 0
  echo "Installing with apt-get: ${missing[*]}" >&2
  as_root apt-get update -qq >&2 || echo "Some package lists could not be updated; going on with the others." >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# A FreeCAD that is there already is kept, wherever it came from.
install_runtime() {
  first_found ${FREECADCMD:+"$FREECADCMD"} freecadcmd FreeCADCmd >/dev/null || install_packages freecad
  install_packages $runtime_packages
}

first_found() {
  for name in "$@"; do command -v "$name" && return 0; done
  return 1
}

# Sets $freecad and $freecadcmd. FREECAD and FREECADCMD name them where they are not on PATH.
find_freecad() {
  local mac=/Applications/FreeCAD.app/Contents
  if freecad=$(first_found ${FREECAD:+"$FREECAD"} freecad FreeCAD $mac/MacOS/FreeCAD) &&
    freecadcmd=$(first_found ${FREECADCMD:+"$FREECADCMD"} freecadcmd FreeCADCmd $mac/Resources/bin/freecadcmd); then
    export FREECADCMD=$freecadcmd
    return 0
  fi
  echo "FreeCAD was not found. Install 0.20 or later from freecad.org or your package manager," >&2
  echo "then put freecad and freecadcmd on PATH, or name them in FREECAD and FREECADCMD." >&2
  return 1
}

# Print the value of a Python expression in FreeCAD. (Debian's 0.20 crashes on --version.)
ask_freecad() {
  local scratch
  scratch=$(mktemp -d)
  echo "import FreeCAD, pathlib; pathlib.Path(r'$scratch/answer').write_text($1)" >"$scratch/ask.py"
  "$freecadcmd" "$scratch/ask.py" >/dev/null </dev/null
  cat "$scratch/answer"
  rm -r "$scratch"
}

freecad_version() { ask_freecad "'.'.join(FreeCAD.Version()[:2])"; }

# Settings that skip the start page, on which 0.20 crashes as root, and show the tree.
write_settings() {
  cat >"$1" <<XML
<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="MainWindow"><FCParamGroup Name="DockWindows">
<FCBool Name="Std_ComboView" Value="1"/><FCBool Name="Std_PythonView" Value="0"/></FCParamGroup></FCParamGroup>
<FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="Language">${TRUSS_LANGUAGE:-English}</FCText><FCText Name="AutoloadModule">TrussWorkbench</FCText><FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
XML
}
