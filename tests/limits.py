"""Usage: limits.py POISE

Gives the program input past each limit of docs/reference/limits.md, with 1 GB of memory. It must
exit with status 2 and name the limit. The cap on processor time only turns a hang into a failure.
"""
import json
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

POISE = str(Path(sys.argv.pop(1)).resolve())
ROOT = Path(__file__).resolve().parent.parent
PIN = "joints:\n  A: {type: revolute, links: [ground, a], at: [%s, 0]}\n"
MANY = 50_000


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))


def chain(links):
    names = ["ground"] + [f"l{k}" for k in range(links)]
    return "joints:\n" + "".join(
        f"  j{k}: {{type: revolute, links: [{names[k]}, {names[k + 1]}], at: [{k}, {k % 3}]}}\n"
        for k in range(links))


class Limits(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, text, name="input.txt"):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def ends(self, status, words, *command):
        done = subprocess.run([POISE, *command], capture_output=True, encoding="utf-8",
                              cwd=self.folder, preexec_fn=capped)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertIn(words, done.stderr)
        self.assertLess(len(done.stderr), 1000)

    def refuses(self, limit, text, verb="classify"):
        with self.subTest(limit=limit, start=text[:60]):
            self.ends(2, limit, verb, self.file(text))

    def test_values(self):
        for value, limit in [("9^(9^9)", "exponents"), ("1e999999999", "exponents"),
                             ("1e-999999999", "exponents"), ("(9^999)^999", "digits"),
                             ("1" * 1001, "digits"), ("(" * 2000 + "1" + ")" * 2000, "nesting"),
                             ("-" * 2000 + "1", "nesting"), ("1+" * 6000 + "1", "characters"),
                             ("1e31", "a value's size")]:
            self.refuses("limit on " + limit, PIN % json.dumps(value))
        for value, limit in [("9^(9^9)", "exponents"), ("1e999999999", "exponents"),
                             ("(" * 100_000, "characters"), ("x^33", "degree"),
                             ("(a+b+c+d+e)^9", "terms"),
                             ("+".join(f"x{k}" for k in range(17)), "symbols")]:
            self.ends(2, "limit on " + limit, "classify", "four-bar", "input=1", "coupler=2",
                      "output=2", "base=" + value)

    def test_brackets(self):
        for text in ["[" * 200_000, "joints: " + "{" * 200_000, "a: " + "[" * 200_000 + "]",
                     "- " * 200_000 + "a", "".join(" " * k + "a:\n" for k in range(2000)),
                     "<robot>" + "<a>" * 200_000, "{a: " * 200_000]:
            self.refuses("limit on nesting", text)
        self.refuses("limit on characters", PIN % json.dumps("(" * 200_000))

    def test_aliases(self):
        laughs = "a0: &a0 [x, x]\n" + "".join(
            f"a{k + 1}: &a{k + 1} [{', '.join([f'*a{k}'] * 9)}]\n" for k in range(15))
        self.refuses("limit on a model's size in memory", laughs)
        self.refuses("inside its own anchor", "a: &a [*a]")

    def test_sizes(self):
        self.refuses("limit on a model's size", "#" * (9 << 20))
        self.refuses("limit on a model's size", "<robot>" + "<a/>" * (15 << 20) + "</robot>")
        self.refuses("limit on", "<robot>" + "<a/>" * (2_000_000) + "</robot>")
        self.refuses("limit on", "[" + "1," * 4_000_000 + "1]")
        attributes = "".join(f" a{k}='>'" for k in range(300_000))
        self.refuses("limit on a tag's attributes", f"<robot{attributes}/>")
        self.refuses("limit on commas", "[" + "[]," * 2_700_000 + "1]")
        self.ends(2, "limit on a file's size", "classify", "/dev/zero")

    def test_links(self):
        self.refuses("limit on joints", chain(MANY))
        self.refuses("limit on freedoms", chain(1000))
        self.refuses("limit on links", "links:\n" + "".join(
            f"  l{k}: {{mass: 0}}\n" for k in range(MANY)) + PIN % 0)
        links = "".join(f"<link name='l{k}'/>" for k in range(MANY))
        self.refuses("limit on links", f"<robot name='r'>{links}</robot>")
        self.refuses("limit on links", f"<sdf version='1.9'><model name='m'>{links}</model></sdf>")
        bodies = "<body/>" * MANY
        self.refuses("limit on links", f"<mujoco><worldbody>{bodies}</worldbody></mujoco>")
        self.refuses("limit on parameters", "parameters:\n" + "".join(
            f"  p{k}: 1\n" for k in range(MANY)) + PIN % 0)

    def test_samples(self):
        model = str(ROOT / "examples/four-bar.yaml")
        self.ends(2, "limit on samples", "simulate", model, "--csv", "-", "--samples", "1e12")
        self.file("".join(f"{k},0\n" for k in range(100_001)), "table.csv")
        self.refuses("limit on rows", PIN % 0 + "motion: {A: {table: table.csv}}", "simulate")
        self.file(("0," * 199 + "0\n") * 99_000, "table.csv")
        self.refuses("limit on cells", PIN % 0 + "motion: {A: {table: table.csv}}", "simulate")
        self.ends(2, "limit on a sweep's points", "sweep", "four-bar", "input=1", "output=1",
                  "coupler=1..2:2000", "base=1..2:2000")

    def test_imports_cannot_loop(self):
        self.refuses("input.txt", "import: input.txt")
        self.file("<mujoco><include file='input.txt'/></mujoco>", "other.xml")
        self.refuses("only once", "<mujoco><include file='other.xml'/></mujoco>")

    def test_certificates(self):
        sample = json.loads((ROOT / "tests/proofs/samples/v1-parallelogram.json").read_text())
        self.refuses("levels of nesting", "[" * 200_000, "verify")
        self.refuses("bytes in a certificate", " " * 17_000_000, "verify")
        self.refuses("limit", json.dumps({"format": 1, "family": [[]] * 3_000_000}), "verify")
        for value in ["9^(9^9)", "(((9^60)^60)^60)^60", "9" * 2000, "(" * 200_000, "1e999999999"]:
            sample["dimensions"]["base"] = value
            self.refuses("limit", json.dumps(sample), "verify")
        sample = json.loads((ROOT / "tests/proofs/samples/v1-model-pendulum.json").read_text())
        sample["linkage"]["links"] = [f"l{k}" for k in range(MANY)]
        self.refuses("limit", json.dumps(sample), "verify")

    def test_a_hard_problem_ends_undecided(self):
        self.ends(3, "undecided: the time limit", "classify", self.file(chain(240)),
                  "--time-limit", "0.5")

    def test_the_stated_values_are_within_the_limits(self):
        for value in ["(" * 100 + "1" + ")" * 100, "-" * 100 + "1", "0" * 999 + "1",
                      "1e1000/1e1000", "1e30", "-1e30", "1e-300", "1" + "\u22121+1" * 2499 + "+10"]:
            self.ends(0, "", "convert", self.file(PIN % json.dumps(value)))
        self.ends(0, "", "convert", self.file(
            PIN % 0 + "links: {a: {mass: 1e-30, com: A, inertia: 0}}\nname: " + "x" * 200))
        table = self.file(PIN % 0 + "motion: {A: {table: table.csv, column: a}}")
        for columns, rows in [(2, 100_000), (200, 10_000)]:
            self.file("A title\nt,a," + "b," * (columns - 2) + "\n" + "".join(
                f"{k}," + "0," * (columns - 1) + "\n" for k in range(rows - 1)), "table.csv")
            self.ends(0, "", "convert", table)

    def test_no_draft_is_left(self):
        line = [POISE, "simulate", ROOT / "examples/four-bar.yaml", "--samples", "1e9",
                "--csv", self.folder / "loads.csv"]
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]:
            with subprocess.Popen(
                    line, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as run:
                while run.poll() is None and not any(self.folder.iterdir()):
                    pass
                run.send_signal(number)
            self.assertEqual((run.returncode, list(self.folder.iterdir())), (-number, []))
        self.ends(3, "time limit", *line[1:], "--time-limit", "0.5")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_killed_sweep_keeps_its_rows(self):
        line = [POISE, "sweep", "four-bar", "input=1", "output=1", "coupler=base", "base=1..4:100"]
        whole = subprocess.run(line, capture_output=True, check=True).stdout
        rows = self.folder / "rows.csv"
        with subprocess.Popen([*line, "-o", rows, "--jobs", "1"]) as sweep:
            while sweep.poll() is None and not (rows.exists() and rows.stat().st_size > 400):
                pass
            sweep.send_signal(signal.SIGKILL)
        self.assertTrue(whole.startswith(rows.read_bytes()) and rows.stat().st_size > 400)
        subprocess.run([*line, "-o", rows, "--resume"], check=True)
        self.assertEqual(rows.read_bytes(), whole)


if __name__ == "__main__":
    unittest.main()
