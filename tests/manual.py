"""Usage: manual.py POISE

Runs every command that the manual and the help show, page by page and in order, and holds the
output to the lines that a page quotes. A YAML block that starts with "# NAME.yaml" is saved first.
"""
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

POISE = str(Path(sys.argv.pop(1)).resolve())
ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
COMMAND = re.compile(r"(?:\$ |  +|)(?:poise|scripts/run) ([a-z]+ .*)")


def squeezed(text):
    return " ".join(text.split())


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


class Manual(unittest.TestCase):
    def poise(self, line, folder=None):
        done = subprocess.run([POISE, *shlex.split(line, comments=True)], capture_output=True,
                              encoding="utf-8", cwd=folder, timeout=600)
        self.assertEqual(done.returncode, 0, f"poise {line}\n{done.stderr}")
        return done.stdout

    def follow(self, text, quotes=True):
        """Gives the number of commands."""
        count = 0
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(ROOT / "examples", Path(folder) / "examples")
            for name, model in re.findall(r"```yaml\n# (\S+\.yaml)\n(.*?)```", text, re.S):
                (Path(folder) / name).write_text(model, encoding="utf-8")
            output = None
            for line in text.splitlines():
                command = COMMAND.fullmatch(line)
                if command and "[name=value" not in line:
                    answer = squeezed(self.poise(command[1], folder))
                    output = answer if line.startswith("$") else None
                    count += 1
                elif line.startswith("```"):
                    output = None
                elif quotes and output is not None:
                    for part in line.split("..."):
                        self.assertTrue(squeezed(part) in output, f"not printed: {part}")
        return count

    def test_the_pages_commands_work(self):
        count = 0
        for page in PAGES:
            with self.subTest(page=page.name):
                count += self.follow(page.read_text(encoding="utf-8"))
        self.assertGreater(count, 60)

    def test_the_helps_examples_work(self):
        verbs = re.findall(r"^  poise (\w+)", self.poise("--help"), re.M)
        helps = [self.poise(verb + " --help").split("Examples:")[1] for verb in verbs]
        self.assertGreater(self.follow("".join(helps), quotes=False), len(verbs))

    def test_links_and_scripts_exist(self):
        for page in PAGES:
            text = page.read_text(encoding="utf-8")
            for path, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", text):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                if anchor:
                    self.assertIn(anchor, anchors(target), f"{page.name}: {path}")
            for script in re.findall(r"scripts/[a-z]+\b(?!\.\w)", text):
                self.assertTrue(os.access(ROOT / script, os.X_OK), f"{page.name}: {script}")


if __name__ == "__main__":
    unittest.main()
