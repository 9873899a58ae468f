"""Candidate sequences: the tabs under the chart, the comparison and the Sequence button."""

import csv
import json
import random
import re

import pyatspi
from harness import Lineup, clipboard, example, main, sequence_of, wait_until


def choose_from_sequence_menu(app, label):
    app.click(app.find("Ways to sequence", "push button"))
    entry = app.find(re.compile(label))
    for _ in range(14):
        entry.clearCache()
        if entry.getState().contains(pyatspi.STATE_FOCUSED):
            return app.key("Return")
        app.key("Down")
    raise AssertionError(f"{label} cannot be reached")


def large_plan(folder, jobs=200):
    """Too large to be proven, so that a search takes all its time."""
    rand = random.Random(jobs)
    path = folder / "large.lineup"
    path.write_text(json.dumps({
        "format": "lineup-plan", "version": 1,
        "machines": [{"name": name} for name in "ABC"], "links": [{"buffer": 0}] * 2,
        "jobs": [{"name": f"J{job}", "times": [rand.randint(1, 99) for _ in range(3)],
                  "due": rand.randint(30, jobs * 60)} for job in range(jobs)]}))
    return path


def test_table_six_and_picking_a_candidate(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        choose_from_sequence_menu(app, "utility heuristic")
        app.row(r"^Best swap.*Constructed; Sequence: 3, 2, 1, 5, 4;.* 67;.* 75;.*CR_q\): 1.0000")
        app.click(app.row(r"\(q\): 4;.*1 ↔ 4.*CR_q\): 0.9848"))
        app.find("Preview: Swap 1 ↔ 4")
        app.find("Tardiness: 78")
        app.key("Down")
        app.find("Preview: Swap 2 ↔ 3")
        app.key("Escape")
        app.find("Tardiness: 75")

        app.click(app.row(r"\(q\): 4;"))
        app.press("Use")
        assert sequence_of(app.save(path)) == list("52134")
        app.row("Current; Sequence: 5, 2, 1, 3, 4;")


def test_a_new_table_starts_at_its_top(folder):
    with Lineup(folder, example(folder, "seven-jobs")) as app:
        app.click(app.row("^Best swap"))
        app.key("End")
        wait_until(lambda: not app.shows(re.compile("^Best swap"), "table row"), "the last rows")
        app.key("alt+1", "Right")
        app.type("19\n")
        app.row("^Best swap")


def test_sorting_copying_and_exporting_swaps(folder):
    with Lineup(folder, example(folder)) as app:
        app.press("Row q")
        app.click(app.row(r"\(q\): 2;"))
        app.key("ctrl+c")
        lines = wait_until(lambda: clipboard().splitlines()[1:], "the copied table")
        assert [line.split("\t")[0] for line in lines] == [str(q) for q in range(1, 12)]

        app.press("Swap again")
        app.row("Chosen; Sequence: 2, 1, 3, 4, 5;")
        app.press("More for the swap table")
        app.find("Export table as CSV…")
        app.key("Up", "Return")
        out = folder / "swaps.csv"
        app.choose_file(out)
        wait_until(out.exists, "the export")
        rows = list(csv.DictReader(out.open(encoding="utf-8-sig")))
        assert len(rows) == 11 and rows[0]["sequence"] == "2, 1, 3, 4, 5"


def test_two_million_rows_sort_and_scroll(folder):
    with Lineup(folder, large_plan(folder, 2000)) as app:
        app.find(re.compile("so it waits for you"))
        assert not app.shows("Progress of the search")
        app.press("Work it out")
        app.row("^Best swap")
        app.press("Row q")
        app.click(app.row(r"\(q\): 2;"))
        app.key("End")
        app.row(r"\(q\): 1999001;.*1999 ↔ 2000")
        app.key("Up")
        app.find("Preview: Swap 1998 ↔ 2000")


def test_empty_states_give_way_to_candidates(folder):
    with Lineup(folder, large_plan(folder, 1)) as app:
        for tab in ("Trade-offs", "Swaps", "Steps", "Table"):
            app.open_tab(tab)
            app.find(re.compile("^One job has only one order"))
        app.key("ctrl+j")
        app.type("New\t")
        app.row("1 ↔ 2")


def test_choosing_a_point_on_the_front(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.open_tab("Trade-offs")
        app.find("✓ Trade-offs proven")
        app.find(re.compile("^Recommended: .*28 less idle time and 34 less tardiness than the"))

        # The axes reach a tenth past the points, so the least idle time is near the top left.
        plot = app.find("Plot of idle time against tardiness")
        app.click(plot, 76, 16)
        app.find("Preview: Trade-off 1")
        app.find("Idle time: 47")
        app.key("Down")
        app.find("Preview: Recommended")
        app.key("Up", "Return")
        assert sequence_of(app.save(path)) == list("54321")

        slider = app.find("Weight of idle time, α")
        app.click(slider, app.area(slider)[2] - 20)
        app.row(r"Best balance;.* 47;.* 112;")
        app.row(r"^Best for the goal; Order: Recommended;.* 61;.* 72;")


def test_comparing_three_candidates(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.click("Compare Swap 4 ↔ 5")
        app.open_tab("Trade-offs")
        app.find("✓ Trade-offs proven")
        app.click("Compare Recommended")
        app.click(app.row("Kim’s heuristic"))
        app.key("space")
        app.press("Compare (3)")

        app.wait_for_title("Compare orders")
        for name in ("Swap 4 ↔ 5", "Recommended", "Kim’s heuristic"):
            app.find(f"Chart of {name}")
        app.find("Swap 4 ↔ 5, Idle time: 73")
        app.find("Recommended, Idle time: 61 ★ −12")
        app.find("Kim’s heuristic, Tardiness: 75 −17")

        app.row(r"^Who gains and who loses: 5; Due: 38;.*Recommended: 27 \(· 11 early\)")

        app.press("Add the current order")
        app.find("Recommended, Idle time: 61 ★ −28")

        app.press("Export comparison…")
        app.wait_for_title("Export comparison")
        app.key("Escape")
        app.wait_for_title("Compare orders")
        app.press("Use Recommended")
        app.find("Recommended is in use")
        app.key("Escape")
        app.wait_for_title("five-jobs")
        assert sequence_of(app.save(path)) == list("51324")


def test_compare_offers_orders_and_says_why(folder):
    path, picture = example(folder, "sheet-metal"), folder / "meeting.svg"
    with Lineup(folder, path) as app:
        app.press("Compare")
        app.wait_for_title("Compare orders")
        for name in ("Current order", "Recommended", "Kim’s heuristic", "Earliest due date"):
            app.find(re.compile(f"^Chart of .*{name}"))
        app.find(re.compile(r"Recommended, Likely late: \d"))
        app.find(re.compile(r"^Has .* than “.*”\.$"))
        app.row(r"^Who gains and who loses: WO-.* late\)")
        app.press("Export comparison…")
        app.wait_for_title("Export comparison")
        app.press(re.compile("^(Export|Save)"))
        app.choose_file(picture)
        wait_until(lambda: [*folder.glob("meeting.*")], "the picture")
        app.wait_for_title("Compare orders")
        app.key("Escape")
        app.find("Compare", "push button")


def test_a_family_keeps_its_chosen_colour(folder):
    path = example(folder, "sheet-metal")
    with Lineup(folder, path) as app:
        app.press("Colour: Family")
        app.find("Choose a family’s colour…")
        app.key("Up", "Return")
        app.press("Colour")
        app.click(app.find("Red", "radio button"))
        app.press("Select")
        app.press("Close")
        assert app.save(path)["view"]["colour-of:Black"] == "#e01b24"


def test_stepping_through_the_five_jobs(folder):
    with Lineup(folder, example(folder)) as app:
        app.open_tab("Steps")
        app.row(r"^Chosen; Job: 3;.*: 0.8261;.*\(I\): 26;.*\(L\): −3;.*Cart \(off – back\): 10 – 21")
        app.find("Preview: Step 1 of 5")
        app.press("Next step")
        app.row(r"^Chosen; Job: 2;.*: 1.0000;.*M1 \(start – end\): 11 – 21; M1 \(idle\): 1;")
        app.click(app.row(r"Job: 5;.*: 0.8185"))
        app.find("Preview: Step 2, if “5” came next")
        for job in "154":
            app.press("Next step")
            app.row(f"^Chosen; Job: {job};")
        app.find("Idle time: 67")

        app.open_tab("Machines")
        app.find("Idle time: 89")
        app.row(r"^Bottleneck; Machine: M1;.*Working: 59;.*Blocked: 13;")


def test_scenarios_and_the_tab_survive_reopening(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.open_tab("Trade-offs")
        app.press("Keep this order")
        app.type("<b>First\n")
        app.press("Sequence")
        app.find("Idle time: 61")
        app.click(app.row(r"Order: <b>First \(kept\);.* 89;"))
        app.press("Rename")
        app.type("As typed\n")
        app.row("Order: As typed ")
        app.save(path)
        app.key("ctrl+q")
        app.wait_for_exit()

    with Lineup(folder, path) as app:
        app.key("Delete")  # the table's cursor starts on the first job, which is 5
        app.find("✓ Trade-offs proven")
        app.click(app.row("Order: As typed "), times=2)
        assert sequence_of(app.save(path)) == list("1234")
        app.key("Delete")
        assert not app.save(path).get("scenarios")


def start_a_long_search(app):
    app.press("Sequence")
    app.wait_for_title("•")
    choose_from_sequence_menu(app, "Search longer")
    app.find("Best so far")


def test_stopping_and_editing_during_a_search(folder):
    path = large_plan(folder)
    with Lineup(folder, path) as app:
        start_a_long_search(app)
        app.key("ctrl+e")  # no export of the order that is about to be replaced
        app.press("Stop")
        assert "Export" not in app.title()
        app.find("Sequence", "push button")
        assert not app.shows(re.compile("Proven: "))

        choose_from_sequence_menu(app, "Search longer")
        app.find("Best so far")
        app.key("ctrl+j")
        app.type("New\t")
        app.find("Sequence", "push button")
        assert not app.shows("Best so far")
        assert len(app.save(path)["jobs"]) == 201


def test_closing_during_a_search(folder):
    path = large_plan(folder)
    with Lineup(folder, path) as app:
        app.press("Sequence")
        app.wait_for_title("•")
        app.save(path)
        choose_from_sequence_menu(app, "Search longer")
        app.find("Best so far")
        app.key("ctrl+q")
        app.wait_for_exit()


main()
