"""Keeping the plan current: the Progress page, the list's banner, quantities and changeovers."""

import json
import re
import shutil
import subprocess

from harness import ROOT, Lineup, example, main, sequence_of, set_clipboard, wait_until, xdotool

WEEK = ROOT / "tests/data/week/sheet-metal"
MONDAY, TUESDAY, FRIDAY = "2027-03-01T07:50", "2027-03-02T07:50", "2027-03-05T16:00"


def pages_of(pdf):
    return subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True).split("\f")


def fill(app, name, text):
    app.click(app.find(name, "text"))
    app.key("ctrl+a")
    app.type(text)


def scroll_to(app, pattern):
    """Turns the wheel, which is no click, until the row is in view, and returns it."""
    table = app.find("Work of each machine")
    app.point(table)
    xdotool("click", "--repeat", 30, "--delay", 5, 4)

    def row_in_view():
        app.settle()
        _, top, _, height = app.area(table)
        for row in table:
            if re.search(pattern, row.name) and 0 < app.area(row)[1] < top + height - 30:
                return [row]
        xdotool("click", 5)
        return None

    return wait_until(row_in_view, pattern)[0]


def issue_on_monday(folder):
    """The example plant, reading its workbook, with the plan that the floor was given."""
    path = example(folder, "sheet-metal")
    plan = json.loads(path.read_text())
    plan["import"] = {"file": "orders.xlsx", "blanks-skip": "yes", "column Colour": "family",
                      "column Material in": "release"}
    path.write_text(json.dumps(plan))
    shutil.copy(WEEK / "orders-monday.xlsx", folder / "orders.xlsx")
    with Lineup(folder, path, LINEUP_NOW=MONDAY) as app:
        app.key("ctrl+u")
        app.find(re.compile("Unchanged: 45"))
        app.press("Import")
        app.wait_for_title("sheet-metal")
        app.click("Export")
        app.key("u")
        assert "issued" in app.save(path)
    return path


def test_tuesday_takes_twenty_clicks(folder):
    path, pdf = issue_on_monday(folder), folder / "tuesday.pdf"
    shutil.copy(WEEK / "orders-tuesday.xlsx", folder / "orders.xlsx")
    with Lineup(folder, path, LINEUP_NOW=TUESDAY) as app:
        clicks, click = [], app.click
        app.click = lambda *arguments: clicks.append(click(*arguments))
        app.open_tab("Progress")
        for row, time in [("WO-4101; Start: Mon 08:00", "9:05"),  # five ran over
                          ("WO-4114; Start: Mon 09:35", "Mon 10:40"),
                          ("WO-4102; Start: Mon 10:", "+25"),
                          ("WO-4102; Start: Mon 11:", "+20"),
                          ("WO-4115; Start: Mon 13:", "15:50"),
                          ("WO-4103; .*To come", "Mon 16:55"),  # two were done out of order
                          ("WO-4104; .*To come", "Mon 16:10")]:
            app.click(scroll_to(app, row))
            app.type(time + "\n")
            app.row(re.escape(row.split(";")[0]) + ".*Reported")
        app.click(scroll_to(app, "WO-4127; Start: Mon"))
        app.press("Scrapped here; make again from")
        app.click("Operator 2 is away today")

        app.find(re.compile("^orders.xlsx has changed. New: 3"))
        app.press("See the changes…")
        app.wait_for_title("Import jobs")
        app.click(re.compile("^Remove jobs not listed"))
        app.find(re.compile("Removed: 2"))
        app.press("Import")
        app.wait_for_title("sheet-metal")
        app.press("Sequence")
        app.find(re.compile(r"\d jobs? moved\."))
        app.open_tab("What changed")
        app.row("Cancelled; Job: WO-4111")
        app.press("PDF…")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(pdf)
        clicks.append("the file chooser's button")
        app.press("Issue")
        assert len(clicks) <= 20, len(clicks)
        app.find("Nothing has changed since the plan was issued.")
        assert not app.shows(re.compile("^orders.xlsx has changed"))
        plan = app.save(path)

    assert plan["operators"][2]["down"] == [{"from": "2027-03-02", "to": "2027-03-02"}]
    assert sum(record.get("finish_reported", False)
               for job in plan["jobs"] for record in job.get("records", [])) == 7
    first, *others = pages_of(pdf)
    assert first.lstrip().startswith("What changed"), first
    for change in ("Cancelled +WO-4111", "New +WO-4146", "Make again +WO-4127"):
        assert re.search(change, first), first
    laser = next(page for page in others if re.match(r"\s*Laser +Dispatch list", page))
    assert re.search("WO-4127.*Make again", laser) and "WO-4101" not in laser, laser

    with Lineup(folder, path, LINEUP_NOW=FRIDAY) as app:
        app.key("ctrl+r")
        app.press("Progress menu")
        app.key("c")
        app.find(re.compile("^Cleared [0-9]+ finished jobs"))
        app.open_tab("How the week went")
        app.find("Mon 1 Mar 08:00 – Fri 5 Mar 16:00")
        app.find("Promised on time")
        app.find("WO-4127", "label")


def test_reports_on_a_line_without_a_clock(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("ctrl+r")
        fill(app, "As of", "30\n")
        app.click(app.row("Job: 2; Start: 29.*Running"))
        app.type("+20\n")
        app.row("Job: 2; Start: 29; Finish: 62")
        app.click(app.row("Job: M1"))
        app.type("40\n")
        app.row("Job: M1; State: Down until 40")
        app.click("Done: 3, M2")
        app.find("Let jobs pass each other?")
        app.press("Cancel")
        app.click(app.row("Job: 3; .*Running"))
        app.press("Not started")
        app.press("Progress menu")
        app.key("c")
        app.find("Cleared 1 finished job")
        plan = app.save(path)
        assert sequence_of(plan) == ["2", "3", "4", "5"] and "passing" not in plan
        assert plan["jobs"][0]["records"][1] == {"start": 29, "finish": 62, "finish_reported": True}
        assert plan["machines"][0]["down_until"] == 40
        app.key(*["ctrl+z"] * 4)
        assert "replanned_at" not in app.save(path)

        app.click("Done: 3, M2")
        app.press("Let them pass")
        assert app.save(path)["passing"]


def test_a_quantity_and_a_known_part(folder):
    path = example(folder, "sheet-metal")
    with Lineup(folder, path, LINEUP_NOW=MONDAY) as app:
        app.key("Home", "Right")
        app.type("50\n")
        app.key("Up", "End", *["Left"] * 3)
        app.type("200\n")
        app.key("ctrl+j")
        app.type("Rush\t")
        app.key("End", *["Left"] * 5)
        app.type("br-100\t\t50\t\t\tFri\n")
        jobs = {job["name"]: job for job in app.save(path)["jobs"]}
    assert jobs["WO-4101"]["times"] == [50, 295, None, None, 120, 40, 80], jobs["WO-4101"]
    assert jobs["Rush"]["times"] == [30, 45, None, None, 15, 40, 10], jobs["Rush"]
    assert jobs["Rush"]["family"] == "Black"
    assert jobs["Rush"]["details"] == {"Part": "BR-100", "Description": "Wall bracket", "Qty": "50"}


def test_changeovers_from_a_table(folder):
    path = issue_on_monday(folder)
    with Lineup(folder, path, LINEUP_NOW=MONDAY) as app:
        app.key("alt+2")
        app.press("By family…")
        app.press("Read the sheet “Colour change”")
        set_clipboard("\twhite\tBLACK\nWhite\t\t7\nBlack\t1:10\t\n")
        app.key("ctrl+v")
        app.find("Read 2 changeovers")
        app.key("Escape")
        app.wait_for_title("sheet-metal")
        pairs = {(pair["from"], pair["to"]): pair["time"]
                 for pair in app.save(path)["machines"][0]["changeovers"]}
    assert len(pairs) == 20 and pairs["Blue", "White"] == 45
    assert (pairs["White", "Black"], pairs["Black", "White"]) == (7, 70)


if __name__ == "__main__":
    main()
