"""The job table and the line editor, by keys and pointer."""

import json
import re

from harness import Lineup, clipboard, example, main, sequence_of, set_clipboard, wait_until

ROW_HEIGHT = 27


def row_middle(row):
    return (row + 0.5) * ROW_HEIGHT


def test_typing_twenty_jobs(folder):
    path = folder / "typed.lineup"
    with Lineup(folder) as app:
        app.key("ctrl+n")
        app.press("No room")
        app.wait_for_title("New plan")
        app.type("".join(f"Job {n}\t{n},5\t{n}.25\t{10 * n}\n" for n in range(1, 21)))
        app.find(re.compile("^Row 21,"))
        app.key("ctrl+s")  # the row that the last Enter added is no job
        app.choose_file(path)
        app.wait_for_title("typed – Lineup")
    assert json.loads(path.read_text())["jobs"] == [
        {"name": f"Job {n}", "times": [n + 0.5, n + 0.25], "due": 10 * n} for n in range(1, 21)]


def test_a_bad_value_never_reaches_the_plan(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("Right")
        app.type("1o\n")
        app.find(re.compile("“1o” is not a number"))
        app.find("Idle time: 89")
        app.type("-4\t")
        app.find(re.compile("cannot be negative"))
        app.key("Escape", "F2")
        app.type("0\t")
        assert app.save(path)["jobs"][0]["times"] == [120, 7]


def test_a_bad_value_stays_in_view_when_its_job_moves(folder):
    path = example(folder, "machine-shop")
    with Lineup(folder, path) as app:
        app.key("Down", "Right")
        app.type("zz\n")
        app.press("Sequence")
        app.wait_for_title("machine-shop •")
        app.key("alt+2", "ctrl+s")
        app.find(re.compile("“zz” is not a time"))
        table, editor = app.area(app.find("Job table")), app.area(app.find(re.compile("^Row ")))
        assert table[1] < editor[1] < table[1] + table[3]


def test_cut_and_paste_moves_a_whole_job(folder):
    path = example(folder, "machine-shop")
    jobs = json.loads(path.read_text())["jobs"]
    with Lineup(folder, path) as app:
        app.key("ctrl+x", "Down", "Down", "ctrl+v")
        app.wait_for_title("machine-shop •")
        plan = app.save(path)
        assert plan["jobs"] == jobs and sequence_of(plan)[2] == jobs[0]["name"]


def test_composing_in_an_input_method(folder):
    """GTK's own method composes Ctrl+Shift+U codes; its Enter and Escape are not the table's."""
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("ctrl+shift+u", "d", "5", "5", "c", "Return")
        app.key("ctrl+shift+u", "a", "c", "Escape")
        app.key("ctrl+shift+u", "a", "e", "0", "0", "Return")
        app.find(re.compile("^Row 1,"))
        app.key("Return")
        assert app.save(path)["jobs"][0]["name"] == "한글"


def test_paste_copy_and_undo_to_the_start(folder):
    path = example(folder)
    original = json.loads(path.read_text())
    with Lineup(folder, path) as app:
        set_clipboard("Bolt\t4\t5,5\t60\r\nNut\t6\t7\t\r\n")
        app.key("ctrl+Down", "ctrl+v")
        app.find(re.compile("^Late jobs: . of 6"))
        assert app.save(path)["jobs"][4:] == [
            {"name": "Bolt", "times": [4, 5.5], "due": 60}, {"name": "Nut", "times": [6, 7]}]

        app.key("ctrl+Home", "Right", "shift+Right", "shift+Down", "ctrl+c")
        wait_until(lambda: clipboard().split() == ["12", "7", "10", "13"], "the copied block")
        app.key("ctrl+d", "alt+Down", "ctrl+Home", "Delete")
        assert sequence_of(app.save(path)) == ["2", "3", "1 (2)", "2 (2)", "4", "Bolt", "Nut"]

        app.key(*["ctrl+z"] * 4)
        assert app.save(path) == original


def test_dragging_rows_and_finding_a_job(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.drag("Job table", (15, row_middle(1)), (15, row_middle(3) + 10),
                 lambda: app.find("If dropped here"))
        assert sequence_of(app.save(path)) == ["2", "3", "1", "4", "5"]
        app.key("ctrl+f")
        app.type("4")
        app.find("1 of 5")
        app.key("Escape", "Delete")
        assert sequence_of(app.save(path)) == ["2", "3", "1", "5"]


def test_pinning_then_sequencing(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.click("Job table", 100, row_middle(1))
        app.press("Pin or unpin")
        app.press("Sequence")
        wait_until(lambda: not app.shows("Idle time: 89"), "a better order")
        app.find("Sequence", "push button")
        plan = app.save(path)
        assert sequence_of(plan)[0] == "1" and plan["jobs"][0]["pinned"]
        assert sequence_of(plan) != ["1", "2", "3", "4", "5"]


def test_inserting_a_rush_order(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("ctrl+j")
        app.type("Rush\t1\t1\t9")
        app.key("ctrl+b")
        app.find("Rush now ends at 8, in time for 9.")
        assert sequence_of(app.save(path)) == ["Rush", "1", "2", "3", "4", "5"]


def test_editing_the_line(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.click(app.find("Line", "page tab"))
        app.click("Buffer places after M1", times=3)
        app.type("two\n")
        app.find(re.compile("is not a number of places"))
        app.key("ctrl+a")
        app.type("2\n")
        for _ in range(2):  # choosing back brings the values back
            app.click(app.find("Unlimited", "check box"))
        for step in ["Up", "Down"]:
            app.click("Travel after M1")
            app.key(step, "Return")
            wait_until(lambda: app.shows("Empty return to M1") == (step == "Down"), "the choice")
        app.press("Add stage")
        wait_until(lambda: app.area(app.find("Name of stage 3"))[1] < 680, "the new stage")
        app.type("Paint\n")
        plan = app.save(path)
        assert [machine["name"] for machine in plan["machines"]] == ["M1", "M2", "Paint"]
        assert plan["links"][0] == {"buffer": 2, "transporter": {"loaded": 6, "empty": 5}}
        assert plan["jobs"][0]["times"] == [12, 7, 0]


def test_editing_the_changeover_table(folder):
    path = example(folder, "machine-shop")
    with Lineup(folder, path) as app:
        app.key("alt+2")
        app.press("By family…")
        app.wait_for_title("Changeovers of Saw")
        app.click("From Brass to Steel")
        app.type("0:12\n")
        app.key("Escape")
        app.wait_for_title("machine-shop •")
        assert app.save(path)["machines"][0]["changeovers"] == [
            {"from": "Brass", "to": "Steel", "time": 12}]


def test_a_blank_row_is_no_job(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.press("Add job")
        app.key("Tab")
        app.find("Row 6, new job, M1")
        assert app.shows("Idle time: 89") and app.shows(re.compile("^Late jobs: . of 5"))
        assert "•" not in app.title()
        app.type("9\t-\t")
        assert app.save(path)["jobs"][5] == {"name": "6", "times": [9, None]}


def test_a_typed_date_brings_the_clock(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("End")
        app.type("Fri\n")
        app.wait_for_title("Clock and calendar")
        app.key("Return")
        app.find("Row 1, job 1, Due: Fri 25 Dec")
        app.key("Down")
        app.type("12/22 2pm")
        app.find("Tue 22 Dec 2026, 14:00")
        app.type("\n1/4\n")
        app.find(re.compile("either the day or the month"))
        app.type("tomorrow\n")
        plan = app.save(path)
    assert (plan["unit"], plan["start"]) == ("min", "2026-12-21T08:00")
    assert [job["due"] for job in plan["jobs"][:3]] == [
        "2026-12-25", "2026-12-22T14:00", "2026-12-22"]


def test_adding_a_detail_to_the_late_jobs_of_a_customer(folder):
    path = example(folder, "shop-week")
    with Lineup(folder, path) as app:
        app.click("Columns and more")
        app.find("Add a column…")
        app.key("c")
        app.wait_for_title("Add a column")
        app.type("Note\n")
        app.wait_for_title("shop-week •")
        app.find("Row 1, job WO-3101, Note: ")
        app.key("ctrl+f")
        app.type("summit brass")
        app.click("Late only")
        app.find(re.compile("^Row 13, job WO-3113"))
        app.click("Job table", 100, row_middle(1))
        app.key("End", "Left")
        app.type("Call them\t")
        jobs = app.save(path)["jobs"]
    assert [job["name"] for job in jobs if job["details"].get("Note")] == ["WO-3113"]


def test_help_shows_the_guide(folder):
    with Lineup(folder) as app:
        app.key("F1")
        app.wait_for_title("Help")
        app.find("The job table", "label")
        assert not app.shows(re.compile(r"\*\*|`|\]\("))


if __name__ == "__main__":
    main()
