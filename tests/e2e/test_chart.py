"""The chart: dragging, the keyboard, zooming, and handing it out."""

import json
import re
import subprocess
from pathlib import Path

from harness import Lineup, example, main, sequence_of, wait_until, xdotool

COLOURS = {"1": "366ad8", "2": "f39233", "3": "1f978b", "4": "ee98c0", "5": "7b57a9"}
BORDER = 5


def chart_of(app):
    return app.find("Gantt chart")


def bar(app, job):
    """Left, right and a height of the job's bar in the top lane, read off the screen."""
    left, top, width, height = app.area(chart_of(app))
    crop = f"{width}x{height // 3}+{left + BORDER}+{top + BORDER}"
    command = ["import", "-window", xdotool("getactivewindow"), "-crop", crop, "-depth", "8", "rgb:-"]
    pixels = subprocess.run(command, capture_output=True, check=True).stdout
    colour = bytes.fromhex(COLOURS[job])
    found = [divmod(i // 3, width) for i in range(0, len(pixels), 3) if pixels[i:i + 3] == colour]
    if not found:
        return None
    return min(x for _, x in found), max(x for _, x in found), found[0][0] + 12


def middle(app, job):
    left, right, y = wait_until(lambda: bar(app, job), f"the bar of job {job}")
    return (left + right) / 2, y


def shown_order(app):
    return "".join(sorted(COLOURS, key=lambda job: middle(app, job)))


def wait_for_order(app, order):
    wait_until(lambda: shown_order(app) == order, f"the order {order}")


def description(app):
    chart = chart_of(app)
    chart.clearCache()
    return chart.description


def test_dragging_a_bar_is_previewed_and_one_undo_step(folder):
    plan = example(folder)
    with Lineup(folder, plan) as app:
        def check_totals():
            app.find("Move job 2 to position 4")
            app.find(re.compile(r"\+17"))

        app.drag(chart_of(app), middle(app, "2"), middle(app, "4"), check_totals)
        wait_for_order(app, "13425")
        assert sequence_of(app.save(plan)) == list("13425")
        app.key("ctrl+z")
        wait_for_order(app, "12345")


def test_escape_cancels_a_drag_and_a_pin_refuses_one(folder):
    with Lineup(folder, example(folder)) as app:
        def cancel():
            app.find(re.compile("Move job 1 to"))
            app.key("Escape")

        app.drag(chart_of(app), middle(app, "1"), middle(app, "4"), cancel)
        wait_for_order(app, "12345")

        app.click(chart_of(app), *middle(app, "2"), button=3)
        app.key("p")
        wait_until(lambda: "pinned" in description(app), "the pin")
        app.drag(chart_of(app), middle(app, "2"), middle(app, "4"))
        wait_for_order(app, "12345")
        app.drag(chart_of(app), middle(app, "1"), middle(app, "3"))
        wait_for_order(app, "32145")


def test_the_keyboard_moves_a_job(folder):
    plan = example(folder)
    with Lineup(folder, plan) as app:
        app.click(chart_of(app), *middle(app, "1"))
        app.key("Right")
        wait_until(lambda: description(app).startswith("Job 2, position 2 of 5."), "the selection")
        app.key("space", "End")
        wait_for_order(app, "13452")
        app.key("Escape")
        wait_for_order(app, "12345")
        app.key("space", "Right", "Right", "Return")
        wait_for_order(app, "13425")
        app.key("ctrl+Left")
        wait_for_order(app, "13245")
        assert sequence_of(app.save(plan)) == list("13245")


def test_zooming_keeps_the_point_under_the_pointer(folder):
    with Lineup(folder, example(folder)) as app:
        middle(app, "3")
        left, right, y = bar(app, "3")
        app.point(chart_of(app), left, y)
        xdotool("keydown", "ctrl", "click", "--repeat", 4, "--delay", 60, 4, "keyup", "ctrl")
        wait_until(lambda: bar(app, "3")[1] - left > 2.2 * (right - left), "the zoom")
        assert abs(bar(app, "3")[0] - left) <= 5
        assert bar(app, "5") is None

        # Dragging empty space, here the axis, pans.
        axis = app.area(chart_of(app))[3] - 25
        app.drag(chart_of(app), (500, axis), (400, axis))
        wait_until(lambda: abs(bar(app, "3")[0] - (left - 100)) <= 5, "the pan")
        app.press("Whole plan")
        wait_until(lambda: bar(app, "3") == (left, right, y), "the whole plan")


def test_a_gap_has_a_tooltip_and_the_chart_reads_as_text(folder):
    cause = "M1 waits 9: the cart is not back until 72"
    with Lineup(folder, example(folder)) as app:
        def window_count():
            return len(xdotool("search", "--onlyvisible", "--pid", app.process.pid).split())

        xdotool("mousemove", 0, 0)
        wait_until(lambda: window_count() == 1, "the window alone")
        _, y = middle(app, "4")
        app.point(chart_of(app), bar(app, "4")[1] + 30, y)
        wait_until(lambda: window_count() == 2, "a tooltip")

        app.press("Chart menu")
        app.key("t")
        app.wait_for_title("Chart as text")
        text = app.find("The chart in words").queryText()
        assert "Job 5, position 5 of 5. Starts 70. Ends 97. Due 38: late by 59." in text.getText(0, -1)
        app.key("shift+Tab", "space")
        app.find("Cart: M1 to M2")
        app.key("Down", "Return")
        wait_until(lambda: cause in text.getText(0, -1), "the lane of M1")


def export(app, path):
    app.press("Save…")
    app.choose_file(path)
    wait_until(path.exists, "the export")
    wait_until(lambda: app.title() not in ("", "Export chart"), "the dialog to close")


def fill(app, name, text):
    app.click(app.find(name, "text"))
    app.key("ctrl+a")
    app.type(text)


def test_an_export_follows_its_options_and_not_the_window(folder):
    plan = example(folder)
    with Lineup(folder, plan, ADW_DEBUG_COLOR_SCHEME="prefer-dark") as app:
        app.click(chart_of(app), *middle(app, "3"))
        app.key("plus", "plus", "ctrl+e")
        app.wait_for_title("Export chart")
        fill(app, "Width", "12")
        app.find(re.compile("Width: “12” is not a whole number from 400"))
        fill(app, "Width", "900")
        fill(app, "Title", "Monday")
        app.find(re.compile(r"1800 × \d+ pixels"))
        export(app, folder / "window.png")

        cli = Path(app.process.args[0]).with_name("lineup-cli")
        subprocess.run([cli, "export", plan, "-o", folder / "cli.png", "--size", "900", "--title", "Monday"],
                       check=True, capture_output=True)
        assert (folder / "window.png").read_bytes() == (folder / "cli.png").read_bytes()


def test_the_report_and_the_clipboard(folder):
    plan = example(folder, "machine-shop")
    with Lineup(folder, plan) as app:
        app.key("ctrl+shift+e")
        app.wait_for_title("Export chart")
        app.press("Next page")
        app.find(re.compile(r"Page 2 of \d"))
        export(app, folder / "report.pdf")
        text = subprocess.run(["pdftotext", folder / "report.pdf", "-"], capture_output=True, text=True, check=True).stdout
        assert "Dispatch list" in text and "Mon 1 Mar 08:00" in text
        assert all(job["name"] in text for job in json.loads(plan.read_text())["jobs"])

        app.key("ctrl+shift+c")
        paste = ["xclip", "-selection", "clipboard", "-t", "image/png", "-o"]
        wait_until(lambda: subprocess.run(paste, capture_output=True, check=False).stdout.startswith(b"\x89PNG"),
                   "an image on the clipboard")


def test_printing_to_a_file(folder):
    with Lineup(folder, example(folder), GTK_PRINT_BACKENDS="file") as app:
        app.key("ctrl+p")
        app.wait_for_title("Print")
        app.click("Print to File")
        app.press("Print")
        printed = wait_until(lambda: next(folder.rglob("output.pdf"), None), "the printout")
        wait_until(lambda: "Cart: M1 to M2" in subprocess.run(["pdftotext", printed, "-"], capture_output=True, text=True, check=False).stdout,
                   "the dispatch lists")


if __name__ == "__main__":
    main()
