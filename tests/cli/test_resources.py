"""Limits on time and memory, signals, and outputs that go away."""

import os
import resource
import signal
from pathlib import Path

from support import (
    BACKENDS,
    HEAP,
    PATIENCE,
    SAT,
    SAT_QUERY,
    SLOW,
    UNSAT,
    ProgramTest,
    family,
    limit,
    needs_plain_memory,
    pigeonhole,
    wait_for,
)

MEGABYTE = 1 << 20


def then_an_easy_query(script):
    return f"{HEAP}(push 1)\n{script}(pop 1)\n{SAT_QUERY}"


class Limits(ProgramTest):
    def assert_gives_up_and_goes_on(self, script, reason, *options, **overrides):
        result = self.astral(*options, input=then_an_easy_query(script), **overrides)
        self.assertEqual(result.stdout, "unknown\nsat\n", result.stderr)
        self.assertRegex(result.stderr, f"^<stdin>: note: {reason}.*\n$")

    def test_timeout(self):
        for option in (*BACKENDS, "--cross-check"):
            with self.subTest(option):
                first, second = self.records(option, "--timeout=1", input=then_an_easy_query(SLOW))
                self.assertRegex(first["reason"], "^timeout")
                # On a loaded machine the easy query may be late too, but nothing else may stop it.
                self.assertRegex(second.get("reason", second["result"]), "^(sat|timeout)")

    @needs_plain_memory
    def test_memory(self):
        for backend in BACKENDS:
            with self.subTest(backend):
                self.assert_gives_up_and_goes_on(
                    pigeonhole(70), "out of memory: the limit is 16 MB", backend, "--memory=16"
                )

    @needs_plain_memory
    def test_a_small_query_fits_a_small_limit(self):
        self.assertEqual(self.astral("--memory=1", input=SAT).stdout, "sat\n")

    @needs_plain_memory
    def test_no_failed_allocation_crashes_the_program(self):
        file = self.write("large.smt2", pigeonhole(50))
        reasons = set()
        for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            for backend in BACKENDS:
                for megabytes in (8, 16, 24, 32, 48, 64, 96):
                    with self.subTest(kind=kind, backend=backend, megabytes=megabytes):
                        scarcity = limit(kind, megabytes * MEGABYTE)
                        process = self.start(backend, "--timeout=0.5", file, preexec_fn=scarcity)
                        output, messages = process.communicate(timeout=PATIENCE)
                        self.assertEqual(output, "unknown\n")
                        self.assertRegex(
                            messages, r"^large.smt2: \w+: (out of memory|timeout).*\n$"
                        )
                        self.assertEqual(process.returncode, 1 if "error:" in messages else 0)
                        reasons.add(messages)
        self.assertIn("large.smt2: note: out of memory\n", reasons)
        self.assertIn("large.smt2: error: out of memory\n", reasons)

    @needs_plain_memory
    def test_a_failed_allocation_costs_one_file_of_a_batch(self):
        files = self.write("large.smt2", pigeonhole(80)), self.write("small.smt2", UNSAT)
        scarcity = limit(resource.RLIMIT_DATA, 8 * MEGABYTE)
        large, small = self.records(*files, preexec_fn=scarcity, code=1)
        self.assertEqual((large["result"], large["reason"]), ("unknown", "out of memory"))
        self.assertEqual(small["result"], "unsat")

    def test_a_crash_of_the_solving_process_costs_one_query(self):
        file = self.write("a.smt2", then_an_easy_query(SLOW))
        process = self.start("--timeout=999", file, preexec_fn=limit(resource.RLIMIT_CORE, 0))
        (child,) = wait_for(lambda: family(process))
        os.kill(child, signal.SIGILL)
        output, messages = process.communicate(timeout=PATIENCE)
        self.assertEqual((output, process.returncode), ("unknown\nsat\n", 4))
        self.assertIn("error: the solving process crashed", messages)

    def test_an_abort_is_an_internal_error(self):
        process = self.start(self.gate("a.smt2"))
        with (self.folder / "a.smt2").open("w"):
            process.send_signal(signal.SIGABRT)
            self.assertEqual(process.wait(PATIENCE), 4)
        self.assertEqual(process.communicate(), ("", "astral-c: error: internal error\n"))


class Endings(ProgramTest):
    RUNS = (
        (["slow.smt2"], 0),
        (["--timeout=999", "slow.smt2"], 1),
        (["-j2", "slow.smt2", "slow.smt2"], 2),
        (["-j2", "--timeout=999", "slow.smt2", "slow.smt2"], 4),
    )

    def setUp(self):
        super().setUp()
        self.write("slow.smt2", SLOW)
        self.write("easy.smt2", SAT)

    def start_with_children(self, arguments, count, **overrides):
        process = self.start(*arguments, **overrides)
        wait_for(lambda: len(family(process)) == count)
        return process

    def assert_ends(self, process, code):
        """A process that has died and waits for init is no survivor."""
        self.assertEqual(process.wait(PATIENCE), code)
        wait_for(lambda: set(family(process).values()) <= {"Z"})

    def test_a_signal_to_the_program_leaves_no_child(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            for arguments, children in self.RUNS:
                with self.subTest(number=number, arguments=arguments):
                    process = self.start_with_children(arguments, children)
                    process.send_signal(number)
                    self.assert_ends(process, -number)
                    self.assertEqual(process.communicate(), ("", ""))

    def test_ctrl_c_reaches_every_process_and_leaves_no_record(self):
        for arguments, children in self.RUNS:
            with self.subTest(arguments):
                process = self.start_with_children(arguments, children)
                os.killpg(process.pid, signal.SIGINT)
                self.assert_ends(process, -signal.SIGINT)
                self.assertEqual(process.communicate(), ("", ""))

    def test_a_batch_reaps_its_workers_before_it_ends(self):
        process = self.start_with_children(*self.RUNS[2])
        process.terminate()
        process.wait(PATIENCE)
        self.assertEqual(family(process), {})

    def test_a_closed_pipe_ends_a_batch_without_waiting_for_slow_files(self):
        for ignored, code in ((False, -signal.SIGPIPE), (True, 1)):
            with self.subTest(ignored=ignored):
                process = self.start_with_children(*self.RUNS[2], restore_signals=not ignored)
                process.stdout.close()
                self.assert_ends(process, code)
                self.assertEqual(process.stderr.read(), "")

    def test_a_closed_pipe_ends_a_single_run(self):
        for ignored, code in ((False, -signal.SIGPIPE), (True, 1)):
            with self.subTest(ignored=ignored):
                gate = self.gate(f"gate{code}")
                process = self.start(gate, restore_signals=not ignored)
                process.stdout.close()
                self.write(gate, SAT + SLOW)
                self.assert_ends(process, code)
                self.assertEqual(process.stderr.read(), "")

    def test_a_full_disk_ends_a_batch(self):
        with Path("/dev/full").open("w") as full:
            for options, stdout in ((["--output=/dev/full"], None), ([], full)):
                process = self.start("-j2", "easy.smt2", "slow.smt2", *options, stdout=stdout)
                self.assert_ends(process, 1)
                self.assertEqual(process.stderr.read().count("No space left"), 1)
