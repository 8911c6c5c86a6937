"""Runs on one input: what goes to which stream, and the exit codes."""

import csv
import io
from pathlib import Path

from support import BAD, HEAP, SAT, SAT_THEN_UNSAT, UNKNOWN, UNSAT, ProgramTest, with_status


class Verdicts(ProgramTest):
    def test_standard_output_holds_the_verdicts_alone(self):
        result = self.astral(self.write("two queries.smt2", SAT_THEN_UNSAT))
        self.assertEqual((result.stdout, result.stderr), ("sat\nunsat\n", ""))

    def test_standard_input(self):
        self.assertEqual(self.astral(input=UNSAT).stdout, "unsat\n")
        self.assertEqual(self.astral("-", input=UNSAT).stdout, "unsat\n")

    def test_a_reason_goes_to_standard_error(self):
        result = self.astral(input=UNKNOWN)
        self.assertEqual(result.stdout, "unknown\n")
        self.assertRegex(result.stderr, "^<stdin>: note: .+\n$")

    def test_quiet_drops_reasons_and_warnings_but_not_errors(self):
        unasked = SAT.replace("(check-sat)", "")
        self.assertIn("warning", self.astral(input=unasked).stderr)
        self.assertEqual(self.astral("--quiet", input=unasked).stderr, "")
        self.assertEqual(self.astral("--quiet", input=UNKNOWN).stderr, "")
        self.assertIn("error", self.astral("--quiet", input=BAD, code=1).stderr)

    def test_the_status_counts_only_when_checked(self):
        self.assertEqual(self.astral(input=with_status("unsat", SAT)).stderr, "")
        result = self.astral("--check-status", input=with_status("unsat", SAT), code=3)
        self.assertEqual(result.stdout, "sat\n")
        self.assertIn(":status is unsat", result.stderr)
        for script in (SAT, with_status("unknown", SAT), with_status("sat", UNKNOWN)):
            self.astral("--check-status", input=script)

    def test_cross_check(self):
        self.assertEqual(self.astral("--cross-check", input=SAT_THEN_UNSAT).stdout, "sat\nunsat\n")


class Errors(ProgramTest):
    def test_bad_input_gets_its_place_and_a_caret(self):
        result = self.astral(self.write("bad.smt2", BAD), code=1)
        self.assertEqual(result.stdout, "")
        message, source, caret = result.stderr.splitlines()
        self.assertRegex(message, "^bad.smt2:7:22: error: .*undeclared")
        self.assertEqual(caret.index("^"), source.index("undeclared"))

    def test_a_missing_file_with_a_name_that_would_drive_the_terminal(self):
        result = self.astral("a\x1b[2J\x9b\n.smt2", code=1)
        self.assertRegex(
            result.stderr, r"^a\\u\{1b\}\[2J\\u\{9b\}\\u\{a\}.smt2: error: cannot open"
        )

    def test_a_missing_back_end_matters_only_where_it_is_needed(self):
        missing = "--cvc5-library=/no/such/file"
        self.assertEqual(self.astral(missing, input=SAT).stdout, "sat\n")
        for options in (["--backend=cvc5"], ["--cross-check"], ["--encoding=sets", "--timeout=99"]):
            self.assertIn("cvc5", self.astral(missing, *options, input=SAT, code=2).stderr)

    def test_outputs_that_cannot_be_written(self):
        with Path("/dev/full").open("w") as full:
            self.assertEqual(
                self.astral(input=SAT, stdout=full, code=1).stderr.count("No space"), 1
            )
            self.assertIn("No space", self.astral("--help", stdout=full, code=1).stderr)
        for option in ("--dot", "--dump-smt2"):
            for path in ("/dev/full", "no/such/folder"):
                self.assertIn(path, self.astral(option, path, input=SAT, code=1).stderr)


class Models(ProgramTest):
    def test_the_option_prints_what_the_command_does(self):
        asked = self.astral(input=SAT + "(get-model)").stdout
        self.assertRegex(asked, r"(?s)^sat\n.*\(define-fun x \(\) Loc .*\(heap \(sep")
        for option in ("--model", "--produce-models"):
            self.assertEqual(self.astral(option, input=SAT).stdout, asked)
            self.assertEqual(self.astral(option, input=SAT + "(get-model)").stdout, asked)
        self.assertEqual(self.astral("--model", input=UNSAT).stdout, "unsat\n")

    def test_a_client_of_cvc5_gets_no_model_unasked(self):
        self.assertEqual(
            self.astral("--incremental", "--produce-models", input=SAT).stdout, "sat\n"
        )

    def test_limits_do_not_change_the_model(self):
        script = SAT + "(get-value (x y))"
        plain = self.astral("--model", input=script).stdout
        limited = self.astral("--model", "--timeout=99", "--memory=999", input=script).stdout
        self.assertEqual(limited, plain)

    def test_dot(self):
        self.assertEqual(self.astral("--dot=heap.dot", input=SAT).stdout, "sat\n")
        self.assertRegex((self.folder / "heap.dot").read_text(), r"(?s)^digraph.*next")
        self.assertIn("no model", self.astral("--dot=none.dot", input=UNSAT).stderr)
        self.assertFalse((self.folder / "none.dot").exists())


class Reports(ProgramTest):
    def procedure(self, *options):
        return self.records("--stats", *options, input=SAT)[0]["stats"]["procedure"]

    def test_json(self):
        file = self.write("a.smt2", with_status("sat", SAT) + '(echo "not a record")')
        (record,) = self.records("--model", file)
        stack, heap = record.pop("model").values()
        self.assertEqual(heap[stack["x"]], {"constructor": "cell", "fields": {"next": stack["y"]}})
        self.assertEqual(heap[stack["y"]]["fields"], {"next": "nil"})
        self.assertGreater(record.pop("seconds"), 0)
        self.assertEqual(
            record,
            {
                "file": file,
                "result": "sat",
                "expected": "sat",
                "index": 1,
                "count": None,
                "code": 0,
            },
        )

    def test_unknown_and_error_come_with_a_reason(self):
        (unknown,) = self.records(input=UNKNOWN)
        self.assertEqual((unknown["file"], unknown["result"]), ("-", "unknown"))
        self.assertTrue(unknown["reason"])
        (error,) = self.records(input=BAD, code=1)
        self.assertEqual((error["result"], error["code"]), ("error", 1))
        self.assertIn("undeclared", error["reason"])

    def test_csv(self):
        output = self.astral("--format=csv", "--model", input=SAT_THEN_UNSAT).stdout
        first, second = csv.DictReader(io.StringIO(output))
        self.assertEqual(
            (first["result"], second["result"], second["index"]), ("sat", "unsat", "2")
        )
        self.assertEqual("sat\n" + first["model"], self.astral("--model", input=SAT).stdout)

    def test_a_file_without_queries_has_no_record(self):
        self.assertEqual(self.records(input=HEAP), [])

    def test_statistics(self):
        result = self.astral("--stats", input=SAT)
        self.assertEqual(result.stdout, "sat\n")
        statistics = self.records("--stats", input=SAT)[0]["stats"]
        self.assertLessEqual({"fragment", "location_bound", "solve_seconds"}, set(statistics))
        self.assertEqual(
            [line.split()[0] for line in result.stderr.splitlines()[1:]], [*statistics]
        )

    def test_options_choose_the_procedure(self):
        sets = self.procedure("--backend=cvc5")
        self.assertEqual(self.procedure("--encoding=sets"), sets)
        self.assertEqual(self.procedure("--encoding=sets", "--backend=auto"), sets)
        self.assertEqual(self.procedure("--dump-smt2=dump.smt2"), sets)
        self.assertIn("(check-sat)", (self.folder / "dump.smt2").read_text())
        others = map(self.procedure, ("--encoding=bitvectors", "--backend=auto", "--no-match"))
        self.assertEqual(len({sets, *others}), 4)
