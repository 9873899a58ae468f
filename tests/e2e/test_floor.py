"""A floor, built by pointer and keys: operators, a return, an oven, and a brake that stops."""

import json
import re
import subprocess

from harness import Lineup, example, main, sequence_of, wait_until
from test_chart import COLOURS, chart_of, pixels_of
from test_line import MONDAY_MORNING, add_stage, fill, reach

# Laser, Brake, Weld, Re-bend, Powder, Oven, Pack, Due
JOBS = [
    "Door\t20\t90\t30\t-\t10\t40\t10\tTue",
    "Frame\t20\t30\t60\t15\t10\t40\t10\tTue",
    "Hopper\t20\t30\t60\t-\t10\t40\t10\tTue",
    "Leg\t20\t30\t60\t-\t10\t40\t10\tTue",
]
SKILLS = {"Welder": ["Weld"], "Bender": ["Laser", "Brake 1", "Brake 2"],
          "Helper": ["Brake 1", "Brake 2", "Powder", "Oven", "Pack"]}


def tick(app, name):
    app.click(reach(app, name, "check box"))


def build_the_plant(app):
    app.key("alt+2")
    fill(app, "Name of stage 1", "Laser\n")
    tick(app, "Laser runs unattended")
    fill(app, "Name of stage 2", "Brake\n")
    app.click(reach(app, "Add a machine to Brake", "push button"))
    add_stage(app, "Weld")
    add_stage(app, "Re-bend")
    app.click(reach(app, "Where Re-bend is done", "combo box"))
    app.key("Down", "Down", "Return")
    add_stage(app, "Powder")
    add_stage(app, "Oven")
    tick(app, "Oven runs unattended")
    fill(app, "Jobs at once on Oven", "3\n")
    add_stage(app, "Pack")
    ticked = {"Laser", "Brake 1", "Brake 2", "Weld", "Powder", "Oven", "Pack"}
    for person, machines in SKILLS.items():  # each begins like the one before
        app.press("Add operator")
        app.type(f"{person}\n")
        for machine in sorted(ticked ^ set(machines)):
            tick(app, f"{person} runs {machine}")
        ticked = set(machines)


def test_a_stopped_brake_holds_up_one_job(folder):
    path = folder / "plant.lineup"
    with Lineup(folder, LINEUP_NOW=MONDAY_MORNING) as app:
        app.key("ctrl+n")
        app.press("Yes, there is room")
        app.wait_for_title("New plan")
        build_the_plant(app)
        app.key("alt+1")
        app.type("".join(f"{job}\n" for job in JOBS))
        app.find("Late jobs: 0 of 4")
        app.key("ctrl+s")
        app.choose_file(path)
        app.wait_for_title("plant – Lineup")
        plan = json.loads(path.read_text())
        assert plan["machines"][3] == {"name": "Re-bend", "same_as": "Brake"}, plan["machines"]
        assert plan["machines"][5] == {"name": "Oven", "unattended": True, "batch": 3}
        assert {person["name"]: person["runs"] for person in plan["operators"]} == SKILLS

        app.key("ctrl+r")
        fill(app, "As of", "2027-03-01 08:30\n")
        app.row("Job: Door; .*Running")
        app.click(app.row("Job: Brake 1"))
        app.type("Wed 10:00\n")
        app.row("Down until Wed 10:00")
        app.wait_for_title("plant •")
        app.key("ctrl+shift+e")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(folder / "plant.pdf")
        wait_until((folder / "plant.pdf").exists, "the report")

    text = subprocess.check_output(["pdftotext", "-layout", folder / "plant.pdf", "-"], text=True)
    welds = re.split(r"(?m)^\f?\s*(\w[\w ]*?) +Dispatch list", text)
    welds = welds[welds.index("Weld") + 1]
    assert re.search(r"(?s)Mon 1 Mar.*Frame +09:20.*Hopper +10:20.*Leg +11:20.*Wed 3 Mar.*Door",
                     welds), welds


def test_a_line_offers_to_let_jobs_pass(folder):
    path = example(folder, "shop-week")
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.key("alt+2")
        app.find(re.compile("If jobs could pass"))
        app.press("Add operator")
        app.press("Cancel")
        assert "passing" not in app.save(path)
        app.press("Add operator")
        app.press("Let them pass")
        plan = app.save(path)
        assert plan["passing"] and len(plan["operators"]) == 1
        app.key("ctrl+z")
        assert "passing" not in app.save(path)


def test_an_operator_is_away_and_a_job_comes_after_another(folder):
    path = example(folder, "sheet-metal")
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.find("Late jobs: 8 of 45")
        app.key("ctrl+r")
        tick(app, "Operator 1 is away today")
        app.find(re.compile(r"^Late jobs: (9|\d\d) of 45"))
        away = app.save(path)["operators"][1]["down"]
        assert away == [{"from": "2027-03-01", "to": "2027-03-01"}]
        app.key("alt+1")
        app.key(*["Right"] * 10)
        app.type("WO-4102, WO-9\n")
        app.find(re.compile("comes after “WO-9”, but there is no job"))
        app.key("ctrl+a")
        app.type("WO-4102\n")
        assert app.save(path)["jobs"][0]["after"] == ["WO-4102"]


def last_bar(app, job):
    found = wait_until(lambda: pixels_of(app, COLOURS[job], 0.8), f"the bar of job {job}")
    y = found[-1][0] - 3
    row = [x for each, x in found if each == y]
    return (min(row) + max(row)) / 2, y


def test_dragging_a_half_made_job_ahead(folder):
    path = folder / "floor.lineup"
    path.write_text(json.dumps({
        "format": "lineup-plan", "version": 3, "passing": True, "replanned_at": 20,
        "machines": [{"name": "Cut"}, {"name": "Weld"}], "links": [{"buffer": "unlimited"}],
        "operators": [{"name": "Welder", "runs": ["Weld"]}],
        "jobs": [{"name": str(n + 1), "times": [5, 20], "records": [
            {"start": 5 * n, "finish": 5 * n + 5, "leave": 5 * n + 5}, {} if n else {"start": 5}]}
            for n in range(3)]}))
    with Lineup(folder, path) as app:
        app.drag(chart_of(app), last_bar(app, "3"), last_bar(app, "2"))
        assert sequence_of(app.save(path)) == list("132")
        wait_until(lambda: last_bar(app, "3") < last_bar(app, "2"), "job 3 to go first")


if __name__ == "__main__":
    main()
