"""Runs the program, named by ASTRAL_C, in a scratch folder on problems of the tests' own."""

import contextlib
import itertools
import json
import os
import resource
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

PROGRAM = Path(os.environ["ASTRAL_C"]).resolve()
PATIENCE = 120  # seconds; only keeps a test that fails from hanging
BACKENDS = ("--backend=cadical", "--backend=cvc5")

HEAP = """(set-logic QF_SHLS)
(declare-sort Loc 0)
(declare-datatype Cell ((cell (next Loc))))
(declare-heap (Loc Cell))
(declare-const x Loc)
(declare-const y Loc)
"""
SAT_QUERY = "(assert (sep (pto x (cell y)) (pto y (cell (as nil Loc)))))\n(check-sat)\n"
UNSAT_QUERY = "(assert (sep (pto x (cell y)) (pto x (cell y))))\n(check-sat)\n"
SAT = HEAP + SAT_QUERY
UNSAT = HEAP + UNSAT_QUERY
SAT_THEN_UNSAT = SAT + UNSAT_QUERY
UNKNOWN = "(declare-const r Real)\n(assert (= (* r r) 2.0))\n(check-sat)\n"
BAD = HEAP + "(assert (pto x (cell undeclared)))\n(check-sat)\n"

needs_plain_memory = unittest.skipIf(
    os.environ.get("ASTRAL_SANITIZE"), "the sanitizers cannot start under a limit on memory"
)


def with_status(status, script):
    return f"(set-info :status {status})\n{script}"


def pigeonhole(holes):
    """A query that no SAT solver finishes, from about 15 holes on."""
    pigeons = [[f"p{pigeon}h{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    lines = [f"(declare-const {name} Bool)" for places in pigeons for name in places]
    lines += (f"(assert (or {' '.join(places)}))" for places in pigeons)
    for guests in zip(*pigeons, strict=True):
        lines += (f"(assert (not (and {a} {b})))" for a, b in itertools.combinations(guests, 2))
    return "\n".join(lines) + "\n(check-sat)\n"


SLOW = pigeonhole(20)


def json_lines(text):
    return [json.loads(line) for line in text.splitlines()]


def limit(kind, amount):
    """A preexec_fn that sets a resource limit."""
    return lambda: resource.setrlimit(kind, (amount, amount))


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError("the awaited state never came")
        time.sleep(0.005)
    return value


def family(process):
    """The state letters, by pid, of the other processes in the session that `process` leads."""
    members = {}
    for status in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError, IndexError):
            fields = status.read_bytes().rpartition(b")")[2].split()
            if int(fields[3]) == process.pid != int(status.parent.name):
                members[int(status.parent.name)] = fields[0].decode()
    return members


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return name

    def gate(self, name):
        """An input that holds its reader until the test writes it."""
        os.mkfifo(self.folder / name)
        return name

    def settings(self, overrides):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        text = {"encoding": "utf-8", "errors": "surrogateescape"}
        return {"cwd": self.folder} | pipes | text | overrides

    def astral(self, *arguments, code=0, **overrides):
        """Runs the program to its end, and checks the exit code."""
        settings = self.settings({"input": ""} | overrides)
        result = subprocess.run([PROGRAM, *arguments], timeout=PATIENCE, **settings)
        self.assertEqual(result.returncode, code, result.stderr)
        return result

    def records(self, *arguments, **overrides):
        return json_lines(self.astral("--format=json", *arguments, **overrides).stdout)

    def start(self, *arguments, **overrides):
        """Starts the program in a session of its own, with the usual response to Ctrl-C."""
        defaults = {
            "stdin": subprocess.DEVNULL,
            "start_new_session": True,
            "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        }
        process = subprocess.Popen([PROGRAM, *arguments], **self.settings(defaults | overrides))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process
