# FreeCAD's own downloads are made from conda-forge's packages. These are installed for the user alone, without root.
host_folder=${TRUSS_HOST_FOLDER:-${XDG_CACHE_HOME:-$HOME/.cache}/trusswb}

pinned_version() {
  case $1 in
    1.0) echo 1.0.0 ;;
    1.1) echo 1.1.3 ;;
    weekly) echo 2026.09.16 ;;
    *) echo "There is no pinned FreeCAD \"$1\". There are 1.0, 1.1 and weekly." >&2; return 1 ;;
  esac
}

# Installs that FreeCAD unless it is there already, and prints its folder.
conda_host() {
  local version folder tool packages wheels=""
  version=$(pinned_version "$1") || return 1
  folder=$host_folder/freecad-$version
  packages="freecad=$version scipy matplotlib-base pytest"
  case $1 in
    1.1) packages+=" pip" wheels="ifcopenshell==0.8.*" ;; # its BIM workbench needs 0.8. The other hosts go without
    weekly) packages+=" defusedxml" ;;          # which its add-on manager asks for at each start
  esac
  # The list is written last, so an installation that was cut short is made again.
  if [ "$(cat "$folder/truss-packages" 2>/dev/null)" != "$packages $wheels" ]; then
    if ! tool=$(first_found micromamba mamba conda); then
      echo "FreeCAD $1 comes from conda-forge, which needs micromamba, mamba or conda, and none is on PATH." >&2
      echo "Install micromamba with your package manager, or Miniforge, which has the other two. Then try again." >&2
      return 1
    fi
    echo "Installing with $(basename "$tool") into $folder (about 3 GB): $packages" >&2
    rm -rf "$folder"
    mkdir -p "$host_folder"
    "$tool" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge $packages >&2 || return 1
    [ -z "$wheels" ] || "$folder/bin/python" -m pip install --quiet --root-user-action=ignore "$wheels" >&2 || return 1
    echo "$packages $wheels" >"$folder/truss-packages"
  fi
  echo "$folder"
}
