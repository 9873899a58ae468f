"""A real line, built by pointer and keys: parallel machines, own hours, stops and skips."""

import json
import re
import subprocess

from harness import Lineup, example, main, sequence_of, wait_until, xdotool

MONDAY_MORNING = "2027-03-01T07:00"
JOBS = [
    "Frame\t40\t240\t900\t20\tFri",
    "Roller\t30\t300/200\t300\t20\tFri",
    "Spindle\t30\t-/600\t-\t20\tTue 12:00",
    "Bushing\t20\t90 @1\t-\t15\t14:00",
    "Flange\t20\t120\t45\t15\ttomorrow",
]


def reach(app, name, role=None):
    """Scrolls the Line page down to a control."""
    def in_view():
        node = app.find(name, role)
        if app.area(node)[1] < 645:
            return node
        app.point("Diagram of the line", 4, 300)
        xdotool("click", "--repeat", 3, "--delay", 20, 5)
        app.settle()
        return None
    return wait_until(in_view, f"{name} to come into view")


def fill(app, name, text):
    app.click(reach(app, name, "text"))
    app.key("ctrl+a")
    app.type(text)


def add_stage(app, name):
    app.press("Add stage")
    app.type(f"{name}\n")
    app.find(f"Add a machine to {name}")


def build_the_line(app):
    app.key("alt+2")
    fill(app, "Name of stage 1", "Saw\n")
    fill(app, "Buffer places after Saw", "2\n")
    fill(app, "Name of stage 2", "Lathe\n")
    app.click(reach(app, "Add a machine to Lathe", "push button"))
    app.click(reach(app, "Hours and stops of Lathe 2", "push button"))
    app.wait_for_title("Hours and stops of Lathe 2")
    app.click(app.find("Works its own hours", "check box"))
    app.press("Two shifts")
    app.find("80 h a week")
    app.press("Apply")
    app.wait_for_title("New plan")

    add_stage(app, "Paint")
    app.click(reach(app, "Hours and stops of Paint", "push button"))
    app.wait_for_title("Hours and stops of Paint")
    app.press("Add stop")
    app.type("Wed 10:00")
    fill(app, "Stop ends", "9:00")
    app.find("A stop must end after it begins")
    fill(app, "Stop ends", "15:00")
    app.find("Wed 3 Mar 2027, 10:00 – Wed 3 Mar 2027, 15:00")
    app.key("Return")
    app.wait_for_title("New plan")
    add_stage(app, "Pack")


def dispatch_lists(path):
    """The text of the report's lists, by machine."""
    command = ["pdftotext", "-layout", path, "-"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    parts = re.split(r"(Saw|Lathe \d|Paint|Pack) +Dispatch list", text)
    return dict(zip(parts[1::2], parts[2::2]))


def jobs_on(page):
    return set(re.findall("Frame|Roller|Spindle|Bushing|Flange", page))


def test_building_sequencing_replanning_and_printing(folder):
    path = folder / "shop.lineup"
    with Lineup(folder, LINEUP_NOW=MONDAY_MORNING) as app:
        app.key("ctrl+n")
        app.press("No room")
        app.find("Clock and calendar: Mon–Fri 08:00–12:00, 13:00–17:00 · Minutes")
        build_the_line(app)
        app.key("alt+1")
        app.type("".join(f"{job}\n" for job in JOBS))
        app.find(re.compile("^Late jobs: [1-5] of 5"))
        app.key("F5")
        app.find(re.compile("^Late jobs: 0 of 5"))
        app.find("Sequence", "push button")
        app.key("ctrl+s")
        app.choose_file(path)
        app.wait_for_title("shop – Lineup")

        plan = json.loads(path.read_text())
        saw, lathes, paint, pack = plan["machines"]
        assert (saw, pack) == ({"name": "Saw"}, {"name": "Pack"})
        assert lathes["parallel"][0] == {"name": "Lathe 1"}
        assert [shift["to"] for shift in lathes["parallel"][1]["shifts"]] == ["14:00", "22:00"]
        assert paint["down"] == [{"from": "2027-03-03T10:00", "to": "2027-03-03T15:00"}]
        jobs = {job["name"]: job for job in plan["jobs"]}
        assert jobs["Spindle"]["times"] == [30, {"Lathe 2": 600}, None, 20]
        assert jobs["Bushing"]["on"] == ["Lathe 1"]
        assert jobs["Bushing"]["due"] == "2027-03-01T14:00"
        first = sequence_of(plan)[0]

        app.key("ctrl+r")
        fill(app, "As of", "2027-03-01 08:10\n")
        app.click("Find a job or a machine")
        app.type("lathe 1")
        app.click(app.row("Job: Lathe 1"))
        app.type("15:00\n")
        app.row("Down until Mon 15:00")
        app.key("F5")
        app.wait_for_title("shop •")
        app.find("Sequence", "push button")
        plan = app.save(path)
        assert sequence_of(plan)[0] == first
        assert plan["machines"][1]["parallel"][0]["down_until"] == 7 * 60

        app.key("ctrl+shift+e")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(folder / "shop.pdf")
        wait_until((folder / "shop.pdf").exists, "the report")

    lists = dispatch_lists(folder / "shop.pdf")
    assert jobs_on(lists["Saw"]) == jobs_on(lists["Pack"]) == set(jobs)
    assert jobs_on(lists["Paint"]) == {"Frame", "Roller", "Flange"}
    assert "Bushing" in jobs_on(lists["Lathe 1"]) and "Spindle" in jobs_on(lists["Lathe 2"])
    assert jobs_on(lists["Lathe 1"]) ^ jobs_on(lists["Lathe 2"]) == set(jobs)
    assert re.search("Bushing.*15:00", lists["Lathe 1"])
    assert re.search(r"Wed 3 Mar\s+\d +Frame +15:00", lists["Paint"])  # after the stop


def test_removing_a_machine_asks_about_its_jobs(folder):
    path = example(folder, "shop-week")
    with Lineup(folder, path) as app:
        app.key("alt+2")
        app.click(reach(app, "Remove Lathe 2", "push button"))
        app.wait_for_title("Remove “Lathe 2”?")
        app.find(re.compile("No other machine of the stage can do WO-3105"))
        app.press("Move the jobs")
        app.find("Removed “Lathe 2” with its times, hours and stops.")
        assert app.save(path)["jobs"][4]["times"] == [40, 155, None, 20]


def test_the_clock_dialog_leaves_own_hours_alone(folder):
    path = example(folder, "shop-week")
    before = json.loads(path.read_text())
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.press(re.compile("^Clock and calendar: Mon–Fri 07:00–16:00"))
        app.wait_for_title("Clock and calendar")
        app.find("45 h a week")
        app.click(app.find("Plan with dates and shifts", "check box"))
        app.find(re.compile("“Lathe 2” has its own hours"))
        app.click(app.find("Plan with dates and shifts", "check box"))
        app.press("Add closed period")
        app.type("Thu")
        app.find("Thu 4 Mar 2027")
        app.key("Return")
        app.wait_for_title("shop-week •")
        plan = app.save(path)
    assert plan["machines"] == before["machines"]
    assert plan["calendar"] == before["calendar"] | {
        "closed": [{"from": "2027-03-04T00:00", "to": "2027-03-05T00:00"}]}


def test_carts_and_drying_time(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.key("alt+2")
        fill(app, "Number of carts after M1", "0\n")
        app.find(re.compile("not a number of carts from 1 to 20"))
        fill(app, "Number of carts after M1", "2\n")
        assert app.save(path)["links"][0]["transporter"] == {"loaded": 6, "empty": 5, "count": 2}
        app.click("Travel after M1")
        app.key("End", "Return")
        app.find("takes")
        fill(app, "Loaded travel after M1", "45\n")
        transporter = app.save(path)["links"][0]["transporter"]
        assert (transporter["loaded"], transporter["count"]) == (45, "unlimited")


def test_scrolling_under_a_refusal(folder):
    path = folder / "long.lineup"
    path.write_text(json.dumps({"format": "lineup-plan", "version": 3, "jobs": [],
                                "machines": [{"name": f"S{n}"} for n in range(20)],
                                "links": [{"buffer": 0}] * 19}))
    with Lineup(folder, path) as app:
        app.key("alt+2")
        fill(app, "Buffer places after S0", "x\n")
        app.find(re.compile("“x” is not"))
        app.point("Diagram of the line", 4, 300)
        xdotool("click", "--repeat", 40, "--delay", 20, 5)
        app.settle()
        assert app.area(app.find("Buffer places after S0", "text"))[1] < -400


def test_correcting_a_changeover_that_does_nothing(folder):
    path = example(folder, "machine-shop")
    plan = json.loads(path.read_text())
    plan["machines"][0]["changeovers"] = [{"from": "steel", "to": "Brass", "time": 12},
                                          {"from": "Oak", "to": "Brass", "time": 7}]
    path.write_text(json.dumps(plan))
    with Lineup(folder, path) as app:
        app.key("alt+2")
        app.press("By family…")
        app.wait_for_title("Changeovers of Saw")
        app.find("No job has the family “steel”, so its changeovers do nothing.")
        app.click(list(app.find_all("Remove them", "push button"))[0])
        wait_until(lambda: len(list(app.find_all("Remove them", "push button"))) == 1)
        app.press("Correct to")
        wait_until(lambda: not app.shows("Remove them"), "the warning to go")
        app.key("Escape")
        app.wait_for_title("machine-shop •")
        assert app.save(path)["machines"][0]["changeovers"] == [
            {"from": "Steel", "to": "Brass", "time": 12}]


if __name__ == "__main__":
    main()
