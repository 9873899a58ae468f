"""The clock dialog, and a dated plan."""

import re

from harness import Lineup, example, main, sequence_of, wait_until


def fill(app, name, text):
    app.click(app.find(name, "text"))
    app.key("ctrl+a", "BackSpace")
    app.type(text)


def open_dialog(app, key, title):
    app.key(key)
    app.wait_for_title(title)


def test_giving_a_plan_a_clock(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        open_dialog(app, "ctrl+t", "Clock and calendar")
        app.click(app.find("Plan with dates and shifts", "check box"))
        app.find(re.compile("Choose whether the times are in"))
        app.click("Hours")
        fill(app, "The plan starts", "2027-03-05 16:00")
        app.press("Two shifts")
        app.find("80 h a week")
        fill(app, "Shift starts", "6h")
        app.find(re.compile("“6h” is not a time of day"))
        fill(app, "Shift starts", "5:30")
        app.press("Add closed period")
        app.type("2027-03-08\n")
        app.wait_for_title("five-jobs")
        plan = app.save(path)
        assert (plan["unit"], plan["start"]) == ("h", "2027-03-05T16:00")
        assert [shift["from"] for shift in plan["calendar"]["shifts"]] == ["05:30", "14:00"]
        assert plan["calendar"]["closed"] == [{"from": "2027-03-08T00:00", "to": "2027-03-09T00:00"}]

        open_dialog(app, "ctrl+t", "Clock and calendar")
        app.click("Minutes")
        app.find(re.compile("Every time is converted: 12 h becomes 720 min"))
        app.press("Apply")
        app.wait_for_title("five-jobs")
        converted = app.save(path)
        assert converted["jobs"][0]["times"] == [720, 420]
        assert converted["calendar"] == plan["calendar"]

        app.key("ctrl+z", "ctrl+z")
        assert "unit" not in app.save(path)


def test_import_sequence_and_replan_a_dated_list(folder):
    path = example(folder, "machine-shop")
    table = folder / "monday.csv"
    table.write_text("Job;Saw;Lathe;Mill;Grinder;Due\n" + "".join(
        f"{name};1:00;30;0:30;30;{due}\n" for name, due in
        (("D", "1.3.2027 15:00"), ("C", "1.3.2027 14:00"), ("B", "1.3.2027 11:45"),
         ("A", "1.3.2027 10:45"))))
    with Lineup(folder, path) as app:
        app.key("ctrl+o")
        app.choose_file(table)
        app.wait_for_title("Import jobs")
        app.key("alt+r")
        app.find(re.compile("Jobs: 4"))
        app.press("Import")
        app.wait_for_title("machine-shop")
        app.key("F5")
        wait_until(lambda: sequence_of(app.save(path)) == ["A", "B", "C", "D"], "the sequence")

        app.key("ctrl+r")
        fill(app, "As of", "2027-03-01 09:15\n")
        app.click(app.row("Job: A; .*Running"))
        app.type("+20\n")
        app.row("Job: A; Start: Mon 09:00; Finish: Mon 09:50")
        app.click(app.row("Job: Saw"))
        app.type("4h15\n")
        app.row("Down until Mon 13:30")
        saved = app.save(path)

    jobs = {job["name"]: job for job in saved["jobs"]}
    assert sequence_of(saved)[:2] == ["A", "B"]
    assert jobs["A"]["due"] == "2027-03-01T10:45"
    assert jobs["A"]["records"][1] == {"start": 60, "finish": 110, "finish_reported": True}
    # Down for 195 working minutes, since lunch does not count; B had 45 left on the saw.
    assert saved["machines"][0]["down_until"] == 270
    assert jobs["B"]["records"][0] == {"start": 60, "finish": 315}
    with Lineup(folder, path) as app:
        app.key("ctrl+r")
        app.row("Job: A; Start: Mon 09:00; Finish: Mon 09:50; State: Running")


if __name__ == "__main__":
    main()
