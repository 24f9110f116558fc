"""`haishutsu docs`."""

import json
import re
import signal
import socket
from functools import partial
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from haishutsu.building.documentation import Site

STATE = "select *, (select count(*) from inventory.builds) as builds from bookkeeping.state"


def test_docs_are_served_and_leave_the_published_build_as_it_was(built, tmp_path):
    opened = tmp_path / "opened"
    state, manifest = built.rows(STATE), (built.home / "target" / "manifest.json").read_bytes()
    # A test run in the background ignores Ctrl+C, and its children inherit that.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    haishutsu = built.with_variables(BROWSER=f"touch {opened} %s")
    server = haishutsu.start("docs", "--port", 0, cwd=tmp_path, preexec_fn=heeding)
    try:
        announced = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())
        assert announced, server.stderr.read()
        url, get = announced[0], build_opener(ProxyHandler({})).open
        page, graph, catalog = (
            get(url),
            json.load(get(f"{url}manifest.json?cb=1")),
            json.load(get(f"{url}catalog.json")),
        )
        assert b"dbt" in page.read()
        assert page.headers["Content-Security-Policy"].startswith("default-src 'self'")
        assert graph["docs"]["doc.haishutsu.__overview__"]["block_contents"].startswith("# haishutsu")
        assert graph["metadata"]["send_anonymous_usage_stats"] is False
        assert "model.haishutsu.voc_controlled_emissions" in graph["parent_map"]["model.haishutsu.voc_by_industry"]
        assert catalog["nodes"]["model.haishutsu.voc_detail"]["columns"]["emission_t"]["type"] == "double precision"
        with pytest.raises(HTTPError, match="404"):
            get(f"{url}run_results.json")
    finally:
        server.send_signal(signal.SIGINT)
        _, errors = server.communicate()
    assert server.returncode == 0, errors
    assert not opened.exists()
    assert built.rows(STATE) == state
    assert (built.home / "target" / "manifest.json").read_bytes() == manifest
    assert "sewage_measured_rates" in built.do("explain", "sewage_transfer_rates", "substance_code=272")


def test_docs_listen_on_loopback_alone():
    with Site(0) as site:
        assert site.socket.getsockname()[0] == "127.0.0.1"


def test_a_busy_port_is_refused(built):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        assert f"Cannot serve on port {port}" in built.refusal("docs", "--port", port)
