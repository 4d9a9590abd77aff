import gc
import os
import shutil
from functools import cache, partial

import pytest
from hypothesis import HealthCheck, Phase, settings

from checker.packs import library
from tests import libraries

NAMES = ("chromium", "chromium-browser", "google-chrome")
CHROMIUM = next(filter(None, map(shutil.which, NAMES)), None)
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

# As the command does. Compiled packs are large, and looking through them for cycles is slow.
gc.set_threshold(1_000_000)

# Seeded and quick by default; `pytest --hypothesis-profile thorough` searches further.
settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.register_profile(
    "thorough", settings.get_profile("quick"), derandomize=False, max_examples=600
)
settings.load_profile("quick")


def _with_room(call):
    return call()


# CPython keeps frames in blocks of 16 KiB, and maps and unmaps one each time that a recursion
# crosses an edge. A frame that is just over half of a large block leaves the rest for those below.
_with_room.__code__ = _with_room.__code__.replace(co_stacksize=2**17)


def pytest_itemcollected(item):
    item.runtest = partial(_with_room, item.runtest)


@pytest.fixture(autouse=True)
def _scratch_directory(tmp_path, monkeypatch):
    """Every test runs in an empty folder, with no settings from outside."""
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "PRESTRESS_DEBUG"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(autouse=True, scope="session")
def _libraries_in_memory():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(library, "Library", libraries.held_in_memory)
        yield


@pytest.fixture
def kept_on_disk(monkeypatch):
    """A firm's packs are compiled whole, and each run after the first reads them from the cache."""
    monkeypatch.setattr(library, "Library", libraries.Library)


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip(f"no Chromium on PATH (looked for {', '.join(NAMES)})")
    api = pytest.importorskip("playwright.sync_api")
    root = hasattr(os, "geteuid") and os.geteuid() == 0
    with api.sync_playwright() as playwright:
        # Playwright passes --no-sandbox unless it is asked for the sandbox, which root cannot have.
        launched = playwright.chromium.launch(
            executable_path=CHROMIUM, args=OFFLINE, chromium_sandbox=not root
        )
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def window(browser):
    """Gives a window, with scripts or without. Opening one costs Chromium as much as ten tabs."""

    @cache
    def opened(scripts):
        context = browser.new_context(java_script_enabled=scripts)
        context.new_page()  # It would close with its last tab.
        return context

    return opened


@pytest.fixture
def new_tab(window):
    """The pages store nothing that outlasts a tab, so each test starts afresh."""
    tabs = []

    def opened(java_script_enabled=True, viewport=None):
        tabs.append(tab := window(java_script_enabled).new_page())
        if viewport:
            tab.set_viewport_size(viewport)
        return tab

    yield opened
    for tab in tabs:
        tab.close()
