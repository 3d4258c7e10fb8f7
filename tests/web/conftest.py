import os
import shutil

import pytest
from fastapi.testclient import TestClient

from compliance.web.app import create_app
from compliance.web.job_queue import Jobs


@pytest.fixture
def client_of(tmp_path, monkeypatch):
    """An application in this process, with no socket. Its jobs are stored and never run."""
    monkeypatch.setattr(Jobs, "_work", lambda *_: None)

    def build(url="http://localhost", **options):
        app = create_app(tmp_path / "data", **options)
        return TestClient(app, base_url=url, follow_redirects=False)

    return build


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("no Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)
