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
