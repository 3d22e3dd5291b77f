"""Driving and photographing the real FreeCAD window."""

import subprocess
import time

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from trusswb.gui import commands, stage
from trusswb.gui.design import banding
from trusswb.gui.qt import QtCore, QtGui, QtWidgets

VIEW = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")


HUNG = 30  # s. Nothing waits for a time to pass; this only ends a wait that would never end.
_owners = []  # PySide invalidates a found widget when the wrapper that found it is collected


def settle():
    """Do at once what is queued or waits on a timer, and what that brings about."""
    for _ in range(4):
        for timer in window().findChildren(QtCore.QTimer):
            if timer.isActive() and timer.isSingleShot() and timer.interval() <= 500:
                QtCore.QCoreApplication.sendEvent(timer, QtCore.QTimerEvent(timer.timerId()))
        _pump()
        stage.tick()
        stage.worker.finish()
    _pump()


def _pump():
    QtGui.QGuiApplication.sync()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    coin.SoDB.getSensorManager().processDelayQueue(True)


def wait_for(condition, most=HUNG):
    end = time.monotonic() + most
    while not (found := condition()):
        assert time.monotonic() < end, "what the test waits for never happened"
        _pump()
        time.sleep(0.002)
    return found


def when_modal(answer):
    """Give the next modal dialog to `answer`."""

    def look():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is None:
            QtCore.QTimer.singleShot(5, look)
        else:
            answer(dialog)

    QtCore.QTimer.singleShot(0, look)


class _MouseEvents(QtCore.QObject):
    """What the window has received, so that a test can wait for its own clicks."""

    def __init__(self):
        super().__init__()
        self.seen = set()

    def eventFilter(self, watched, event):
        self.seen.add(event.type())
        return False


def window():
    return FreeCADGui.getMainWindow()


def prepare_window(width=1500, height=940, side=340):
    VIEW.SetBool("UseNavigationAnimations", False)
    VIEW.SetBool("UseAutoRotation", False)
    QtWidgets.QApplication.setDoubleClickInterval(1)  # or a fast machine would make one of two clicks
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/OutputWindow").SetBool("checkShowReportViewOnWarning", False)
    window().showNormal()
    window().setGeometry(0, 0, width, height)
    FreeCADGui.activateWorkbench("TrussWorkbench")
    settle()
    docks = [
        dock
        for dock in window().findChildren(QtWidgets.QDockWidget)
        if dock.isVisible() and dock.x() < 50 and dock.y() < 200
    ]
    window().resizeDocks(docks, [side] * len(docks), QtCore.Qt.Horizontal)
    settle()


def set_background(code=None):
    """A plain colour such as 0xFFFFFF, or FreeCAD's gradient."""
    VIEW.SetUnsigned("BackgroundColor", ((code or 0) << 8) + 255)
    VIEW.SetBool("Gradient", code is None)
    settle()


def overlay_of(truss):
    return truss.ViewObject.Proxy.overlay


def viewport():
    main = window()
    area = main.findChild(QtWidgets.QMdiArea)
    sub_window = area.activeSubWindow() or area.subWindowList()[-1]
    _owners[:] = main, area, sub_window
    return sub_window.findChild(QtWidgets.QGraphicsView)


def grab(widget=None):
    """What is really on the screen."""
    settle()
    widget = widget or window()
    for each in window().findChildren(QtWidgets.QGraphicsView):
        each.viewport().update()
    window().update()
    QtCore.QCoreApplication.sendEvent(window(), QtCore.QEvent(QtCore.QEvent.UpdateRequest))  # paints and flushes now
    _pump()
    corner = widget.mapToGlobal(QtCore.QPoint(0, 0))
    return QtWidgets.QApplication.primaryScreen().grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height())


def pixels():
    image = grab(viewport()).toImage().convertToFormat(QtGui.QImage.Format_RGBA8888)
    return (
        np.frombuffer(bytes(image.constBits()), np.uint8)
        .reshape(image.height(), image.width(), 4)[:, :, :3]
        .astype(int)
    )


def pixel_of(point):
    """Column and row in the 3D view, by Coin's own projection."""
    width, height = viewport().width(), viewport().height()
    volume = FreeCADGui.ActiveDocument.ActiveView.getCameraNode().getViewVolume(width / height)
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*map(float, point))).getValue()
    return round(x * width), round((1 - y) * height)


def mouse(*words):
    """Run xdotool, and wait until its last step has arrived."""
    kinds = QtCore.QEvent
    last = {"click": kinds.MouseButtonRelease, "mouseup": kinds.MouseButtonRelease, "mousedown": kinds.MouseButtonPress}
    awaited = {last[words[-2]]} if words[-2] in last else set()
    if not awaited and window().geometry().contains(*words[-2:]):
        now = subprocess.run(["xdotool", "getmouselocation"], check=True, capture_output=True, text=True).stdout
        awaited = set() if now.startswith("x:{} y:{} ".format(*words[-2:])) else {kinds.MouseMove, kinds.Enter}
    events, application = _MouseEvents(), QtWidgets.QApplication.instance()
    application.installEventFilter(events)
    subprocess.run(["xdotool", *map(str, words)], check=True)
    wait_for(lambda: not awaited or awaited & events.seen)
    application.removeEventFilter(events)
    settle()


def point_at(point):
    place = viewport().mapToGlobal(QtCore.QPoint(*pixel_of(point)))
    mouse("mousemove", place.x() + 1, place.y())
    mouse("mousemove", place.x(), place.y())


def click_at(point):
    point_at(point)
    mouse("click", 1)


def click_link(truss, action, which=0):
    """On one of its cards."""
    settle()
    box = [box for box, link in overlay_of(truss).board.links() if link.action == action][which]
    x, y = (box.left + box.right) / 2, viewport().height() - (box.bottom + box.top) / 2
    place = viewport().mapToGlobal(QtCore.QPoint(round(x), round(y)))
    mouse("mousemove", place.x() + 1, place.y())
    mouse("mousemove", place.x(), place.y())
    mouse("click", 1)


def select(*references):
    FreeCADGui.Selection.clearSelection()
    for reference in references:
        FreeCADGui.Selection.addSelection(*(reference if isinstance(reference, tuple) else (reference,)))
    settle()


def run(command):
    FreeCADGui.runCommand(command)
    settle()


def click_tool(name):
    """A real click on a button of the workbench's toolbars."""
    name = next((f"Truss_{key}" for key, each in commands.DROP_DOWNS.items() if f"Truss_{each.names[0]}" == name), name)
    (button,) = [
        bar.widgetForAction(action)
        for bar in window().findChildren(QtWidgets.QToolBar)
        for action in bar.actions()
        if name in (action.objectName(), action.data()) and bar.isVisible()
    ]
    wait_for(button.isEnabled)  # FreeCAD enables commands on a timer
    click_on(button)


def click_on(widget):
    assert not widget.visibleRegion().isEmpty(), "it is out of sight"
    place = widget.mapToGlobal(widget.rect().center())
    mouse("mousemove", place.x(), place.y())
    mouse("mousedown", 1)
    mouse("mouseup", 1)


def press(*names):
    """A standard button of the open task panel: Ok, Cancel or Close. Of several names, the one that is there."""
    (found,) = [
        box.button(wanted)
        for wanted in (getattr(QtWidgets.QDialogButtonBox, name) for name in names)
        for box in window().findChildren(QtWidgets.QDialogButtonBox)
        if box.isVisible() and box.button(wanted)
    ]
    found.click()
    settle()


def start_job():
    (start,) = [
        each for each in window().findChildren(QtWidgets.QPushButton) if each.text() == "Start" and each.isVisible()
    ]
    start.click()


def panel_of(obj):
    return obj.ViewObject.Proxy.panel


def type_into(widget, text):
    line = widget if isinstance(widget, QtWidgets.QLineEdit) else widget.findChild(QtWidgets.QLineEdit)
    line.selectAll()
    for letter in text:
        QtWidgets.QApplication.sendEvent(
            widget, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, letter)
        )
    settle()


def send_keys(text):
    """The X server's own key presses. They are in the window's queue when this returns."""
    subprocess.run(["xdotool", "type", "--delay", "2", "--", text], check=True)


def focus_window():
    subprocess.run(["xdotool", "windowfocus", "--sync", str(int(window().winId()))], check=True)
    wait_for(window().isActiveWindow)


def _await_the_hosts_layout(widget):
    """FreeCAD 1.1 lays out its floating task panel on a timer that `settle` cannot reach, and that takes the focus.

    Timers fire in the order of their ends, so a longer one comes after it.
    """
    owners, fired = [widget], []
    while (parent := owners[-1].parentWidget()) is not None:
        owners.append(parent)
    boxes = [each for each in owners if each.inherits("Gui::TaskView::TaskBox") and not each.property("laidOut")]
    if boxes and any(each.inherits("Gui::OverlayTabWidget") for each in owners):
        boxes[0].setProperty("laidOut", True)
        QtCore.QTimer.singleShot(300, lambda: fired.append(True))
        wait_for(lambda: fired and widget.isVisible())


def tab_to(widget):
    """The focus, as Tab gives it. Whether the text is selected is left to the field."""
    _await_the_hosts_layout(widget)
    (scroller,) = [area for area in window().findChildren(QtWidgets.QScrollArea) if area.isAncestorOf(widget)]
    scroller.ensureWidgetVisible(widget)
    focus_window()
    widget.clearFocus()
    widget.setFocus(QtCore.Qt.TabFocusReason)


def type_keys(widget, text):
    """With real key presses, and then Tab."""
    tab_to(widget)
    send_keys(text + "\t")
    wait_for(lambda: not widget.hasFocus())
    settle()


def report_view():
    return window().findChild(QtWidgets.QTextEdit, "Report view")


def expand_tree(*objects):
    for obj in objects:
        obj.ViewObject.Document.toggleTreeItem(obj, 2)
    settle()


def close_everything():
    if FreeCADGui.ActiveDocument:
        FreeCADGui.ActiveDocument.resetEdit()
    if FreeCADGui.Control.activeDialog():
        FreeCADGui.Control.closeDialog()
    FreeCAD.closeActiveTransaction()
    for widget in (
        *window().findChildren(QtWidgets.QMessageBox),
        *window().findChildren(QtWidgets.QDockWidget, "TrussResults"),
        *window().findChildren(QtWidgets.QDockWidget, "TrussDesign"),
    ):
        widget.close()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    mouse("mousemove", 1590, 990)


def drag(track, *values):
    """A slider's handle, through those values. The button stays down."""
    for at, value in enumerate((track.value, *values)):
        place = track.mapToGlobal(QtCore.QPoint(round(track.x_of(value)), track.height() // 2))
        mouse("mousemove", place.x(), place.y())
        if not at:
            mouse("mousedown", 1)


def fill_bands(dock):
    """As if the user were idle."""
    idle, banding.IDLE = banding.IDLE, 0
    wait_for(lambda: settle() or not dock.banding.unfinished(), 10 * HUNG)
    settle()
    banding.IDLE = idle
