"""--output and --resume, and the stored results that hold the formats to version 1."""

import os
import re
import resource
import shutil
from pathlib import Path

from support import (
    BAD,
    HEAP,
    PATIENCE,
    SAT,
    SAT_THEN_UNSAT,
    UNSAT,
    ProgramTest,
    json_lines,
    limit,
    wait_for,
    with_status,
)

FORMATS = ("text", "json", "csv")
STORED = Path(__file__).with_name("results-v1")


def timeless(data):
    return re.sub(rb"\d+\.\d{4,}", b"T", data)


class ResumeTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.output = self.folder / "out"

    def resume(self, *arguments, **overrides):
        return self.astral("--output=out", "--resume", *arguments, **overrides)

    def assert_refused(self, message, *arguments):
        before = self.output.read_bytes()
        self.assertIn(message, self.astral("--output=out", *arguments, code=2).stderr)
        self.assertEqual(self.output.read_bytes(), before)


STRIDE = 13 if os.environ.get("ASTRAL_SANITIZE") else 1  # a sanitized program is slow to start


class Resuming(ResumeTest):
    def test_a_run_cut_at_any_byte_is_finished_with_nothing_lost_or_repeated(self):
        small_model = '(declare-const |p\n,"| Bool)(assert |p\n,"|)(check-sat)'
        scripts = {'=a,"\n': small_model + "(assert false)(check-sat)", "'=b": HEAP, "c": BAD}
        files = [self.write(*script) for script in scripts.items()] + ["'=b"]
        for name in FORMATS:
            arguments = [f"--format={name}", "--model", *files]
            self.output.unlink(missing_ok=True)
            self.resume(*arguments, code=1)
            whole = self.output.read_bytes()
            for cut in range(0, len(whole) + 1, STRIDE):
                with self.subTest(format=name, cut=cut):
                    self.output.write_bytes(whole[:cut])
                    self.resume(*arguments, code=1)
                    self.assertEqual(timeless(self.output.read_bytes()), timeless(whole))

    def test_a_killed_run_is_finished_without_solving_a_file_twice(self):
        files = self.write("a", SAT_THEN_UNSAT), self.gate("b"), self.write("c", UNSAT)
        process = self.start("-j2", "--format=json", "--output=out", *files)
        wait_for(lambda: self.output.exists() and self.output.read_text().count("\n") == 2)
        self.assert_refused("another run", "--resume", "--format=json", *files)
        process.kill()
        process.communicate(timeout=PATIENCE)
        (self.folder / "a").unlink()
        (self.folder / "b").unlink()
        self.write("b", SAT)
        self.resume("--format=json", *files)
        results = [(r["file"], r["result"]) for r in json_lines(self.output.read_text())]
        self.assertEqual(results, [("a", "sat"), ("a", "unsat"), ("b", "sat"), ("c", "unsat")])

    def test_a_run_that_filled_its_quota_is_finished(self):
        files = [self.write(str(i), SAT) for i in range(10)]
        quota = limit(resource.RLIMIT_FSIZE, 300)
        stopped = self.resume("--format=json", *files, preexec_fn=quota, code=1)
        self.assertIn("cannot write to out", stopped.stderr)
        self.resume("--format=json", *files)
        self.assertEqual([r["file"] for r in json_lines(self.output.read_text())], files)

    def test_zeros_after_a_power_cut_are_dropped(self):
        files = self.write("a", SAT), self.write("b", UNSAT)
        self.resume(*files)
        whole = self.output.read_bytes()
        self.output.write_bytes(whole[:-5] + bytes(100))
        self.resume(*files)
        self.assertEqual(timeless(self.output.read_bytes()), timeless(whole))

    def test_files_that_are_new_are_appended(self):
        self.write("d/b.smt2", SAT)
        self.resume("d")
        self.write("d/a.smt2", SAT)
        self.resume("d")
        self.assertEqual(re.findall(r"d/(\w)", self.output.read_text()), ["b", "a"])

    def test_the_summary_and_the_exit_code_cover_the_earlier_part(self):
        files = self.write("wrong", with_status("sat", UNSAT)), self.write("right", SAT)
        self.resume(files[0])
        summary = self.resume("--check-status", *files, code=3).stdout
        self.assertEqual(summary.splitlines()[-1].split()[:5], ["2", "1", "0", "1", "0"])


class Refusing(ResumeTest):
    def test_results_are_not_overwritten(self):
        self.astral("--output=out", self.write("a", SAT))
        self.assert_refused("--resume", "a")

    def test_results_of_other_files_or_in_another_format(self):
        self.write("a", SAT)
        for name in FORMATS:
            self.output.unlink(missing_ok=True)
            self.resume(f"--format={name}", "a")
            self.assert_refused("cannot resume", "--resume", f"--format={name}", "b")
            for other in set(FORMATS) - {name}:
                self.assert_refused("cannot resume", "--resume", f"--format={other}", "a")

    def test_a_file_that_holds_no_results(self):
        for name in FORMATS:
            for text in ("notes", "notes\n", "a: notes", '{"file": "a", "notes": 1}'):
                self.write("out", text)
                self.assert_refused("cannot resume", "--resume", f"--format={name}", "a")

    def test_damage_in_the_middle(self):
        files = [self.write(name, SAT) for name in "abc"]
        self.resume(*files)
        self.write("out", self.output.read_text().replace("b: sat", "b: ???"))
        self.assert_refused("line 2", "--resume", *files)


class VersionOne(ResumeTest):
    """The stored files are never regenerated: a change that fails here breaks users' results."""

    def setUp(self):
        super().setUp()
        shutil.copytree(STORED / "problems", self.folder / "problems")

    def finish(self, name):
        options = "--model", "--check-status", f"--format={name}"
        return self.resume(*options, "problems", '=missing, "too"', code=3)

    def test_stored_results_count_as_finished(self):
        for name in FORMATS:
            stored = (STORED / f"results.{name}").read_bytes()
            self.output.write_bytes(stored)
            self.assertEqual(self.finish(name).stderr, "")
            self.assertEqual(self.output.read_bytes(), stored)

    def test_a_new_run_writes_the_same(self):
        for name in FORMATS:
            self.output.unlink(missing_ok=True)
            self.finish(name)
            stored = (STORED / f"results.{name}").read_bytes()
            self.assertEqual(timeless(self.output.read_bytes()), timeless(stored))
