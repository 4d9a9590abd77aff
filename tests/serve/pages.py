"""Use the local page: as a process of its own, or in this one with no browser."""

import io
import subprocess
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path

from jinja2 import MemcachedBytecodeCache

from checker.audit.scope import Scope
from checker.pipeline import Settings
from checker.serve.app import application
from tests.support import COMMAND, SAMPLES

WORKS = SAMPLES / "works-schedule"
BEAMS, MAP = WORKS / "beams.csv", WORKS / "map.yaml"
COVER = Settings(Scope(select=("cover.minimum",)))
"""One rule is enough for most tests, and much quicker."""


@contextmanager
def served(*flags, command=COMMAND, **options):
    """The address that the command prints."""
    arguments = [*command, "serve", "--port", "0", "--no-browser", *flags]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()


class Screen(HTMLParser):
    """A page's words, its links, its rows of members, and what its controls would send."""

    def __init__(self, client, response):
        super().__init__()
        self.client, self.code, self.html = client, response.status_code, response.text
        self.address = response.request.full_path.rstrip("?")
        self.words, self.links, self.form = [], [], {}
        self._select = self._in_form = self._link = None
        self.feed(self.html)
        self.text = " ".join("".join(self.words).split())
        self.marks = [text for text, to in self.links if "/members/" in to and "?" not in to]

    def handle_starttag(self, tag, pairs):
        given = dict(pairs)
        self.words += [" "] * (tag in ("td", "th", "p", "div", "li"))
        self._link = given["href"] if tag == "a" else None
        if tag == "form":
            self._in_form = given.get("id") in ("map", "trial")
        if tag == "select":
            self._select = given["name"]
        elif self._in_form and tag == "input" and "value" in given and "name" in given:
            if given.get("type") == "checkbox":
                return
            self.form[given["name"]] = given["value"]
        elif self._in_form and tag == "option":
            chosen = given["value"] if "selected" in given else self.form.get(self._select)
            self.form[self._select] = given["value"] if chosen is None else chosen

    def handle_endtag(self, tag):
        self._in_form = self._in_form and tag != "form"

    def handle_data(self, data):
        self.words.append(data)
        self.links += [(data, self._link)] * bool(self._link)
        self._link = None

    def go(self, address):
        found = Screen(self.client, self.client.get(address))
        return found.go(address) if 'id="waiting"' in found.html else found

    def link(self, start):
        return next(to for text, to in self.links if text.startswith(start))

    def follow(self, start):
        return self.go(self.link(start))

    def post(self, address, data):
        found = Screen(self.client, self.client.post(address, data=data, follow_redirects=True))
        return found.go(found.address) if 'id="waiting"' in found.html else found

    def press(self, button, changes=None):
        return self.post(self.address, self.form | (changes or {}) | {"do": button})

    def choose(self, *files, to="/", name="files"):
        """Each file is a path, or a name with its bytes."""
        pairs = [(f.name, f.read_bytes()) if isinstance(f, Path) else f for f in files]
        return self.post(to, {name: [(io.BytesIO(data), label) for label, data in pairs]})

    def download(self, start):
        return self.client.get(self.link(start)).data

    @property
    def job(self):
        return "/" + self.address.split("/")[1]


class _Held(dict):
    set = dict.__setitem__


_TEMPLATES = MemcachedBytecodeCache(_Held())
"""Each test has an application of its own, which need not compile the templates again."""


def start(settings=COVER):
    app = application(settings)
    app.jinja_env.bytecode_cache = _TEMPLATES
    client = app.test_client()
    return Screen(client, client.get("/"))


def verdicts(*files, settings=COVER):
    screen = start(settings).choose(*files)
    return screen.go(f"{screen.job}/verdicts")
