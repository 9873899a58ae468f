"""The chart: dragging, the keyboard, zooming, and handing it out."""

import json
import re
import subprocess
import time
from pathlib import Path

from harness import Lineup, example, main, sequence_of, wait_until, xdotool

COLOURS = {"1": "366ad8", "2": "f39233", "3": "1f978b", "4": "ee98c0", "5": "7b57a9"}
BORDER = 5


def chart_of(app):
    return app.find("Gantt chart")


def pixels_of(app, colour, share):
    """Each (y, x) in that share of the chart's top that has the colour, read off the screen."""
    left, top, width, height = app.area(chart_of(app))
    crop = f"{width}x{int(height * share)}+{left + BORDER}+{top + BORDER}"
    command = ["import", "-window", xdotool("getactivewindow"), "-crop", crop, "-depth", "8", "rgb:-"]
    pixels = subprocess.run(command, capture_output=True, check=True).stdout
    wanted = bytes.fromhex(colour)
    return [divmod(i // 3, width) for i in range(0, len(pixels), 3) if pixels[i:i + 3] == wanted]


def bar(app, job):
    """Left, right and a height of the job's bar in the top lane."""
    found = pixels_of(app, COLOURS[job], 1 / 3)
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


def shop_plan(folder):
    """Three jobs on a saw and two lathes. Job 1 takes the first lathe and job 2 the second."""
    path = folder / "shop.lineup"
    lathes = {"name": "Turn", "parallel": [{"name": "Lathe 1"}, {"name": "Lathe 2"}]}
    jobs = [{"name": "1", "times": [10, 30]}, {"name": "2", "times": [10, 30]},
            {"name": "3", "times": [None, {"Lathe 1": 20}]}]
    path.write_text(json.dumps({"format": "lineup-plan", "version": 2, "jobs": jobs,
                                "machines": [{"name": "Saw"}, lathes], "links": [{"buffer": 0}]}))
    return path


def lowest_bar(app, job):
    """A point near the foot of the job's bar in its last lane."""
    found = wait_until(lambda: pixels_of(app, COLOURS[job], 1), f"the bars of job {job}")
    y = found[-1][0] - 8
    return sum(x for row, x in found if row == y) / sum(row == y for row, _ in found), y


def test_a_bar_goes_to_another_machine_and_is_released(folder):
    plan = shop_plan(folder)
    with Lineup(folder, plan) as app:
        def fixed():
            return [job.get("on") for job in app.save(plan)["jobs"]]

        (x, upper), (_, lower) = lowest_bar(app, "1"), lowest_bar(app, "2")
        third = lowest_bar(app, "3")
        app.drag(chart_of(app), third, (third[0], lower))
        app.drag(chart_of(app), (x, upper), (x, lower), lambda: app.find("Fix job 1 to Lathe 2"))
        wait_until(lambda: "It is fixed to Lathe 2." in description(app), "the fixed job")
        assert fixed() == [["Lathe 2"], None, None]
        assert abs(lowest_bar(app, "1")[1] - lower) <= 5

        app.click(chart_of(app), x, lower, button=3)
        app.find(re.compile("Rele_?ase from Lathe 2"))
        app.key("a")
        wait_until(lambda: "Runs on Lathe 1." in description(app), "the release")
        assert fixed() == [None, None, None]

        app.key("space", "Down", "Return")
        assert fixed() == [["Lathe 2"], None, None]
        app.key("BackSpace")
        assert fixed() == [None, None, None]


def test_a_stop_is_added_from_the_menu_of_a_lane(folder):
    plan = shop_plan(folder)
    with Lineup(folder, plan) as app:
        app.click(chart_of(app), *lowest_bar(app, "2"), button=3)
        app.key("s")
        app.wait_for_title("Hours and stops of Lathe 2")
        app.key("ctrl+a")
        app.type("90\n")
        app.wait_for_title("shop")
        stop, = app.save(plan)["machines"][1]["parallel"][1]["down"]
        assert 30 <= stop["from"] <= 40 and stop["to"] == 90


def test_a_week_opens_around_now_and_takes_a_colouring(folder):
    plan = example(folder, "shop-week")
    with Lineup(folder, plan, LINEUP_NOW="2027-03-03T09:00") as app:
        def now_line():
            """Where the line of now meets the top of the chart."""
            return next((x for row, x in pixels_of(app, "1c64c8", 1 / 20) if row == 3), None)

        width = app.area(chart_of(app))[2]
        opening = wait_until(now_line, "the line of now")
        assert opening < width / 3
        app.click("Overview of the plan", 30, 8)
        wait_until(lambda: now_line() is None, "the start of the plan")
        app.press("Whole plan")
        wait_until(lambda: (now_line() or 0) > width / 2, "the whole plan")
        app.press("Day")
        wait_until(lambda: now_line() < width / 3, "today")

        app.find(re.compile("Late +┅.At risk +■.Aluminium +■.Brass +■.Steel"))
        app.click("Colour: Family")
        app.key("Up", "Up", "Return")
        app.find(re.compile("■.Harbour Marine"))
        assert app.save(plan)["view"] == {"colour": "detail:Customer"}


def test_tooltips_stay_on_the_screen(folder):
    plan = shop_plan(folder)
    plan.write_text(plan.read_text().replace('"name": "3"', f'"name": "{"W" * 900}"'))
    with Lineup(folder, plan) as app:
        window = xdotool("getactivewindow")
        screen = [int(size) for size in xdotool("getdisplaygeometry").split()]

        def tooltip():
            shown = xdotool("search", "--onlyvisible", "--pid", app.process.pid).split()
            return next((other for other in shown if other != window), None)

        def tooltip_at(x, y):
            """Only a motion asks for a tooltip, and the one that ends another does not."""
            app.point(chart_of(app), x - 2, y)
            app.point(chart_of(app), x, y)
            time.sleep(1)
            return tooltip()

        width, (_, y) = app.area(chart_of(app))[2], lowest_bar(app, "3")
        for x in (width / 2, width - 25):
            xdotool("mousemove", 0, 0)
            wait_until(lambda: not tooltip(), "the window alone")
            shown = wait_until(lambda: tooltip_at(x, y), "a tooltip")
            geometry = xdotool("getwindowgeometry", "--shell", shown)
            box = {key: int(value) for key, value in re.findall(r"(\w+)=(-?\d+)", geometry)}
            assert 0 <= box["X"] and box["X"] + box["WIDTH"] <= screen[0]
            assert 0 <= box["Y"] and box["Y"] + box["HEIGHT"] <= screen[1]


def export(app, path):
    app.press("Save…")
    app.choose_file(path)
    wait_until(path.exists, "the export")
    if path.suffix == ".pdf":
        app.press("Not now")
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


def test_export_options_are_remembered(folder):
    plan = example(folder, "shop-week")
    with Lineup(folder, plan) as app:
        app.key("ctrl+shift+e")
        app.wait_for_title("Export chart")
        app.click(app.find("Totals", "check box"))
        app.click(app.find("Customer", "check box"))
        export(app, folder / "first.pdf")
        assert app.save(plan)["view"] == {"list-details": "Part\nQty\nCustomer"}
    with Lineup(folder, plan, LINEUP_NOW="2027-02-26T15:30") as app:
        app.key("ctrl+shift+e")
        app.wait_for_title("Export chart")
        export(app, folder / "second.pdf")
    command = ["pdftotext", folder / "second.pdf", "-"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "Harbour Marine" in text and "Printed Fri 26 Feb 2027, 15:30" in text
    assert "Utilisation" not in text


def test_printing_to_a_file(folder):
    with Lineup(folder, example(folder), GTK_PRINT_BACKENDS="file") as app:
        app.key("ctrl+p")
        app.wait_for_title("Print")
        app.click("Print to File")
        app.press("Print")
        printed = wait_until(lambda: next(folder.rglob("output.pdf"), None), "the printout")
        wait_until(lambda: "Cart: M1 to M2" in subprocess.run(["pdftotext", printed, "-"], capture_output=True, text=True, check=False).stdout,
                   "the dispatch lists")
        app.press("Issue")
        app.find(re.compile("^Issued"))


if __name__ == "__main__":
    main()
