"""Drives the real window with real keys and pointer, and reads it back as a screen reader does.

Run a test with: LINEUP=build/app/lineup tests/e2e/desktop /usr/bin/python3 tests/e2e/test_NAME.py
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar
from unittest import SkipTest

import pyatspi
from gi.repository import GLib

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "resources" / "examples"
PATIENCE = float(os.environ.get("LINEUP_PATIENCE", 60))  # seconds; only a failure waits it out
COMPLAINT = re.compile(r"WARNING|CRITICAL|ERROR|runtime error")
SETTINGS = "[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\ngtk-font-name=Cantarell 11\n"
NOW = "2026-12-21T07:00"  # unless a test says otherwise: no result may depend on the hour

Node = Any  # an accessible object
Name = str | re.Pattern[str]
T = TypeVar("T")


def xdotool(*arguments: object) -> str:
    command = ["xdotool", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def wait_until(condition: Callable[[], T], what: str = "a condition") -> T:
    """Returns the first true value of `condition`."""
    deadline = time.monotonic() + PATIENCE
    while True:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            if value := condition():
                return value
        except GLib.Error:
            pass  # a widget went away while it was read
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)


def set_clipboard(text: str) -> None:
    subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), check=True,
                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    wait_until(lambda: clipboard() == text, "the clipboard")


def clipboard() -> str:
    command = ["xclip", "-selection", "clipboard", "-o"]
    return subprocess.run(command, capture_output=True, check=False).stdout.decode()


def role_of(node: Node) -> str:
    """The name of the node's role, the same with every version of AT-SPI."""
    return "push button" if node.getRole() == pyatspi.ROLE_PUSH_BUTTON else node.getRoleName()


def descend(node: Node) -> Iterator[Node]:
    node.clearCache()
    yield node
    for child in node:
        if child is not None:
            yield from descend(child)


def locale_with_translations(folder: Path) -> dict[str, str]:
    """C.UTF-8 under another name: under its own, newer C libraries ignore LANGUAGE."""
    alias = folder / "home/locales/en_US.UTF-8"
    if not alias.exists():
        alias.parent.mkdir()
        alias.symlink_to("/usr/lib/locale/C.utf8")
    return {"LOCPATH": str(alias.parent), "LC_ALL": alias.name}


class Lineup:
    """The program with a home folder of its own. Leaving `with` fails on any GTK warning."""

    def __init__(self, folder: Path, *arguments: object, **environment: str) -> None:
        self.folder = folder
        settings = folder / "home/.config/gtk-4.0/settings.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        if not settings.exists():
            settings.write_text(SETTINGS)
        (folder / "home/.local/share").mkdir(parents=True, exist_ok=True)
        inherited = {k: v for k, v in os.environ.items() if not re.fullmatch(r"XDG_\w+_HOME", k)}
        if environment.get("LANGUAGE"):
            environment = locale_with_translations(folder) | environment
        environment.setdefault("LINEUP_NOW", NOW)
        self.log = folder / "lineup.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [os.path.abspath(os.environ["LINEUP"]), *map(str, arguments)],
                cwd=folder, stdout=log, stderr=log,
                env=inherited | {"HOME": str(folder / "home"), "LC_ALL": "C.UTF-8"} | environment)
        self.root = wait_until(self._application, "the program to start")
        wait_until(lambda: xdotool("getactivewindow", "getwindowpid") == str(self.process.pid))
        self.settle()

    def __enter__(self) -> "Lineup":
        return self

    def __exit__(self, kind: type | None, *details: object) -> None:
        if kind is not None:
            self.screenshot(self.folder / "failure.png")
        status = self.process.poll()
        self.kill()
        output = self.log.read_text()
        assert status in (None, 0, -9), f"exit status {status}\n{output}"
        assert not COMPLAINT.search(output), output

    def _application(self) -> Node:
        assert self.process.poll() is None, self.log.read_text()
        for application in pyatspi.Registry.getDesktop(0):
            if application is not None and application.get_process_id() == self.process.pid:
                return application
        return None

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def wait_for_exit(self) -> None:
        assert self.process.wait(PATIENCE) == 0

    def settle(self) -> None:
        """Lets the program take in the input so far and draw a frame."""
        for _ in range(3):
            time.sleep(0.04)
            try:
                if self.process.poll() is None:
                    self.root.clearCache()
                    self.root.get_child_count()
            except GLib.Error:
                pass

    # Reading

    def title(self) -> str:
        """The title of the active window or dialog."""
        return xdotool("getactivewindow", "getwindowname")

    def wait_for_title(self, part: str) -> None:
        wait_until(lambda: part in self.title(), f"a window titled {part!r}")
        self.settle()

    def nodes(self) -> Iterator[Node]:
        """Every widget that shows, those of the active window first."""
        self.root.clearCache()
        active = self.title()
        for window in sorted(filter(None, self.root), key=lambda window: window.name != active):
            yield from descend(window)

    def find_all(self, name: Name, role: str | None = None) -> Iterator[Node]:
        """A string must equal the accessible name; a pattern is searched in it."""
        for node in self.nodes():
            found = node.name or ""
            named = found == name if isinstance(name, str) else name.search(found)
            if named and role in (None, role_of(node)) and self.area(node)[2] > 0:
                yield node

    def find(self, name: Name, role: str | None = None) -> Node:
        return wait_until(lambda: [*islice(self.find_all(name, role), 1)], repr(name))[0]

    def row(self, pattern: str) -> Node:
        return self.find(re.compile(pattern), "table row")

    def shows(self, name: Name, role: str | None = None) -> bool:
        return next(self.find_all(name, role), None) is not None

    def area(self, node: Node) -> tuple[int, int, int, int]:
        """x, y, width and height in the node's window."""
        if node.get_component_iface() is None:
            return 0, 0, 0, 0
        box = node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        return box.x, box.y, box.width, box.height

    def screenshot(self, path: Path | str) -> None:
        self.settle()
        subprocess.run(["import", "-window", "root", str(path)], check=True)

    # Keys and pointer

    def key(self, *keys: str) -> None:
        xdotool("key", "--delay", 30, *keys)
        self.settle()

    def type(self, text: str) -> None:
        """A tab or a newline presses that key."""
        xdotool("type", "--delay", 15, "--", text.replace("\n", "\r"))
        self.settle()

    def point(self, target: Name | Node, x: float | None = None, y: float | None = None) -> None:
        """Moves to the middle of a widget of the active window, or to (x, y) from its corner."""
        node = self.find(target) if isinstance(target, (str, re.Pattern)) else target
        left, top, width, height = self.area(node)
        border = 5  # the window's own, without a compositor
        xdotool("getactivewindow", "mousemove", "--window", "%1",
                int(border + left + (width / 2 if x is None else x)),
                int(border + top + (height / 2 if y is None else y)))
        self.settle()

    def click(self, target: Name | Node, x: float | None = None, y: float | None = None,
              button: int = 1, times: int = 1) -> None:
        self.point(target, x, y)
        if times == 1:
            # GTK drops a click if it draws a frame after the press and finds the button up.
            xdotool("mousedown", button)
            self.settle()
            xdotool("mouseup", button)
        else:
            xdotool("click", "--repeat", times, "--delay", 40, button)
        self.settle()

    def press(self, name: Name) -> None:
        """Clicks the button of that name."""
        self.click(self.find(name, "push button"))

    def open_tab(self, name: Name) -> None:
        self.click(self.find(name, "page tab"))

    def drag(self, target: Name | Node, start: tuple[float, float], end: tuple[float, float],
             before_drop: Callable[[], object] | None = None) -> None:
        node = self.find(target) if isinstance(target, (str, re.Pattern)) else target
        self.point(node, *start)
        xdotool("mousedown", 1)
        try:
            for share in (0.3, 0.7, 1):
                self.point(node, *(a + (b - a) * share for a, b in zip(start, end)))
            if before_drop is not None:
                before_drop()
        finally:
            xdotool("mouseup", 1)
        self.settle()

    # Files

    def choose_file(self, path: Path | None) -> None:
        """Answers the file chooser that has just been asked for. None takes its suggestion."""
        wait_until(self._chooser_is_up, "the file chooser")
        chooser = xdotool("getactivewindow")
        if path is not None:
            self.key("ctrl+l", "ctrl+a")
            self.type(str(path))
            # GTK 4.18 leaves the end of a folder name that it completed behind the cursor.
            self.key("shift+End", "Delete")

        def accepted() -> bool:
            if xdotool("getactivewindow") == chooser:
                time.sleep(0.4)  # the chooser ignores Enter until it has looked at the folder
                self.key("Return")
                time.sleep(0.6)
            return xdotool("getactivewindow") not in ("", chooser)

        wait_until(accepted, "the file chooser to close")
        self.settle()

    def _chooser_is_up(self) -> bool:
        first = list(islice(self.nodes(), 40))
        signs = ("GtkFileChooserWidget", "Open your personal folder")  # in GTK 4.8, and in 4.18
        return first[0].name == self.title() and any(node.name in signs for node in first)

    def save(self, path: Path) -> Any:
        """Presses Ctrl+S on a plan that came from `path`, and returns the file's JSON."""
        before = path.stat().st_ino, path.stat().st_mtime_ns
        self.key("ctrl+s")
        wait_until(lambda: (path.stat().st_ino, path.stat().st_mtime_ns) != before, "the save")
        return json.loads(path.read_text())


def example(folder: Path, name: str = "five-jobs") -> Path:
    """A copy of an example plan."""
    return Path(shutil.copy(EXAMPLES / f"{name}.lineup", folder))


def sequence_of(plan: Any) -> list[str]:
    return list(plan.get("sequence") or [job["name"] for job in plan["jobs"]])


def main() -> None:
    """Runs the calling script's test_* functions, or those named, each with an empty folder."""
    tests = {name: test for name, test in vars(sys.modules["__main__"]).items()
             if name.startswith("test_") and name in (sys.argv[1:] or [name])}
    print(f"1..{len(tests)}", flush=True)
    failed = not tests
    for number, (name, test) in enumerate(tests.items(), 1):
        folder = Path(tempfile.mkdtemp(prefix="lineup-"))
        try:
            test(folder)
        except SkipTest as reason:
            print(f"ok {number} {name} # SKIP {reason}", flush=True)
        except Exception:
            failed = True
            traceback.print_exc()
            print(f"not ok {number} {name} (its files and a screenshot are in {folder})", flush=True)
        else:
            shutil.rmtree(folder, ignore_errors=True)
            print(f"ok {number} {name}", flush=True)
    sys.exit(failed)
