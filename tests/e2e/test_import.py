"""Job lists come in through the import dialog."""

import re
import shutil
import subprocess

import pyatspi

from harness import ROOT, Lineup, example, main, sequence_of, set_clipboard, wait_until

IMPORTS = ROOT / "tests/data/imports"
WEEK = ROOT / "tests/data/week"


def write(folder, text, name="jobs.csv"):
    (folder / name).write_text(text)
    return folder / name


def open_table(app, path):
    app.key("ctrl+o")
    app.choose_file(path)
    app.wait_for_title("Import jobs")


def choose(app, name, *keys):
    app.click(app.find(name, "combo box"))
    app.key(*keys, "Return")


def is_focused(node):
    return node.getState().contains(pyatspi.STATE_FOCUSED)


def press_import(app, summary):
    app.find(re.compile(summary))
    app.press("Import")
    wait_until(lambda: app.title() not in ("", "Import jobs"), "the dialog to close")
    app.settle()


def times_of(plan):
    return {job["name"]: job["times"] for job in plan["jobs"]}


def test_workbook_to_pdf(folder):
    with Lineup(folder, IMPORTS / "title-offset-footer.xlsx") as app:
        app.wait_for_title("Import jobs")
        press_import(app, "Jobs: 3 +Machines: 2")
        pdf = folder / "report.pdf"
        app.key("ctrl+e")
        app.wait_for_title("Export")
        app.click("PDF")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(pdf)
        wait_until(pdf.exists, "the PDF")
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
        assert "Cut" in text and "Weld" in text, text
        # With no buffer, C waits on Cut for B and is on Weld from 35 to 54.
        assert re.search(r"\bC\s+35\s+54\b", text), text


def test_dated_list(folder):
    path = example(folder)
    table = write(folder, "Job;Cut;Due\nA;90;1/4/2027\nB;1h30;2/4/2027 14:00\n")
    with Lineup(folder, path) as app:
        open_table(app, table)
        choose(app, "Unit of the times", "Down", "Down")
        app.key("alt+r")
        app.press("It means Thu 1 Apr")
        app.click(app.find("The plan starts", "text"))
        app.key("ctrl+a")
        app.type("2027-03-31 06:00")
        press_import(app, "Jobs: 2 +Machines: 1")
        plan = app.save(path)
        assert (plan["start"], plan["unit"]) == ("2027-03-31T06:00", "min"), plan
        assert [job["due"] for job in plan["jobs"]] == ["2027-04-01", "2027-04-02T14:00"], plan
        assert times_of(plan) == {"A": [90], "B": [90]}


def test_update_is_one_undo_step(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        before = app.save(path)
        open_table(app, write(folder, "Job,M1,M2\n6,1,2\n2,11,\n"))
        app.find(re.compile("Cell C3: The time is blank"))
        app.press("Treat blanks as 0")
        press_import(app, "New: 1 +Changed: 1 +Not listed: 4")
        plan = app.save(path)
        assert times_of(plan) == times_of(before) | {"2": [11, 0], "6": [1, 2]}
        assert sequence_of(plan) == sequence_of(before) + ["6"]
        app.key("ctrl+z")
        assert app.save(path) == before


def test_pasted_table_is_corrected(folder):
    path = example(folder)
    with Lineup(folder, path) as app:
        set_clipboard("Job\tQty\tCut\tRack\nA\t2\t1,200\t7\nB\t3\t10\t9\nC\t1\t5\t4\n")
        app.key("alt+1", "ctrl+v")
        app.wait_for_title("Import jobs")
        app.press("It means 1.2")
        app.key("alt+r")
        app.find(re.compile("Jobs: 3"))
        app.key("alt+l")
        choose(app, "Column D", "Home")
        app.click("Import row 4")
        choose(app, "The times are for", "Down")
        press_import(app, "Jobs: 2 +Machines: 1")
        assert times_of(app.save(path)) == {"A": [2.4], "B": [30]}


def test_encoding_and_sheet_can_be_changed(folder):
    with Lineup(folder, IMPORTS / "korean-cp949.csv") as app:
        app.wait_for_title("Import jobs")
        app.find("브래킷")
        choose(app, "Encoding", "Home")
        app.find(re.compile("Line 1 is not valid text"))
        app.key("Escape")
        open_table(app, IMPORTS / "float-noise-second-sheet.xlsx")
        app.find(re.compile("rounded to 0.001"))
        choose(app, "Sheet", "Home")
        app.find(re.compile("No jobs were found"))
        app.key("Escape")
        (folder / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0")
        app.key("ctrl+o")
        app.choose_file(folder / "old.xls")
        app.find(re.compile("The workbook is damaged"))


def test_every_morning(folder):
    orders, path = folder / "orders.xlsx", folder / "week.lineup"
    shutil.copy(WEEK / "orders.xlsx", orders)
    with Lineup(folder, orders, LINEUP_NOW="2026-12-21T09:53") as app:
        app.wait_for_title("Import jobs")
        app.press("Blanks skip the stage")
        app.find(re.compile("Jobs: 60"))
        choose(app, "Working hours", "Home", "Down", "Down")
        choose(app, "Room for pallets between the machines?", "End")
        press_import(app, "Jobs: 60 +Machines: 5")
        app.key("ctrl+s")
        app.choose_file(path)
        wait_until(path.exists, "the plan")
        app.wait_for_title("week")
        monday = app.save(path)
    assert monday["start"] == "2026-12-21T10:00"
    assert [link["buffer"] for link in monday["links"]] == ["unlimited"] * 4 and monday["passing"]
    assert [shift["from"] for shift in monday["calendar"]["shifts"]] == ["06:00", "14:00"]
    assert times_of(monday)["WO-24107"] == [50, 105, 120, None, 40]

    shutil.copy(WEEK / "orders-tue.xlsx", orders)
    with Lineup(folder, path) as app:
        app.key("ctrl+u")
        app.wait_for_title("Import jobs")
        app.find("WO-24164")
        app.key("alt+n")
        press_import(app, "New: 5 +Changed: 2 +Removed: 4 +Unchanged: 54")
        tuesday = app.save(path)
    assert sequence_of(tuesday)[:56] == sequence_of(monday)[4:]
    assert times_of(tuesday)["WO-24164"] == [30, 165, 100, None, 20]


def type_into(app, job, keys_to_cell, text):
    app.key("ctrl+f")
    app.type(job)
    app.find("1 of 45")
    app.key("Escape", *keys_to_cell)
    app.type(f"{text}\n")


def test_typed_edits_survive_tuesday(folder):
    orders, path, pdf = folder / "orders.xlsx", folder / "week.lineup", folder / "week.pdf"
    shutil.copy(WEEK / "sheet-metal/orders-monday.xlsx", orders)
    with Lineup(folder, orders, LINEUP_NOW="2027-03-01T07:50") as app:
        app.wait_for_title("Import jobs")
        app.press("Blanks skip the stage")
        press_import(app, "Jobs: 45 +Machines: 7")
        type_into(app, "WO-4129", ["Home", "Right"], "55")
        type_into(app, "WO-4130", ["End"], "2027-03-10")
        type_into(app, "WO-4138", ["End"], "2027-03-12")
        app.key("ctrl+s")
        app.choose_file(path)
        app.wait_for_title("week – Lineup")

    shutil.copy(WEEK / "sheet-metal/orders-tuesday.xlsx", orders)
    with Lineup(folder, path, LINEUP_NOW="2027-03-02T07:50") as app:
        app.key("ctrl+u")
        app.press("Keep what has started")
        app.wait_for_title("Import jobs")
        app.find("Due date: Fri 12 Mar in the plan, Wed 3 Mar in the list")
        app.click(re.compile("^Tick to remove the job: WO-4125"))
        app.click(re.compile("^Tick to add the job: WO-4148"))
        press_import(app, "New: 2 +Changed: 2 +Removed: 1 +Conflict: 1 +Not listed: 1")
        jobs = {job["name"]: job for job in app.save(path)["jobs"]}
        app.key("ctrl+shift+e")
        app.wait_for_title("Export")
        app.press(re.compile("^(Save|Export).*…"))
        app.choose_file(pdf)
        wait_until(pdf.exists, "the report")
    assert jobs["WO-4129"]["times"][0] == 55 and jobs["WO-4121"]["times"][0] == 90
    assert (jobs["WO-4130"]["due"], jobs["WO-4138"]["due"]) == ("2027-03-10", "2027-03-12")
    assert jobs["WO-4138"]["details"]["Priority"] == "High"
    text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
    assert re.search("WO-4130.*Wed 10 Mar", text) and re.search("WO-4138.*Fri 12 Mar", text), text
    assert "WO-4147" in text and "WO-4148" not in text and "WO-4125" not in text


def test_an_export_is_not_named_after_the_list(folder):
    orders = folder / shutil.copy(IMPORTS / "title-offset-footer.xlsx", folder / "orders.xlsx")
    before = orders.read_bytes()
    with Lineup(folder, orders) as app:
        app.wait_for_title("Import jobs")
        press_import(app, "Jobs: 3")
        app.click("Export")
        app.key("e")
        app.choose_file(None)
        wait_until(lambda: list(folder.rglob("orders (sequenced).xlsx")), "the export")
    assert orders.read_bytes() == before


def test_routings_from_another_file(folder):
    path = example(folder)
    orders = write(folder, "Order,Part,Qty\nA,Pin,2\nB,Cap,3\n")
    routings = write(folder, "Part,Machine,Run\nPin,Cut,6\nPin,Weld,3.5\n", "routings.csv")
    with Lineup(folder, path) as app:
        open_table(app, orders)
        app.find(re.compile("No column of times"))
        app.key("alt+r")
        choose(app, "Times from", "End")
        app.choose_file(routings)
        app.find(re.compile("1 order has no routing: “B”"))
        app.press("Go on without them")
        app.press("One piece")
        press_import(app, "Jobs: 1 +Machines: 2")
        plan = app.save(path)
        assert times_of(plan) == {"A": [12, 7]}
        assert plan["jobs"][0]["details"] == {"Part": "Pin", "Qty": "2"}


def test_an_export_is_read_by_its_answers(folder):
    path, table = folder / "shop.lineup", write(folder, (
        "Tilaus,Kone,Vaihe,Kesto,Hinta,Tila\n"
        "T-1,Saha,10,2,90,auki\nT-1,Sorvi,20,3,70,auki\nT-1,Saha,30,1,20,auki\n"
        "T-2,Saha,10,4,50,auki\nT-2,Sorvi,20,5,40,auki\n"
        "T-3,Saha,10,6,30,ohi\nT-3,Sorvi,20,7,10,ohi\n"))
    with Lineup(folder, table) as app:
        app.wait_for_title("Import jobs")
        app.find(re.compile("Lineup is not sure of"))
        choose(app, "A row of times is", "End")
        choose(app, "The steps go by", "Home", *["Down"] * 3)
        choose(app, "The time is in", "Home", *["Down"] * 4)
        choose(app, "Unit of the times", "End")
        app.find(re.compile("^3 jobs on 2 machines.*Saha .2 h. → Sorvi .3 h. → Saha"))
        choose(app, "Rows that count", "End")
        app.click([*app.find_all("Where it says")][-1])
        app.find("ohi", "check box")
        wait_until(lambda: is_focused(app.find("auki", "check box")), "the list to open")
        app.key("Tab")
        wait_until(lambda: is_focused(app.find("ohi", "check box")), "the focus to move")
        app.key("space")
        app.key("Escape")
        app.find(re.compile("^2 jobs on 2 machines"))
        press_import(app, "Jobs: 2 +Machines: 2")
        app.key("ctrl+s")
        app.choose_file(path)
        app.wait_for_title("shop")
        plan = app.save(path)
    assert times_of(plan) == {"T-1": [2, 3, 1], "T-2": [4, 5, None]} and plan["passing"]
    assert plan["import"]["where"] == "Tila=auki"


if __name__ == "__main__":
    main()
