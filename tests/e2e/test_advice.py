"""Advice on a real week's plan: due dates first, late jobs, promises and what-ifs."""

import json
import re
import shutil

from harness import ROOT, Lineup, example, main, sequence_of, wait_until


def week(folder):
    return folder / shutil.copy(ROOT / "tests/data/week.lineup", folder)


def test_sequence_leaves_no_job_late(folder):
    with Lineup(folder, week(folder)) as app:
        app.find("Late jobs: 11 of 66")
        app.press("Sequence")
        app.wait_for_title("•")
        app.find("Late jobs: 0 of 66")
        app.press("Show the late jobs")
        app.find(re.compile("^No job is late|^Its chance of being on time"))


def test_a_late_job_and_its_move(folder):
    path = week(folder)
    with Lineup(folder, path) as app:
        app.press("Show the late jobs")
        app.row(r"Job: WO-24119; Due: Tue 22 Dec; Ends: Wed 23 Dec 08:02; "
                r"Late by: 2 h 3 min \(1 calendar day\); Why: It waits .* for Lathe")
        app.find(re.compile("^In position 15 it ends on time.*Makes WO-24138 late"))
        app.press("Preview")
        app.find("Preview: WO-24119 on time")
        app.press("Make the move")
        app.row("Job: WO-24138;")
        assert sequence_of(app.save(path))[14] == "WO-24119"


def test_promising_a_new_job(folder):
    path = week(folder)
    with Lineup(folder, path) as app:
        app.key("ctrl+j")
        app.type("Rush\t30\t60\t40\t20\t10")
        app.key("ctrl+shift+b")
        app.row("Earliest that harms no job; Safe date: .* Jan .*No other job becomes late")
        earliest = app.row("Earliest of all; Safe date: Tue 22 Dec.*On paper: Tue 22 Dec")
        promised, end = re.findall(r"Dec (\d\d:\d\d)", earliest.name)
        assert promised > end
        app.click(earliest)
        app.find("Preview: Earliest of all")
        app.press("Promise this date")
        app.find(re.compile(f"^Rush now ends at Tue 22 Dec {end}, in time for"))
        plan = app.save(path)
    assert sequence_of(plan)[12] == "Rush"
    assert plan["jobs"][-1]["due"].startswith("2026-12-22T")


def test_a_promise_counts_harm_against_the_plan_without_the_job(folder):
    path = folder / shutil.copy(ROOT / "tests/data/week/sheet-metal/tuesday.lineup", folder)
    with Lineup(folder, path, LINEUP_NOW="2027-03-03T10:00") as app:
        app.find("Late jobs: 4 of 46")
        app.key("ctrl+f")
        app.type("WO-4137")
        app.find("1 of 46")
        app.key("Escape", "ctrl+d", "Home", "Right")
        app.type("130\t275\t\t\t80\t\t60\n")
        app.key("ctrl+f")
        app.type("WO-4137 (2)")
        app.find("1 of 47")
        app.key("Escape", "ctrl+shift+b")
        app.press("Keep what has started")
        app.row("Best place for the goal;.*Makes WO-4136, WO-4110, WO-4122 late")
        app.click(app.row("Earliest that harms no job;.*No other job becomes late"))
        app.press("Promise this date")
        app.find("Late jobs: 4 of 47")


def test_what_if(folder):
    path = week(folder)
    with Lineup(folder, path) as app:
        app.open_tab("What if")
        app.find("Not proven")
        app.open_tab("Swaps")
        app.open_tab("What if")
        assert app.shows("Not proven")

        lathe = "Another machine at Lathe (min/pc)"
        app.click(app.row(re.escape(lathe)))
        app.find(f"Preview: {lathe}")
        app.key("space")
        app.press("Compare (1)")
        app.wait_for_title("Compare orders")
        app.find(f"Chart of {lathe}")
        app.key("Escape")
        app.wait_for_title("week")
        app.press(f"Apply: {lathe}")
        app.find("Late jobs: 0 of 66")
        assert len(app.save(path)["machines"][1]["parallel"]) == 2
        app.key("ctrl+z")
        app.find("Late jobs: 11 of 66")


def test_a_table_that_outgrows_its_pane_is_drawn(folder):
    """First rows that arrive late and bring on a scrollbar once left the tab blank, with a GTK
    warning. Vast totals make them too wide, and 40 jobs make the search take a while."""
    path = folder / "wide.lineup"
    path.write_text(json.dumps({
        "format": "lineup-plan", "version": 1, "unit": "h", "start": "2030-01-07T08:00:01",
        "machines": [{"name": name} for name in "ABCDEFGH"], "links": [{"buffer": 0}] * 7,
        "jobs": [{"name": f"J{job}", "due": 0, "weight": 1000,
                  "times": [1000000.35 + (job * 7919 + stage * 104729) ** 2 % 900000
                            for stage in range(8)]} for job in range(40)]}))
    with Lineup(folder, path, LINEUP_NOW="2030-01-07T07:00") as app:
        app.drag(app.find("Results"), (-6, 100), (100, 100))  # a narrower pane
        app.open_tab("What if")
        first = app.row("The line as it is")
        assert app.area(first)[2] > app.area(app.find("Changes to the line", "table"))[2]
        app.row("Another machine")


def test_sequence_keeps_what_has_started(folder):
    path = example(folder, "shop-week")
    with Lineup(folder, path, LINEUP_NOW="2027-03-01T09:53") as app:
        app.press("Sequence")
        app.press("Keep what has started")
        app.wait_for_title("shop-week")
        wait_until(lambda: not app.shows("Stop", "push button"), "the search")
        plan = app.save(path)
    assert plan["replanned_at"] == 173
    assert sequence_of(plan)[:5] == [f"WO-{number}" for number in range(3101, 3106)]


def test_an_import_keeps_what_has_started(folder):
    path = example(folder, "shop-week")
    table = folder / "more.csv"
    table.write_text("Job,Saw,Turn,Paint,Pack\nNew,10,20,30,5\n")
    with Lineup(folder, path, LINEUP_NOW="2027-03-01T09:53") as app:
        app.key("ctrl+i")
        app.choose_file(table)
        app.press("Keep what has started")
        app.wait_for_title("Import jobs")
        app.press("Import")
        app.wait_for_title("shop-week")
        plan = app.save(path)
    assert plan["replanned_at"] == 173 and sequence_of(plan)[-1] == "New"


def test_the_papers_example_shows_table_six(folder):
    with Lineup(folder) as app:
        app.click("Five jobs")
        app.find("Idle time: 67")
        rows = [app.row(rf"\(q\): {q};") for q in range(1, 12)]
        assert "Sequence: 3, 2, 1, 5, 4;" in rows[0].name
        tops = [app.area(node)[1] for node in rows]
        assert tops == sorted(tops)
        _, top, _, height = app.area(app.find("Swaps", "table"))
        assert tops[-1] + app.area(rows[-1])[3] <= top + height


main()
