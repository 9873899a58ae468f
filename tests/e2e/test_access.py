"""What a screen reader and the keyboard alone get."""

import re

import pyatspi
from harness import Lineup, descend, example, main, role_of, wait_until, xdotool

CONTROLS = {"push button", "toggle button", "check box", "radio button", "combo box", "text",
            "entry", "slider", "spin button", "page tab", "table"}
TYPE_NAME = re.compile(r"^$|^(Gtk|Adw|Lu)[A-Z]|^_| _")


def unnamed_controls(app):
    """Reads them again if a running search takes a row away meanwhile."""
    controls = wait_until(lambda: [
        (app.title(), role_of(node), node.name, app.area(node))
        for node in descend(next(app.nodes()))
        if role_of(node) in CONTROLS and app.area(node)[2] > 0], "the controls")
    assert len(controls) > 3
    return [control for control in controls if TYPE_NAME.search(control[2] or "")]


def test_every_control_has_a_name(folder):
    with Lineup(folder, example(folder, "machine-shop")) as app:
        unnamed = []
        for tab in ["Progress", "What changed", "How the week went", "Line", "Jobs", "Steps",
                    "Due dates", "Promise", "What if", "Trade-offs", "Machines"]:
            app.click(app.find(tab, "page tab"))
            unnamed += unnamed_controls(app)
        for keys, title in [("ctrl+t", "Clock"), ("ctrl+e", "Export")]:
            app.key(keys)
            app.wait_for_title(title)
            unnamed += unnamed_controls(app)
            app.key("Escape")
            app.wait_for_title("machine-shop")
        assert not unnamed, unnamed


def test_every_menu_item_has_a_name(folder):
    with Lineup(folder, example(folder)) as app:
        for menu in ["Main menu", "Export", "Ways to sequence", "Columns and more"]:
            app.press(menu)
            items = wait_until(lambda: [node for node in app.nodes()
                                        if "menu item" in role_of(node) and app.area(node)[2] > 0])
            assert not [item.name for item in items if TYPE_NAME.search(item.name or "")], menu
            app.key("Escape")


def test_a_widget_is_where_it_is_said_to_be(folder):
    """Clicks just inside the upper and lower edges of buttons that lie within several paddings."""
    with Lineup(folder, example(folder)) as app:
        for name, side in [("Line", -1), ("Jobs", 1)]:
            tab = app.find(name, "page tab")
            _, _, width, height = app.area(tab)
            app.click(tab, width / 2, height / 2 + side * (height / 2 - 2))
            wait_until(lambda: app.find(name, "page tab").getState()
                       .contains(pyatspi.STATE_SELECTED), f"{name} to be selected")


def test_the_keyboard_reaches_every_pane(folder):
    with Lineup(folder, example(folder)) as app:
        app.find(re.compile("↔"), "table row")
        reached = []
        pyatspi.Registry.registerEventListener(lambda event: reached.append(event.source.name),
                                               "object:state-changed:focused")
        for _ in range(36):
            app.key("ctrl+Tab")
            wait_until(lambda: reached, "the focus to move")
        for name in ["Open", "Sequence", "Export", "Main menu", "Add job", "Zoom in", "Swaps",
                     "Weight of idle time, α"]:
            assert name in reached, (name, reached)
        assert any("chart" in name.lower() for name in reached), reached


def test_dragging_the_lower_divider_leaves_nothing_blank(folder):
    """A scroll bar comes or goes in mid-layout; a missed layout is a GTK warning."""
    with Lineup(folder, example(folder)) as app:
        tabs = app.find("Results", "page tab list")
        for distance in (-120, 150, -60):
            top = app.area(tabs)[1]
            app.drag("Job table", *[(800, top - 1 - app.area(app.find("Job table"))[1] + move)
                                    for move in (0, distance)])
            wait_until(lambda: abs(app.area(tabs)[1] - top) > 30, "the divider to move")


def test_sizes_are_remembered(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        table = app.find("Job table")
        width = app.area(table)[2]
        app.drag(table, (width, 300), (width + 100, 300))
        wait_until(lambda: app.area(table)[2] > width + 50, "the wider pane")
        width = app.area(table)[2]
        for size in [(800, 400), (1340, 730)]:  # a small window squeezes the panes only meanwhile
            xdotool("getactivewindow", "windowsize", *size)
            wait_until(lambda: (app.area(table)[2] == width) == (size[0] > 800), "the new size")
        app.key("ctrl+q")
        app.wait_for_exit()
    with Lineup(folder, path) as app:
        assert app.area(app.find("Job table"))[2] == width


if __name__ == "__main__":
    main()
