"""The main job from end to end, and the questions that guard unsaved work."""

import json
import re
import signal

from harness import Lineup, example, main, sequence_of, wait_until, xdotool


def test_edit_sequence_pick_export_save_reopen(folder):
    saved = folder / "monday.lineup"
    with Lineup(folder) as app:
        app.click("Five jobs")
        app.find("Idle time: 67")
        app.key("ctrl+Down", "Right")
        app.type("20\n")
        app.find("Idle time: 57")

        app.press("Sequence")
        app.find(re.compile("Proven"))
        app.find("Sequence", "push button")
        app.click(app.find("Swaps", "page tab"))
        row = app.find(re.compile("↔"), "table row")
        picked = re.search(r"Sequence: ([^;]+);", row.name)[1].split(", ")
        idle = re.search(r"\(SI\): ([^;]+);", row.name)[1]
        app.click(row)
        app.find(f"Idle time: {idle}")
        app.press("Use")

        app.key("ctrl+e")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(folder / "chart.png")
        wait_until((folder / "chart.png").exists, "the image")
        assert (folder / "chart.png").read_bytes().startswith(b"\x89PNG")

        app.wait_for_title("Five jobs •")
        app.key("ctrl+s")
        app.choose_file(folder / "monday")
        app.wait_for_title("monday – Lineup")
        app.key("ctrl+q")
        app.wait_for_exit()

    plan = json.loads(saved.read_text())
    assert plan["jobs"][3]["times"] == [20, 3]
    assert sequence_of(plan) == picked
    with Lineup(folder) as app:
        app.click("monday.lineup")
        app.find(f"Idle time: {idle}")


def test_closing_asks_about_unsaved_work(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.type("Rush")  # still in the editor when the window is closed
        app.key("ctrl+q")
        app.wait_for_title("Save the changes?")
        app.press("Cancel")
        app.wait_for_title("five-jobs •")
        app.key("ctrl+q")
        app.wait_for_title("Save the changes?")
        app.press("Save")
        app.wait_for_exit()
    assert json.loads(path.read_text())["jobs"][0]["name"] == "Rush"
    assert not list(folder.glob("home/.local/state/lineup/drafts/*"))


def test_recovery_after_a_kill(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.type("Rush\n")
        drafts = folder / "home/.local/state/lineup/drafts"
        wait_until(lambda: any("Rush" in d.read_text() for d in drafts.glob("*.lineup")), "a draft")
        app.process.send_signal(signal.SIGKILL)
    assert "Rush" not in path.read_text()

    with Lineup(folder) as app:
        app.wait_for_title("Recover unsaved work?")
        app.press("Recover")
        app.wait_for_title("five-jobs •")
        assert app.save(path)["jobs"][0]["name"] == "Rush"
        wait_until(lambda: not list(drafts.iterdir()), "the draft to go")


def test_saving_over_a_changed_file_asks(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        app.type("Mine\n")
        theirs = path.read_text().replace('"name": "2"', '"name": "Theirs"')
        path.write_text(theirs)
        app.key("ctrl+s")
        app.wait_for_title("The file has changed")
        assert path.read_text() == theirs
        app.press("Replace")
        wait_until(lambda: "Mine" in path.read_text(), "the save")


def test_a_failed_save_says_why_and_keeps_the_work(folder):
    (folder / "share").mkdir()
    path = example(folder / "share")
    with Lineup(folder, path) as app:
        app.type("Mine\n")
        (folder / "share").rename(folder / "gone")
        app.key("ctrl+s")
        app.wait_for_title("The plan was not saved")
        app.find(re.compile("five-jobs.lineup"))
        app.key("Return")
        app.wait_for_title("five-jobs •")


def test_a_bad_file_is_explained(folder):
    path = example(folder)
    path.write_text(path.read_text().replace("[12, 7]", '[12, "<b>"]'))
    with Lineup(folder, path) as app:
        app.wait_for_title("The file was not opened")
        app.find(re.compile(r"five-jobs.lineup.*times\[1\].*<b>"))


def test_a_taller_window_gives_the_candidates_more_room(folder):
    with Lineup(folder, example(folder, "shop-week")) as app:
        def room_at(height):
            xdotool("getactivewindow", "windowsize", 1340, height)
            wait_until(lambda: abs(app.area(next(app.nodes()))[3] - height) < 30, "the new size")
            app.settle()
            return height - app.area(app.find("Swaps", "page tab"))[1]

        small, large = room_at(600), room_at(720)
        assert large - small >= 48, (small, large)  # two rows


if __name__ == "__main__":
    main()
