"""The layout, the public surface and the generated files."""

import ast
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path
from xml.etree import ElementTree

import pytest

import trusswb

ROOT = Path(__file__).parents[2]
LAYERS = ["text", "measures", "numerics", "core", "drawing", "design", "files", "report"]
LAYERS += ["document.host", "document.references", "document.items", "document", "examples", "gui"]
CONVENIENCES = "trusswb.core.model", "trusswb.files"  # Model.from_dict, from_file and to_dict
HOST = dict.fromkeys(("FreeCAD", "Part", "Import", "Sketcher", "Materials"), "document.host")
HOST |= {"matplotlib": "report", "ifcopenshell": "files"}
HOST |= dict.fromkeys(("FreeCADGui", "PySide", "pivy", "Show"), "gui")


def imports_of(path):
    package = list(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (name.name.split(".") for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else []
            yield from ([*start, *filter(None, (node.module or "").split(".")), name.name] for name in node.names)


def import_graph():
    """Every import counts: those inside functions and those for annotations too."""
    paths = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "trusswb").rglob("*.py")
    }
    graph = {}
    for module, path in paths.items():
        names = [".".join(parts if ".".join(parts) in paths else parts[:-1] or parts) for parts in imports_of(path)]
        excepted = module == CONVENIENCES[0]
        graph[module] = {name for name in names if not (excepted and name.startswith(CONVENIENCES[1]))} - {module}
    return graph


def layer_of(module):
    found = [at for at, layer in enumerate(LAYERS) if f"{module}.".startswith(f"trusswb.{layer}.")]
    return min(found, default=-1 if module == "trusswb" else len(LAYERS))


def test_imports_point_towards_the_core():
    for module, imported in import_graph().items():
        for name in imported:
            top = name.split(".")[0]
            if top == "trusswb":
                assert layer_of(name) <= layer_of(module), (module, name)
            elif top not in {*sys.stdlib_module_names, "numpy", "scipy"}:
                assert LAYERS.index(HOST[top]) <= layer_of(module), (module, name)


def test_no_modules_import_each_other_in_a_circle():
    order = list(TopologicalSorter(import_graph()).static_order())  # raises CycleError, which names the circle
    assert order.index("trusswb.core.bar") < order.index("trusswb.gui.workbench")


def test_no_file_content_can_be_run():
    for path in (ROOT / "trusswb").rglob("*.py"):
        assert not re.search(r'(?<![."])\b(eval|exec)\b|\b(pickle|marshal)\b', path.read_text(encoding="utf-8")), path


def test_without_freecad_the_functions_say_so():
    with pytest.raises(ImportError, match="runs inside FreeCAD"):
        trusswb.make_truss([])


def test_importing_the_package_is_enough_to_reach_the_core():
    code = "import sys, trusswb; trusswb.core.Model; assert 'scipy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=ROOT)


def test_every_public_function_is_in_the_manual():
    manual = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")
    assert [name for name in trusswb.__all__ if f"`{name}(" not in manual] == []


def test_the_versions_agree():
    assert f"<version>{trusswb.__version__}</version>" in (ROOT / "package.xml").read_text()


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)


def test_the_text_to_translate_can_be_extracted(tmp_path):
    subprocess.run([sys.executable, ROOT / "tools" / "extract_text.py", tmp_path / "Truss.ts"], check=True)
    catalogue = (tmp_path / "Truss.ts").read_text(encoding="utf-8")
    assert all(
        f"<source>{text}</source>" in catalogue
        for text in ("New truss", "Round tube", "it can fold at {joints}. Add a bar or a support.")
    )


def test_translations_keep_the_placeholders():
    for path in (ROOT / "translations").glob("*.ts"):
        for message in ElementTree.parse(path).iter("message"):
            source, translated = (message.findtext(tag) for tag in ("source", "translation"))
            assert set(re.findall(r"\{.*?\}", translated or source)) == set(re.findall(r"\{.*?\}", source)), source


@pytest.mark.parametrize("name", ["Init.py", "InitGui.py"])
def test_an_old_python_gets_as_far_as_the_version_check(name):
    tree = ast.parse((ROOT / name).read_text(encoding="utf-8"), feature_version=(3, 6))
    assert not [
        alias for node in tree.body if isinstance(node, ast.Import) for alias in node.names if "trusswb" in alias.name
    ]


def test_the_manifest_has_the_forms_that_the_addon_index_asks_for():
    package = ElementTree.parse(ROOT / "package.xml").getroot()
    for tag in ("version", "freecadmin", "pythonmin"):
        assert re.fullmatch(r"\d+\.\d+\.\d+", package.findtext(f"{{*}}{tag}")), tag
    assert all("@" in each.get("email", "@") for each in package.findall("{*}maintainer"))
    assert [each.text for each in package.findall("{*}depend")] == ["numpy", "scipy"]
    assert sorted(each.tag.split("}")[1] for each in package.find("{*}content/{*}workbench")) == [
        "classname",
        "subdirectory",
    ]
    assert all((ROOT / name).exists() for name in (package.findtext("{*}icon"), package.find("{*}license").get("file")))


def test_help_explains_every_argument():
    homes = {name: ROOT / "trusswb" / f"{module.replace('.', '/')}.py" for name, module in trusswb._FUNCTIONS.items()}
    homes |= dict.fromkeys(("solve", "buckle", "limit", "modes"), ROOT / "trusswb" / "core" / "__init__.py")
    for name, path in homes.items():
        (function,) = [
            each for each in ast.parse(path.read_text(encoding="utf-8")).body if getattr(each, "name", "") == name
        ]
        arguments = [each.arg for each in ast.walk(function.args) if isinstance(each, ast.arg)]
        assert [each for each in arguments if f"`{each}`" not in ast.get_docstring(function)] == [], name
