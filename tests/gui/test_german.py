"""The translation, in a window of its own."""

from documents import ROOT, in_new_process


def test_the_window_speaks_german(tmp_path, monkeypatch):
    monkeypatch.setenv("TRUSS_LANGUAGE", "German")
    code = f"""
        import sys
        sys.path.insert(0, {str(ROOT / "tests")!r})
        import FreeCAD, FreeCADGui, windows as ui
        ui.prepare_window()
        from trusswb.gui import actions
        actions.open_example("roof")
        ui.run("Truss_Results")
        truss = FreeCAD.ActiveDocument.Truss
        print("said", truss.Verdict, FreeCADGui.Command.get("Truss_New").getAction()[0].text(), truss.DesignRule)
        """
    output = in_new_process(tmp_path, code, "--gui")
    assert (
        "(EN 1993-1-1). Neues Fachwerk EN 1993-1-1" in output
        and "said Nachweis" in output
        and "Traceback" not in output
    )
