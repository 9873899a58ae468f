#!/usr/bin/python3
"""Runs the real lineup-cli, named by $LINEUP_CLI."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unicodedata
import unittest
from pathlib import Path

CLI = os.path.abspath(os.environ["LINEUP_CLI"])
DATA = Path(__file__).resolve().parents[1] / "data"
FIVE = DATA / "cases/paper-5.lineup"
SHOP = DATA.parents[1] / "resources/examples/machine-shop.lineup"


def run(*arguments, env=None, stdout=subprocess.PIPE):
    environment = {**os.environ, "LC_ALL": "C", "LANGUAGE": "", "G_DEBUG": "fatal-warnings"}
    return subprocess.run([CLI, *map(str, arguments)], env={**environment, **(env or {})},
                          stdout=stdout, stderr=subprocess.PIPE, encoding="utf-8", timeout=120)


class CliTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def output(self, *arguments, **options):
        done = run(*arguments, **options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def result(self, *arguments):
        return json.loads(self.output(*arguments, "--json"))

    def assert_fails(self, status, words, *arguments):
        done = run(*arguments)
        self.assertEqual((done.returncode, done.stdout), (status, ""), arguments)
        self.assertIn(words, done.stderr)

    def plan(self, jobs, **members):
        path = self.folder / "plan.lineup"
        path.write_text(json.dumps({"format": "lineup-plan", "version": 1, "links": [],
                                    "machines": [{"name": "M"}], "jobs": jobs, **members}))
        return path


class Results(CliTest):
    def test_the_papers_order(self):
        result = self.result("evaluate", FIVE, "--order", "3,2,1,5,4")
        self.assertEqual(result.pop("schedule")[0], {"job": "3", "operations": [
            {"stage": "M1", "machine": "M1", "start": 0, "finish": 10, "leave": 10},
            {"stage": "M2", "machine": "M2", "start": 16, "finish": 23, "leave": 23}]})
        self.assertEqual(result, {"sequence": list("32154"), "idle": 67, "tardiness": 75,
                                  "makespan": 79, "max_lateness": 32, "late_jobs": 5,
                                  "utilization": 0.7173})

    def test_every_case(self):
        for path in sorted(DATA.glob("cases/*.lineup")):
            with self.subTest(path.name):
                expected = json.loads(path.with_suffix(".expected.json").read_text())
                listed = self.result("evaluate", path)
                for key in ("start", "leave"):
                    listed[key] = [[op[key] for op in job["operations"]] for job in listed["schedule"]]
                self.assertEqual({key: listed[key] for key in expected["listed_order"]},
                                 expected["listed_order"])

                rows = self.result("solve", path, "--method", "utility", "--top", "all")["candidates"]
                self.assertEqual([r["cr"] for r in rows], sorted((r["cr"] for r in rows), reverse=True))
                rows.sort(key=lambda row: row["q"])
                self.assertEqual(rows[0]["sequence"], expected["constructed"])
                self.assertEqual([row["swap"] for row in rows[:2]], [None, [1, 2]])
                for row, figures in zip(rows, expected["swap_rows_idle_tardiness_cr"], strict=True):
                    self.assertEqual([row["idle"], row["tardiness"]], figures[:2])
                    self.assertAlmostEqual(row["cr"], figures[2], places=5)

                best = self.result("solve", path, "--objective", "tradeoff", "--top", "all", "--time-limit", 60)
                self.assertTrue(best["proven"])
                self.assertEqual(best["sequence"], best["candidates"][0]["sequence"])
                self.assertEqual(sorted([row["idle"], row["tardiness"]] for row in best["candidates"]),
                                 expected["front"])

    def test_solve_flags(self):
        self.assertEqual(self.result("solve", FIVE, "--objective", "tradeoff", "--alpha", 1)["idle"], 47)
        self.assertIn("--objective tradeoff", run("solve", FIVE, "--alpha", 1).stderr)
        self.assertEqual(self.result("solve", FIVE, "--method", "edd")["sequence"], list("32154"))
        self.assertEqual(self.result("solve", FIVE, "--buffer", 1)["tardiness"], 54)
        self.assertEqual(self.result("solve", DATA / "cases/paper-7.lineup", "--buffer", "unlimited",
                                     "--objective", "max-lateness")["max_lateness"], 65)
        for flags, rows in (([], 11), (["--top", 3], 3), (["--top", 0], 0), (["--neighbours"], 5)):
            result = self.result("solve", FIVE, "--method", "utility", *flags)
            self.assertEqual((len(result["candidates"]), result["proven"]), (rows, False))
        self.assertIn("--seed has no effect", run("solve", FIVE, "--method", "neh", "--seed", 2).stderr)

    def test_iterations_repeat_and_mend_the_example(self):
        command = ("solve", SHOP, "--iterations", 60, "--seed", 7, "--threads", 2)
        solved = self.result(*command)
        self.assertEqual(solved, self.result(*command))
        self.assertLess(solved["late_jobs"] * 2, self.result("evaluate", SHOP)["late_jobs"])

    def test_due_dates_come_first_by_default(self):
        command = ("solve", SHOP, "--iterations", 200, "--threads", 2)
        solved = self.result(*command)
        self.assertEqual(solved, self.result(*command, "--objective", "on-time"))
        self.assertEqual(solved["late_jobs"], 0)

    def test_threads_follow_the_affinity(self):
        command = ("solve", DATA / "week.lineup", "--objective", "idle", "--iterations", 5)
        alone = self.result(*command, "--threads", 1)
        self.assertNotEqual(alone, self.result(*command, "--threads", 2))
        allowed = os.sched_getaffinity(0)
        self.addCleanup(os.sched_setaffinity, 0, allowed)
        os.sched_setaffinity(0, {min(allowed)})
        self.assertEqual(self.result(*command), alone)

    def test_no_jobs_and_no_due_dates(self):
        for method in ("best", "utility", "edd", "johnson", "neh"):
            result = self.result("solve", self.plan([]), "--method", method)
            self.assertEqual((result["schedule"], result["max_lateness"]), ([], None))

    def test_awkward_names(self):
        names = ['a,"b"', "선반 축", "\x1b[2Jx", "e\u0301"]
        path = self.plan([{"name": name, "times": [10], "due": 1} for name in names])
        order = f'{names[3]}, {names[1]},"a,""b""",{names[2]}'
        self.assertEqual(self.result("evaluate", path, "--order", order)["sequence"],
                         [names[3], names[1], names[0], names[2]])
        text = self.output("evaluate", path)
        self.assertNotIn("\x1b", text)
        widths = {sum((unicodedata.east_asian_width(c) == "W") + (not unicodedata.combining(c))
                      for c in line) for line in text.split("\n\n")[1].splitlines()}
        self.assertEqual(len(widths), 1, text)


class Clock(CliTest):
    def test_a_job_across_a_weekend_and_a_holiday(self):
        days = ["mon", "tue", "wed", "thu", "fri"]
        calendar = {"shifts": [{"days": days, "from": "08:00", "to": "12:00"},
                               {"days": days, "from": "13:00", "to": "17:00"}],
                    "closed": [{"from": "2027-03-08T00:00", "to": "2027-03-09T00:00"}]}
        for unit, late in (("s", 1800), ("min", 30), ("h", 0.5)):
            path = self.plan([{"name": "A", "times": ["1:30"], "due": "2027-03-05"}], unit=unit,
                             start="2027-03-05T16:00", calendar=calendar)
            result = self.result("evaluate", path)
            self.assertEqual(result["tardiness"], late)
            self.assertEqual(result["schedule"][0]["operations"][0]["finish_at"], "2027-03-09T08:30:00")
            self.assertIn("Tue 9 Mar 08:30", self.output("evaluate", path))

        path = self.plan([{"name": "A", "times": [60]}, {"name": "B", "times": [1]}], unit="min",
                         start="2027-03-05T16:00", calendar=calendar)
        first, second = (job["operations"][0] for job in self.result("evaluate", path)["schedule"])
        self.assertEqual((first["leave_at"], second["start_at"]),
                         ("2027-03-05T17:00:00", "2027-03-09T08:00:00"))

    def test_a_clock_keeps_the_zone_that_it_was_set_in(self):
        def end(*arguments, zone):
            result = json.loads(self.output(*arguments, "--json", env={"TZ": zone}))
            return result["schedule"][0]["operations"][0]["finish_at"]

        path, saved = self.plan([{"name": "A", "times": [4.5]}], unit="h"), self.folder / "night.lineup"
        self.assertEqual(end("export", path, "--start", "2027-03-27T22:00", "-o", saved, zone="Europe/Berlin"),
                         "2027-03-28T03:30:00")
        self.assertEqual(end("evaluate", saved, zone="Asia/Seoul"), "2027-03-28T03:30:00")
        self.assertEqual(end("evaluate", saved, "--time-zone", "none", zone="Europe/Berlin"),
                         "2027-03-28T02:30:00")
        self.assert_fails(2, "--time-zone", "evaluate", saved, "--time-zone", "Mars")

    def test_every_zone_and_locale_agrees(self):
        # Across the nights on which America and Europe change to summer time.
        path = self.plan([{"name": f"축 {i}", "times": [100.25], "due": "2027-03-28T02:30"}
                          for i in range(6)], unit="h", start="2027-03-14T02:30", alpha=0.125)
        locales = ("de_DE", "tr_TR", "fa_IR")
        for name in locales:
            subprocess.run(["localedef", "-i", name, "-f", "UTF-8", self.folder / name], check=True)
        comma = subprocess.check_output(["locale", "decimal_point"],
                                        env={"LOCPATH": str(self.folder), "LC_ALL": "de_DE"})
        self.assertEqual(comma, b",\n")
        outputs = set()
        zones = ("UTC", "Europe/Berlin", "America/New_York", "Pacific/Chatham")
        for zone, locale in zip(zones, ("C", *locales)):
            env = {"TZ": zone, "LC_ALL": locale, "LOCPATH": str(self.folder)}
            saved = self.folder / "saved.lineup"
            printed = self.output("solve", path, "--method", "utility", "--alpha", "0.25", "--json",
                                  "-o", saved, env=env)
            outputs.add((printed, saved.read_bytes()))
        self.assertEqual(len(outputs), 1)
        self.assertEqual(json.loads(printed)["schedule"][-1]["operations"][0]["leave_at"],
                         "2027-04-08T04:00:00")


class Output(CliTest):
    def test_every_format(self):
        marks = {"png": b"\x89PNG", "SVG": b"<?xml", "pdf": b"%PDF", "csv": b"\xef\xbb\xbf",
                 "xlsx": b"PK", "lineup": b"{"}
        for suffix, mark in marks.items():
            path = self.folder / f"차트.{suffix}"
            self.output("export", FIVE, "--order", "5,4,3,2,1", "-o", path)
            self.assertTrue(path.read_bytes().startswith(mark), suffix)
            if suffix in ("csv", "xlsx", "lineup"):
                again = self.result("evaluate", path, "--transport", "6,5")
                self.assertEqual((again["idle"], again["tardiness"]), (47, 112))

    def test_solve_saves_its_result(self):
        path = self.folder / "solved.lineup"
        solved = self.result("solve", FIVE, "--alpha", 0.9, "-o", path)
        saved = json.loads(path.read_text())
        self.assertEqual((saved["sequence"], saved["alpha"]), (solved["sequence"], 0.9))

    def test_a_failed_save_still_shows_the_search(self):
        done = run("solve", FIVE, "--json", "-o", self.folder / "absent/plan.lineup")
        self.assertEqual((done.returncode, json.loads(done.stdout)["idle"]), (1, 61))
        self.assertIn("The folder does not exist", done.stderr)

    def test_full_disk_and_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open("/dev/full", "wb") as full, open(writer, "wb") as closed:
            for stream in (full, closed):
                for arguments in (("evaluate", FIVE), ("solve", FIVE, "--json"), ("--help",)):
                    done = run(*arguments, stdout=stream)
                    self.assertEqual(done.returncode, 1)
                    self.assertIn("Could not write the output", done.stderr)


class Refusals(CliTest):
    def test_wrong_usage(self):
        self.assert_fails(2, "Give a command")
        self.assert_fails(2, "“plan” is not a command", "plan", FIVE)
        self.assert_fails(2, "Name the file to read", "evaluate")
        self.assert_fails(2, "one too many", "evaluate", FIVE, FIVE)
        self.assert_fails(2, "--method", "evaluate", FIVE, "--order", "1", "--method", "edd")
        self.assert_fails(2, "with -o", "export", FIVE)
        self.assert_fails(2, "must end in", "export", FIVE, "-o", self.folder / "chart.gif")
        self.assert_fails(2, "not both", "solve", FIVE, "--time-limit", 1, "--iterations", 1)
        for flag, values in {"--method": ["fast"], "--objective": [""], "--alpha": [1.5, "nan", "0,5"],
                             "--time-limit": [0, "inf", "2s"], "--iterations": [0], "--seed": [-1],
                             "--threads": [0, 65], "--top": ["some"], "--buffer": [-1]}.items():
            for value in values:
                self.assert_fails(2, flag, "solve", FIVE, flag, value)

    def test_refused_input(self):
        self.assert_fails(1, "absent.lineup", "evaluate", self.folder / "absent.lineup")
        self.assert_fails(1, "plan.lineup: jobs[0].times[0] (“A”)", "evaluate",
                          self.plan([{"name": "A", "times": [-1]}]))
        self.assert_fails(1, "newer release", "solve", self.plan([], version=4))
        self.assert_fails(1, "--order: Job “5” is missing", "evaluate", FIVE, "--order", "1,2,3,4")
        self.assert_fails(1, "under way", "evaluate", DATA / "version-1.lineup", "--order",
                          "Plain,Under way,Pinned,Waiting")

    def test_notices_stay_off_standard_output(self):
        done = run("evaluate", self.plan([{"name": "A", "times": [0.12345]}]), "--json")
        self.assertEqual(json.loads(done.stdout)["makespan"], 0.123)
        self.assertIn("rounded to 0.001", done.stderr)

    def test_help(self):
        self.assertIn("Exit status", self.output("--help"))
        self.assertIn("--time-limit", self.output("solve", "--help"))
        self.assertRegex(self.output("--version"), r"^lineup-cli \d+\.\d+")


class Methods(CliTest):
    def test_the_methods_that_ran_are_listed(self):
        self.assertIn("subsets", self.result("solve", FIVE)["methods"])
        self.assertNotIn("methods", self.result("solve", FIVE, "--method", "edd"))


class Updating(CliTest):
    def test_the_list_is_read_again_the_same_way(self):
        orders, plan = self.folder / "orders.csv", self.folder / "week.lineup"
        orders.write_text("Job,Qty,Cut,Weld\nA,2,6,\nB,1,1,1\n")
        self.assert_fails(1, "--blanks-skip", "export", orders, "-o", plan)
        self.output("export", orders, "--blanks-skip", "--multiply-by-quantity", "-o", plan)
        orders.write_text("Job,Qty,Cut,Weld\nC,2,,4\nA,3,6,\n")
        done = run("export", plan, "--update", "--remove-absent", "-o", plan)
        self.assertIn("New: 1   Changed: 1   Removed: 1", done.stderr)
        jobs = json.loads(plan.read_text())["jobs"]
        self.assertEqual({job["name"]: job["times"] for job in jobs},
                         {"A": [18, None], "C": [None, 8]})

    def test_typed_edits_survive_tuesday(self):
        orders, path, pdf = (self.folder / name for name in ("orders.xlsx", "w.lineup", "w.pdf"))
        shutil.copy(DATA / "week/sheet-metal/orders-monday.xlsx", orders)
        self.output("export", orders, "--blanks-skip", "--start", "2027-03-01T08:00", "-o", path)
        plan = json.loads(path.read_text())
        typed = {job["name"]: job for job in plan["jobs"]}
        typed["WO-4101"]["times"][0] = 55
        typed["WO-4104"].update(due="2027-03-10", release="2027-03-02", family="Special")
        typed["WO-4138"]["due"] = "2027-03-12"
        path.write_text(json.dumps(plan))

        shutil.copy(DATA / "week/sheet-metal/orders-tuesday.xlsx", orders)
        done = run("solve", path, "--update", "--remove-absent", "--time-limit", 0.2, "-o", path)
        self.assertIn(f"Updating from {orders.resolve()}", done.stderr)
        self.assertRegex(done.stderr, "Conflict: .WO-4138. .Due date: Fri 12 Mar in the plan, "
                                      "Wed 3 Mar in the list")
        jobs = {job["name"]: job for job in json.loads(path.read_text())["jobs"]}
        self.assertEqual([jobs["WO-4101"], jobs["WO-4104"]], [typed["WO-4101"], typed["WO-4104"]])
        self.assertEqual(jobs["WO-4121"]["times"][0], 90)
        self.assertEqual(set(jobs) ^ set(typed), {f"WO-{n}" for n in (4111, 4125, 4146, 4147, 4148)})
        self.output("export", path,  "-o", pdf)
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
        self.assertRegex(text, "WO-4104.*Wed 10 Mar")
        self.assertRegex(text, "WO-4138.*Fri 12 Mar")

    def test_no_export_replaces_a_list(self):
        orders, plan, link = (self.folder / name for name in ("orders.csv", "w.lineup", "l.csv"))
        orders.write_text("Job,Cut\nA,2\n")
        link.symlink_to(orders)
        self.assert_fails(1, "was not replaced", "solve", orders, "-o", orders)
        self.output("export", orders, "-o", plan)
        self.assert_fails(1, "was not replaced", "solve", plan, "-o", link)
        self.assertEqual(orders.read_text(), "Job,Cut\nA,2\n")

    def test_refusals(self):
        self.assert_fails(1, "does not remember a job list", "evaluate", FIVE, "--update")
        self.assert_fails(1, "This is a plan", "evaluate", FIVE, "--update-from", FIVE)
        self.assert_fails(2, "need --update", "evaluate", FIVE, "--remove-absent")


class Floors(CliTest):
    PLANT = SHOP.with_name("sheet-metal.lineup")

    def test_every_method_and_goal_agrees_with_evaluate(self):
        goals = ["on-time", "late-jobs", "makespan", "idle", "max-lateness", "tardiness", "tradeoff"]
        choices = [("--method", m) for m in ("utility", "edd", "johnson", "neh")]
        for choice in choices + [("--objective", goal, "--iterations", 30) for goal in goals]:
            solved = self.result("solve", self.PLANT, *choice)
            again = self.result("evaluate", self.PLANT, "--order", ",".join(solved["sequence"]))
            self.assertEqual({key: solved[key] for key in again}, again, choice)

    def test_the_list_reads_back(self):
        plan = json.loads(self.PLANT.read_text())
        plan["jobs"][0]["after"] = ["WO-4102", "WO-4103"]
        path, back = self.folder / "plant.lineup", self.folder / "back.lineup"
        path.write_text(json.dumps(plan))
        for table in (self.folder / "list.csv", self.folder / "list.xlsx"):
            self.output("export", path, "-o", table)
            self.output("export", table, "-o", back)
            read = json.loads(back.read_text())
            self.assertEqual(read["machines"][3], {"name": "Re-bend", "same_as": "Brake"})
            self.assertEqual(*({job["name"]: (job["times"], job.get("after"), job["details"])
                                for job in each["jobs"]} for each in (read, plan)))
            self.assertEqual(self.result("evaluate", path, "--update-from", table),
                             self.result("evaluate", path))
        self.assertIn("Operator for Weld", (self.folder / "list.csv").read_text())

    def test_lists_for_machines_and_on_request_operators(self):
        pdf = self.folder / "plant.pdf"
        for flags, has_people in (([], False), (["--operators"], True)):
            self.output("export", self.PLANT, "-o", pdf, *flags)
            text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
            titles = set(re.findall(r"(\w.*\w) +Dispatch list", text))
            self.assertEqual(("Brake 1" in titles, "Re-bend" in titles, "Welder" in titles),
                             (True, False, has_people))


class Margin(CliTest):
    WEEK = SHOP.with_name("shop-week.lineup")

    def test_risk_comes_with_a_spread(self):
        result = self.result("evaluate", self.WEEK)
        chances = [job["on_time_chance"] for job in result["schedule"]]
        self.assertAlmostEqual(result["expected_late_jobs"], sum(1 - c for c in chances), 4)
        self.assertEqual(result, self.result("evaluate", self.WEEK, "--spread", 0.15))
        self.assertIn("Likely late", self.output("evaluate", self.WEEK))
        for exact in ((self.WEEK, "--spread", 0), (FIVE,)):
            self.assertNotRegex(self.output("evaluate", *exact, "--json"), "expected|chance")
        self.assertIn("expected_tardiness", self.result("evaluate", FIVE, "--spread", 0.1))
        for bad in ("0.6", "-1", "15%", "nan", ""):
            self.assert_fails(2, "from 0 to 0.5", "evaluate", FIVE, "--spread", bad)

    def test_issuing(self):
        plan, pdf = self.folder / "week.lineup", self.folder / "week.pdf"
        solved = self.result("solve", self.WEEK, "--iterations", 200, "--issue", "-o", plan)
        issued = json.loads(plan.read_text())["issued"]["jobs"]
        self.assertEqual([job["name"] for job in issued], solved["sequence"])
        first = solved["schedule"][0]["operations"][0]
        self.assertEqual(issued[0]["operations"][0],
                         ["Saw", "Saw", first["start_at"][:16], first["finish_at"][:16]])
        self.assertLessEqual(self.result("solve", plan, "--iterations", 200, "--seed", 9)["moved"], 2)

        order = solved["sequence"][1:] + solved["sequence"][:1]
        self.assertEqual(self.result("evaluate", plan, "--order", ",".join(order))["moved"], 1)
        before = plan.read_text()
        self.assert_fails(1, "absent", "export", plan, "--order", ",".join(order), "--issue",
                          "-o", self.folder / "absent/week.pdf")
        self.assertEqual(plan.read_text(), before)
        self.output("export", plan, "--order", ",".join(order), "--issue", "-o", pdf)
        result = self.result("evaluate", plan)
        self.assertEqual((result["sequence"], result["moved"]), (order, 0))
        self.assert_fails(2, "needs a plan", "export", "orders.csv", "--issue", "-o", pdf)


if __name__ == "__main__":
    unittest.main()
