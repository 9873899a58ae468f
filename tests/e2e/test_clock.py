"""The clock and re-plan dialogs."""

import re

from harness import Lineup, example, main, sequence_of, wait_until


def fill(app, name, text):
    app.click(app.find(name, "text"))
    app.key("ctrl+a", "BackSpace")
    app.type(text)


def open_dialog(app, key, title):
    app.key(key)
    app.wait_for_title(title)


def close_dialog(app, title="Re-plan"):
    app.key("Escape")
    wait_until(lambda: app.title() not in ("", title), "the dialog to close")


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


def test_reports_without_a_clock(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        open_dialog(app, "ctrl+r", "Re-plan")
        app.type("30\n")
        app.find("Recorded up to 30: 1 finished, 2 on the line, 2 to come.")
        fill(app, "Runs over on M2 by", "20\n")
        fill(app, "M1 is down until", "40\n")
        app.press("Job on M1: 3")
        app.press("Already done on M2")
        app.find(re.compile("“3” is not done on “M1” yet"))
        app.press("Not started after all")
        app.press("Clear finished jobs")
        app.find("Recorded up to 30: 0 finished, 1 on the line, 3 to come.")
        close_dialog(app)
        plan = app.save(path)
        assert sequence_of(plan) == ["2", "3", "4", "5"]
        assert plan["jobs"][0]["records"][1] == {"start": 29, "finish": 62}
        assert plan["machines"][0]["down_until"] == 40

        app.key(*["ctrl+z"] * 4)
        plan = app.save(path)
        assert (plan["replanned_at"], plan["jobs"][1]["records"][1]) == (30, {"start": 29})
        app.key("ctrl+z")
        assert "replanned_at" not in app.save(path)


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

        open_dialog(app, "ctrl+r", "Re-plan")
        fill(app, "Re-plan from", "2027-03-01 09:15\n")
        app.find("Recorded up to Mon 1 Mar 09:15: 0 finished, 2 on the line, 2 to come.")
        app.find(re.compile("^Late jobs 0 of 4"))
        fill(app, "Runs over on Lathe by", "20\n")
        app.find(re.compile("^Late jobs 1 of 4 · Tardiness 13 min"))
        fill(app, "Saw is down until", "4h15\n")
        app.press("Sequence the rest")
        app.wait_for_title("machine-shop")
        saved = app.save(path)

    jobs = {job["name"]: job for job in saved["jobs"]}
    assert sequence_of(saved)[:2] == ["A", "B"]
    assert jobs["A"]["due"] == "2027-03-01T10:45"
    assert jobs["A"]["records"][1] == {"start": 60, "finish": 110}
    # Down for 195 working minutes, since lunch does not count; B had 45 left on the saw.
    assert saved["machines"][0]["down_until"] == 270
    assert jobs["B"]["records"][0] == {"start": 60, "finish": 315}
    with Lineup(folder, path) as app:
        open_dialog(app, "ctrl+r", "Re-plan")
        app.find("Recorded up to Mon 1 Mar 09:15: 0 finished, 2 on the line, 2 to come.")


if __name__ == "__main__":
    main()
