"""Times that are off: the risk, a safe promise, an extra shift, and the issued plan."""

import json
import re

from harness import Lineup, example, main, sequence_of, wait_until
from test_import import choose
from test_line import MONDAY_MORNING, fill


def tight_plan(folder):
    path = folder / "tight.lineup"
    path.write_text(json.dumps({
        "format": "lineup-plan", "version": 3, "unit": "min", "start": "2027-03-01T08:00",
        "calendar": {"shifts": [{"days": ["mon", "tue", "wed"], "from": "08:00", "to": "16:00"}]},
        "machines": [{"name": "Saw"}],
        "jobs": [{"name": "Roomy", "times": [240], "due": "2027-03-03"},
                 {"name": "Tight", "times": [230], "due": "2027-03-01"}]}))
    return path


def test_risk_is_shown_until_times_are_exact(folder):
    path = tight_plan(folder)
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.find("Late jobs: 0 of 2")
        app.find("Likely late: 0.4")
        app.find(re.compile("┅ At risk"))
        app.press("Show the jobs at risk")
        app.find(re.compile("^Tight: It has only 10 min to spare. It waits 4 h for Saw, behind"))
        app.key("F5")
        app.find("Likely late: 0, against 0.4 before.")
        app.find("No job is late, and none is at risk.")
        assert sequence_of(app.save(path)) == ["Tight", "Roomy"]

        app.press(re.compile("^Clock and calendar"))
        app.wait_for_title("Clock and calendar")
        choose(app, "How far off are the times, usually?", "Home")
        app.press("Apply")
        app.wait_for_title("tight")
        wait_until(lambda: not app.shows(re.compile("^Likely late")), "the risk to go")
        assert app.save(path)["spread"] == 0


def test_promising_the_safe_date(folder):
    path = tight_plan(folder)
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.key("Down", "Up", "ctrl+shift+b")
        app.find(re.compile("^No other order of the other jobs"))
        app.click(app.row("Earliest of all.*Puts Tight at risk"))
        app.press("Promise this date")
        roomy = app.save(path)["jobs"][0]
        assert "2027-03-01T12:40" < roomy["due"] < "2027-03-01T13:00", roomy  # 12:00 on paper


def test_an_extra_shift(folder):
    path = tight_plan(folder)
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.press(re.compile("^Clock and calendar"))
        app.wait_for_title("Clock and calendar")
        app.key("alt+x")
        fill(app, "Extra shift starts", "Mon 16:00")
        fill(app, "Extra shift ends", "18:30")
        app.press("Apply")
        app.wait_for_title("tight")
        app.find("Likely late: 0")
        assert app.save(path)["calendar"]["extra"] == [
            {"from": "2027-03-01T16:00", "to": "2027-03-01T18:30"}]


def test_printing_offers_to_issue(folder):
    path = tight_plan(folder)
    with Lineup(folder, path, LINEUP_NOW=MONDAY_MORNING) as app:
        app.key("ctrl+shift+e")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(folder / "tight.pdf")
        app.press("Issue")
        app.wait_for_title("tight •")
        assert [job["name"] for job in app.save(path)["issued"]["jobs"]] == ["Roomy", "Tight"]
        app.key("F5")
        app.find(re.compile("^No job moved: no gain"))

        app.key("Down", "Right")
        app.type("280\n")
        app.find("Late jobs: 1 of 2")
        app.key("F5")
        app.find(re.compile(r"^1 job moved\. No job is late now\. Likely late: 0, against"))


def test_the_papers_example_shows_no_risk(folder):
    with Lineup(folder, example(folder)) as app:
        app.find(re.compile("^Late jobs: "))
        assert not app.shows(re.compile("^Likely late"))


if __name__ == "__main__":
    main()
