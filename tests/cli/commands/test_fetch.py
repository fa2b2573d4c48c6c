import gzip
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest

FILES = {
    "/instancedata.csv": b"name;nvars;convex\nsmall;3;False\nsmaller;2;True\nbig;900;False\nodd;;\n",
    "/minlplib.solu": b"=opt= small 6.5\n",
    "/gms/small.gms": b"* small\n",
    "/gms/smaller.gms": b"* smaller\n",
    "/gms/cut.gms": b"* half of it",
    "/gms/portal.gms": b"<!DOCTYPE html><p>Log in",
}


@pytest.fixture
def site(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            if self.path not in FILES:
                self.send_error(404)
                return
            self.send_response(200)
            self.send_header("Content-Length", str(len(FILES[self.path]) + 9 * ("cut" in self.path)))
            self.end_headers()
            self.wfile.write(FILES[self.path])

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.address = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def cached(tmp_path):
    return sorted(path.name for path in (tmp_path / "cache").rglob("*") if path.is_file())


def test_fetches_once_unless_told_to_refresh(nlsolve, site, tmp_path):
    path = Path(nlsolve("fetch", "small", "--library", site.address).stdout.strip())
    assert path.read_text() == "* small\n"
    assert cached(tmp_path) == ["instancedata.csv", "minlplib.solu", "small.gms"]
    nlsolve("fetch", "small", "--library", site.address)
    assert len(site.asked) == 3
    nlsolve("fetch", "small", "--library", site.address, "--refresh")
    assert len(site.asked) == 6


@pytest.mark.parametrize(
    ("choice", "names"),
    [
        (["sm*"], ["small", "smaller"]),
        (["--where", "nvars<=50", "--where", "convex=false"], ["small"]),
        (["*", "--where", "nvars > 2"], ["small", "big"]),
    ],
)
def test_chooses_by_wildcard_and_filter(nlsolve, site, choice, names):
    assert nlsolve("fetch", "--list", *choice, "--library", site.address).stdout.split() == names


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        (["smal"], "Did you mean small?"),
        (["big"], "has no big as .gms"),
        (["cut"], "broke off"),
        (["portal"], "a web page"),
        (["../small"], "not the name of an instance"),
        (["--where", "nvar<3"], "Did you mean nvars?"),
    ],
)
def test_a_failure_is_named_and_leaves_no_file(nlsolve, site, tmp_path, choice, message):
    assert message in nlsolve("fetch", *choice, "--library", site.address, code=2).stderr
    assert set(cached(tmp_path)) <= {"instancedata.csv"}


def test_offline(nlsolve, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        done = nlsolve("fetch", "small", "--library", f"http://127.0.0.1:{closed.getsockname()[1]}", code=2)
    assert "--library FOLDER" in done.stderr


def test_a_local_copy(nlsolve, tmp_path):
    (tmp_path / "copy/gms").mkdir(parents=True)
    (tmp_path / "copy/gms/small.gms.gz").write_bytes(gzip.compress(b"* small\n"))
    done = nlsolve("fetch", "small", "--library", "copy")
    assert Path(done.stdout.strip()).read_text() == "* small\n"
    assert "has no minlplib.solu" in done.stderr
