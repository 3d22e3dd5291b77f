"""Collect all text marked with tr, marked or _ into a Qt translation file: tools/extract_text.py [FILE.ts]"""

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]


def marked_texts():
    for path in sorted((ROOT / "trusswb").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_mark = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "marked", "_")
            if is_mark and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value


target = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "translations" / "Truss.ts"
known = {each.findtext("source"): each for each in ElementTree.parse(target).iter("message")} if target.exists() else {}
catalogue = ElementTree.Element("TS", version="2.1", language=target.stem.partition("_")[2])
if target.exists():
    catalogue.extend(ElementTree.parse(target).findall("extra-note"))
context = ElementTree.SubElement(catalogue, "context")
ElementTree.SubElement(context, "name").text = "Truss"
for text in dict.fromkeys(marked_texts()):
    if text in known:
        context.append(known[text])
        continue
    message = ElementTree.SubElement(context, "message")
    ElementTree.SubElement(message, "source").text = text
    ElementTree.SubElement(message, "translation", type="unfinished")
ElementTree.indent(catalogue)
target.parent.mkdir(exist_ok=True)
ElementTree.ElementTree(catalogue).write(target, encoding="utf-8", xml_declaration=True)
