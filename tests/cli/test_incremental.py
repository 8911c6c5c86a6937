"""A client on pipes, which sends a command only once it has the answer to the last."""

import os
import select
import subprocess
import unittest
from pathlib import Path

from support import HEAP, PATIENCE, ProgramTest


class Client:
    def __init__(self, process):
        self.process = process
        self.unread = b""

    def send(self, data):
        os.write(self.process.stdin.fileno(), data if isinstance(data, bytes) else data.encode())

    def line(self):
        output = self.process.stdout.fileno()
        while b"\n" not in self.unread:
            ready, _, _ = select.select([output], [], [], PATIENCE)
            data = os.read(output, 1 << 16) if ready else b""
            if not data:
                raise AssertionError(f"no answer after {self.unread!r}")
            self.unread += data
        line, _, self.unread = self.unread.partition(b"\n")
        return line.decode()

    def ask(self, command):
        """Sends no line end, so an answer proves that the solver waited for none."""
        self.send(command)
        return self.line()

    def close(self):
        self.process.stdin.close()
        return self.process.wait(PATIENCE)

    def resident_kilobytes(self):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition("VmRSS:")[2].split()[0])


class IncrementalTest(ProgramTest):
    def client(self, *options):
        pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        return Client(self.start("--incremental", *options, **pipes))

    def test_each_command_is_answered_at_its_closing_parenthesis(self):
        client = self.client()
        self.assertEqual(client.ask("(set-option :print-success true)"), "success")
        for command in HEAP.splitlines():
            self.assertEqual(client.ask(command), "success")
        for command, answer in (
            ("(check-sat)", "sat"),
            ("(assert (! (pto x (cell y)) :named cell-x))", "success"),
            ("(push 1)", "success"),
            ("(assert (! (= x (as nil Loc)) :named null))", "success"),
            ("(check-sat)", "unsat"),
            ("(get-unsat-core)", "(cell-x null)"),
            ("(pop 1)", "success"),
            ("(check-sat-assuming ((= x y)))", "sat"),
            ("(get-value ((= y x)))", "(((= y x) true))"),
            ('(echo "done")', '"done"'),
            ("(exit)", "success"),
        ):
            self.assertEqual(client.ask(command), answer, command)
        self.assertEqual(client.process.wait(PATIENCE), 0)

    def test_a_command_may_arrive_in_pieces(self):
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "latin-1"):
            with self.subTest(encoding):
                client = self.client()
                for byte in '; )\r\n(echo "é)|")'.encode(encoding):
                    client.send(bytes([byte]))
                self.assertEqual(client.line(), '"é)|"')
                self.assertEqual(client.close(), 0)

    def test_the_session_goes_on_after_errors(self):
        client = self.client()
        client.send(HEAP)
        for command, message in (
            ("(assert (and false missing))", ":7:20: error: unknown symbol 'missing'"),
            ("(assert (let))", "expected '(', found ')'"),
            ("(pop)", "cannot pop"),
            ("(declare-const x Loc)", "'x' is already declared"),
            (")", "closes nothing"),
            ('(assert |"\x1b|)', """unknown symbol '""\\u{1b}'"""),
            ("(get-model)", "there is no model"),
        ):
            answer = client.ask(command)
            self.assertRegex(answer, r'^\(error "([^"]|"")*"\)$')
            self.assertIn(message, answer)
        self.assertEqual(client.ask("(check-sat)"), "sat")
        self.assertEqual(client.close(), 1)

    def test_a_model_arrives_whole(self):
        client = self.client()
        self.assertEqual(client.ask(HEAP + "(assert (pto x (cell x)))(check-sat)"), "sat")
        client.send('(get-model)(echo "end")')
        model = "".join(iter(client.line, '"end"'))
        self.assertEqual(model.count("("), model.count(")"))
        self.assertIn("(define-fun y () Loc", model)
        self.assertIn("(pto ", model)

    @unittest.skipIf(os.environ.get("ASTRAL_SANITIZE"), "the sanitizers hold freed memory back")
    def test_memory_is_flat(self):
        client = self.client()
        client.send(HEAP + "(assert (distinct x y))")
        sizes = []
        for batch in range(200):
            client.send(
                "".join(
                    f"(push)(declare-const v{n} Loc)(assert (pto v{n} (cell x)))(check-sat)(pop)"
                    for n in range(100 * batch, 100 * (batch + 1))
                )
            )
            self.assertEqual([client.line() for _ in range(100)], ["sat"] * 100)
            sizes.append(client.resident_kilobytes())
        self.assertLess(sizes[-1] - sizes[20], 256)
