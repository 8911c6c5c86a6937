"""Batch runs: order, isolation, formats, the summary, shards and the progress bar."""

import contextlib
import csv
import io
import json
import os
import pty
import re
import signal

from support import (
    BAD,
    HEAP,
    PATIENCE,
    SAT,
    SAT_THEN_UNSAT,
    SLOW,
    UNKNOWN,
    UNSAT,
    ProgramTest,
    family,
    json_lines,
    wait_for,
    with_status,
)


def outline(records):
    return [(record["file"], record["result"]) for record in records]


class Order(ProgramTest):
    def test_operands_keep_their_order_and_folders_are_sorted(self):
        names = ["d/B.smt2", "d/a.smt2", "d/a/z.smt2", "d/b10.smt2", "d/b2.smt2"]
        for name in ["z.txt", *reversed(names), "d/notes.txt"]:
            self.write(name, SAT)
        (self.folder / "d/a/loop").symlink_to("..")
        self.gate("d/pipe.smt2")
        records = self.records("-j3", "z.txt", "d/", "-", "z.txt", input=SAT)
        self.assertEqual(outline(records), [(n, "sat") for n in ["z.txt", *names, "-", "z.txt"]])

    def test_files_are_solved_at_once_and_each_is_written_when_its_turn_comes(self):
        process = self.start("-j2", "--format=json", *map(self.gate, "abc"))
        self.write("b", UNSAT)
        self.write("a", SAT)
        first_two = [json.loads(process.stdout.readline()) for _ in range(2)]
        self.assertEqual(outline(first_two), [("a", "sat"), ("b", "unsat")])
        self.write("c", SAT)
        self.assertEqual(outline(json_lines(process.stdout.read())), [("c", "sat")])

    def test_workers_serve_many_files(self):
        files = [self.write(f"{i}.smt2", SAT) for i in range(5)]
        process = self.start(self.gate("first"), *files, self.gate("last"))
        workers = wait_for(lambda: family(process).keys())
        self.write("first", SAT)
        with (self.folder / "last").open("w"):
            self.assertEqual(family(process).keys(), workers)

    def test_shards_merge_into_the_whole(self):
        for i in range(7):
            self.write(f"d/{i}.smt2", SAT_THEN_UNSAT if i % 2 else UNSAT)
        whole = outline(self.records("d"))
        for count in (1, 3, 9):
            shards = [self.records(f"--shard={i + 1}/{count}", "d") for i in range(count)]
            merged = [record for shard in shards for record in shard]
            merged.sort(key=lambda record: (record["file"], record["index"]))
            self.assertEqual(outline(merged), whole)
        self.assertEqual(outline(self.records("--shard=3/4", "d")), [whole[3], whole[9]])


class Isolation(ProgramTest):
    def test_a_bad_file_costs_that_file_alone(self):
        (self.folder / "empty").mkdir()
        files = self.write("bad", BAD), "missing", "empty", self.write("good", SAT)
        records = self.records(*files, code=1)
        self.assertEqual([record["result"] for record in records], ["error"] * 3 + ["sat"])
        for record, reason in zip(records, ("undeclared", "cannot open", "no .smt2"), strict=False):
            self.assertIn(reason, record["reason"])

    def test_a_time_out_costs_that_file_alone(self):
        records = self.records("--timeout=1", self.write("slow", SLOW), self.write("easy", SAT))
        self.assertEqual(outline(records), [("slow", "unknown"), ("easy", "sat")])

    def test_a_crash_costs_that_file_alone(self):
        files = self.write("before", SAT), self.gate("fatal"), self.write("after", UNSAT)
        process = self.start("--format=json", *files)
        with (self.folder / "fatal").open("w"):
            (worker,) = family(process)
            os.kill(worker, signal.SIGKILL)
            records = json_lines(process.communicate(timeout=PATIENCE)[0])
        self.assertEqual(
            outline(records), [("before", "sat"), ("fatal", "error"), ("after", "unsat")]
        )
        self.assertIn("signal 9", records[1]["reason"])
        self.assertEqual(process.returncode, 4)

    def test_files_share_no_declarations(self):
        records = self.records(self.write("a", UNSAT), self.write("b", SAT))
        self.assertEqual(outline(records), [("a", "unsat"), ("b", "sat")])

    def test_the_cvc5_back_end(self):
        files = self.write("a", SAT), self.write("b", UNSAT)
        for options in ([], ["--timeout=99"]):
            records = self.records("--backend=cvc5", *options, *files)
            self.assertEqual(outline(records), [("a", "sat"), ("b", "unsat")])
        missing = self.astral("--backend=cvc5", "--cvc5-library=/no/such/file", *files, code=2)
        self.assertEqual((missing.stdout, missing.stderr.count("\n")), ("", 1))

    def test_closed_standard_streams(self):
        def close_them():
            os.close(0)
            os.close(2)

        files = self.write("bad", BAD), self.write("good", SAT)
        self.astral(
            "--format=json", "-o", "out", "--timeout=99", *files, preexec_fn=close_them, code=1
        )
        records = json_lines((self.folder / "out").read_text())
        self.assertEqual(outline(records), [("bad", "error"), ("good", "sat")])


class Formats(ProgramTest):
    ODD_NAMES = ("=1+1", "+a", "-b", "@c", "'d", "\te", 'f,"g"', "h\ni", "j;=k", "žluť\x1b")

    def test_several_queries_or_none(self):
        records = self.records(self.write("two", SAT_THEN_UNSAT), self.write("none", HEAP))
        self.assertEqual(
            [(record["result"], record["index"], record["count"]) for record in records],
            [("sat", 1, 2), ("unsat", 2, 2), ("unknown", 1, 1)],
        )
        self.assertEqual(records[2]["reason"], "the file has no query")

    def test_a_model_larger_than_the_channel(self):
        names = [f"a_constant_with_a_long_name_{i}" for i in range(20000)]
        script = HEAP + "".join(f"(declare-const {name} Bool)" for name in names) + SAT[len(HEAP) :]
        (record,) = self.records("-j1", "--model", self.write("large", script))
        self.assertEqual(list(record["model"]["stack"]), ["x", "y", *names])

    def test_names_stay_text_in_json(self):
        files = [self.write(name, SAT) for name in (*self.ODD_NAMES, os.fsdecode(b"caf\xe9"))]
        self.assertEqual([r["file"] for r in self.records("--", *files)], [*self.ODD_NAMES, "café"])

    def test_names_stay_text_in_csv(self):
        files = [self.write(name, BAD) for name in self.ODD_NAMES]
        output = self.astral("--format=csv", "--", *files, code=1).stdout
        rows = list(csv.DictReader(io.StringIO(output)))
        self.assertEqual([row["file"].removeprefix("'") for row in rows], files)
        for row in rows:
            self.assertEqual([field for field in row.values() if re.match(r"[-=+@\t]", field)], [])

    def test_names_stay_on_their_line_in_text(self):
        output = self.astral("--", *(self.write(name, SAT) for name in self.ODD_NAMES)).stdout
        lines = output.partition("\n\n")[0].split("\n")
        self.assertEqual(len(lines), len(self.ODD_NAMES))
        self.assertRegex(lines[-1], r"^žluť\\u\{1b\}: sat \(\d+\.\d+ s\)$")

    def test_the_summary_by_folder(self):
        self.write("d/a.smt2", SAT_THEN_UNSAT)
        self.write("d/b/wrong.smt2", with_status("sat", UNSAT))
        self.write("d/b/bad.smt2", BAD)
        self.write("d/c.smt2", UNKNOWN)
        records, _, summary = self.astral("d", code=1).stdout.partition("\n\n")
        self.assertRegex(records, r"wrong.smt2: unsat \(.*, expected sat\)")
        self.assertEqual(
            [re.sub(r"\d+\.\d+", "T", line).split() for line in summary.splitlines()],
            [
                ["files", "solved", "unknown", "wrong", "errors", "seconds", "folder"],
                ["2", "2", "1", "0", "0", "T", "d"],
                ["2", "0", "0", "1", "1", "T", "d/b"],
                ["4", "2", "1", "1", "1", "T", "total"],
            ],
        )
        self.astral("--check-status", "d", code=3)


class ProgressBar(ProgramTest):
    def start_on_terminal(self, *arguments):
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        process = self.start(*arguments, stderr=device, env=os.environ | {"TERM": "xterm"})
        os.close(device)
        return process, terminal

    def read(self, terminal, until=None):
        screen = ""
        with contextlib.suppress(OSError):  # how a terminal ends
            while not (until and until in screen):
                screen += os.read(terminal, 4096).decode()
        return screen

    def test_it_shows_counts_and_time_left_and_is_erased(self):
        for interrupted in (False, True):
            gate = self.gate(f"gate-{interrupted}")
            process, terminal = self.start_on_terminal(self.write("a", SAT), gate)
            screen = self.read(terminal, until="1/2")
            if interrupted:
                process.send_signal(signal.SIGINT)
            else:
                self.write(gate, SAT)
            screen += self.read(terminal)
            self.assertRegex(screen, r"\[#+-+\] 1/2, \d+:\d\d left: 1 solved, 0 unknown, 0 wrong")
            self.assertTrue(screen.endswith("\r\x1b[K"))
            self.assertNotIn("\x1b", process.stdout.read())

    def test_it_needs_a_terminal_and_no_quiet(self):
        file = self.write("a", SAT)
        self.assertEqual(self.astral(file, file).stderr, "")
        _, terminal = self.start_on_terminal("--quiet", file, file)
        self.assertEqual(self.read(terminal), "")
