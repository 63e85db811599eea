"""Usage: manual.py POISE

Holds the manual to the program. docs/development/testing.md says how a page marks its commands.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

POISE = Path(sys.argv.pop(1)).resolve()
ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"^ *(?:poise|scripts/run) (.*)", re.M)
OPTION = re.compile(r"(?<![\w-])--?[a-z][a-z-]*")
SECTIONS = ["Example", "Options", "JSON", "Limits"]


def read(page):
    return page.read_text(encoding="utf-8")


def prose(page):
    return FENCE.sub("", read(page))


def anchors(page):
    titles = re.findall(r"^#+ (.*)", prose(page), re.M)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


def links(page):
    """The target and the anchor of each relative link."""
    found = re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", prose(page))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def sections(page):
    parts = re.split(r"^## (.*)\n", read(page), flags=re.M)
    return dict(zip(parts[1::2], parts[2::2]))


def transcripts(block):
    """Each command of a console block, with the output that is quoted below it."""
    parts = re.split(r"^\$ (?:poise|scripts/run) (.*)\n", block, flags=re.M)
    return zip(parts[1::2], parts[2::2])


def quotes(quoted, output):
    """Whether `quoted` is all of `output`, where "..." stands for any text."""
    parts = [re.escape(" ".join(part.split())) for part in quoted.split("...")]
    return re.fullmatch(".*?".join(parts), " ".join(output.split())) is not None


def help_of(*verb):
    return subprocess.check_output([POISE, *verb, "--help"], encoding="utf-8")


VERBS = re.findall(r"^  (\w+)  ", help_of().split("Subcommands:")[1], re.M)


class Manual(unittest.TestCase):
    def workshop(self):
        """A new folder that holds the examples, as the root of a checkout does."""
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        shutil.copytree(ROOT / "examples", Path(folder.name) / "examples")
        return Path(folder.name)

    def poise(self, arguments, folder):
        """What a terminal shows for the command."""
        done = subprocess.run(["bash", "-o", "pipefail", "-c", f'"$0" {arguments}', POISE],
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              encoding="utf-8", cwd=folder, timeout=600)
        status = re.search(r"# exit status (\d)$", arguments)
        self.assertEqual(done.returncode, int(status[1]) if status else 0,
                         f"poise {arguments}\n{done.stdout}")
        return done.stdout

    def follow(self, page):
        """Does what the page says, in order, and gives the number of commands."""
        folder = self.workshop()
        count = 0
        for kind, block in FENCE.findall(read(page)):
            name = re.match(r"# (\S+\.yaml)(, continued)?\n", block)
            if kind == "yaml" and name:
                with open(folder / name[1], "a" if name[2] else "w", encoding="utf-8") as model:
                    model.write(block)
            elif kind == "sh":
                for arguments in COMMAND.findall(block):
                    self.poise(arguments, folder)
                    count += 1
            elif kind == "console":
                self.assertRegex(block, r"\A\$ (poise|scripts/run) ")
                for arguments, quoted in transcripts(block):
                    output = self.poise(arguments, folder)
                    self.assertTrue(quotes(quoted, output),
                                    f"poise {arguments}\nquotes:\n{quoted}\nbut prints:\n{output}")
                    count += 1
        return count

    def test_a_quotation_must_be_whole_and_in_order(self):
        self.assertTrue(quotes("a b\n...\nd\n", "a\nb c d\n"))
        for wrong in ("a b", "a c ...", "... d ... a ...", ""):
            self.assertFalse(quotes(wrong, "a\nb c d\n"), wrong)

    def test_the_pages_commands_print_what_is_quoted(self):
        count = 0
        for page in PAGES:
            with self.subTest(page=str(page.relative_to(ROOT))):
                count += self.follow(page)
        self.assertGreater(count, 60)

    def test_the_helps_examples_work(self):
        folder = self.workshop()
        for verb in VERBS:
            examples = COMMAND.findall(help_of(verb).split("Examples:")[1])
            self.assertTrue(examples, verb)
            for arguments in examples:
                self.poise(arguments, folder)

    def test_each_verb_has_its_page(self):
        self.assertIn("classify", VERBS)
        for verb in VERBS:
            with self.subTest(verb=verb):
                parts = sections(DOCS / "reference" / f"{verb}.md")
                self.assertEqual([title for title in parts if title in SECTIONS], SECTIONS)
                shown = [quoted.strip(".\n") for kind, block in FENCE.findall(parts["Example"])
                         for arguments, quoted in transcripts(block)
                         if kind == "console" and arguments.split()[0] == verb]
                self.assertTrue(any(shown), "the example shows no output")
                listed = help_of(verb).split("Options:")[1].split("Examples:")[0]
                options = set(OPTION.findall(" ".join(re.findall(r"^  (-\S+)", listed, re.M))))
                named = set(OPTION.findall(" ".join(re.findall(r"`(-.*?)`", parts["Options"]))))
                self.assertEqual(named, options - {"-h", "--help", "--output"})

    def test_links_and_scripts_exist(self):
        for page in PAGES:
            with self.subTest(page=str(page.relative_to(ROOT))):
                for target, anchor in links(page):
                    self.assertTrue(target.exists(), target)
                    if anchor:
                        self.assertIn(anchor, anchors(target), target)
                for script in re.findall(r"scripts/[a-z]+\b(?!\.\w)", read(page)):
                    self.assertTrue(os.access(ROOT / script, os.X_OK), script)

    def test_the_index_lists_every_page(self):
        index = DOCS / "README.md"
        listed = {target for target, _ in links(index)}
        self.assertEqual(set(DOCS.rglob("*.md")) - listed, {index})


if __name__ == "__main__":
    unittest.main()
