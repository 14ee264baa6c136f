"""Time stamps, from a mock server that these tests start on the loopback address."""

import json
import os
import shutil
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Event, Thread

import pytest
from asn1crypto import tsp
from cryptography.hazmat.primitives.asymmetric import rsa
from pyhanko.sign.signers import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper

from calcdoc.apps.cli import main
from calcdoc.publish.attached import open_package
from calcdoc.publish.signing.certificates import load_key
from calcdoc.publish.signing.sign import sign, signable
from calcdoc.publish.signing.signatures import read_signatures
from calcdoc.publish.verify.verify import verify
from tests.publish.signing.keys import PASSPHRASE, Identity
from tests.support import ROOT

PACKAGE = ROOT / "tests/released/0.1.0/signed/package.pdf"
STAMPED_AT = (datetime.now(UTC) - timedelta(days=5)).replace(microsecond=0)


@pytest.fixture(scope="module")
def authority(tmp_path_factory):
    key = rsa.generate_private_key(65537, 2048)
    return Identity(tmp_path_factory.mktemp("authority"), "Test Clock", days=(-30, 30), key=key, stamps=True)


@pytest.fixture
def server(authority, monkeypatch):
    """The path of the address says how it misbehaves."""
    monkeypatch.setenv("no_proxy", "*")
    key, asked, finished = load_key(authority.p12, PASSPHRASE), [], Event()
    stamper = DummyTimeStamper(key.signing_cert, key.signing_key, fixed_dt=STAMPED_AT)

    def answer(request, path):
        response = stamper.request_tsa_response(request)
        if path.startswith("/status/"):
            response["status"] = {"status": path.rpartition("/")[2]}
        if path == "/key-identifier":
            (signer,) = response["time_stamp_token"]["content"]["signer_infos"]
            signer["version"], signer["sid"] = "v3", {"subject_key_identifier": key.signing_cert.key_identifier}
        return response

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            asked.append(self.path)
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if self.path == "/silent":
                finished.wait(5)
                return
            if self.path == "/other-digest":
                request["message_imprint"]["hashed_message"] = bytes(32)
            if self.path == "/replayed":
                request["nonce"] = 1
            answers = {"/page": b"<html>Sign in</html>", "/refusing": bytes.fromhex("30053003020102")}
            body = answers.get(self.path) or answer(request, self.path).dump()
            self.send_response({"/broken": 500, "/moved": 302}.get(self.path, 200))
            self.send_header("Location", "/")
            self.end_headers()
            self.wfile.write(body)

        def do_GET(self):
            asked.append(self.path)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as mock:
        Thread(target=mock.serve_forever, args=(0.01,), daemon=True).start()
        mock.url, mock.asked = f"http://127.0.0.1:{mock.server_port}", asked
        yield mock
        finished.set()
        mock.shutdown()


@pytest.fixture(scope="module")
def verified():
    return {PACKAGE.read_bytes(): verify(open_package(PACKAGE))}


@pytest.fixture
def command(verified, tmp_path, monkeypatch, capsys):
    """Each test signs the same package, which is verified once."""
    monkeypatch.setattr("calcdoc.publish.signing_off.verify", lambda carried: verified[carried.pdf])
    monkeypatch.setenv("CALCDOC_PASSPHRASE", PASSPHRASE)
    pdf, engineer = shutil.copy(PACKAGE, tmp_path), Identity(tmp_path)

    def run(*options):
        return main(["sign", pdf, "--key", str(engineer.p12), *options]), "".join(capsys.readouterr())

    return run


def test_the_time_stamp_is_added_and_reported(command, server, authority, tmp_path, capsys):
    status, said = command("--timestamp", server.url)
    assert (status, f"Time stamp of Test Clock: {STAMPED_AT}" in said) == (0, True)
    signed = tmp_path / "package-signed.pdf"
    assert main(["verify", str(signed), "--json"]) == 0
    first, second = (each["time_stamp"] for each in json.loads(capsys.readouterr().out)["signatures"])
    assert first is None
    assert second == {"authority": "Test Clock", "time": STAMPED_AT.isoformat(), "intact": True, "trusted": False}
    assert read_signatures(signed.read_bytes(), [authority.pem])[1].time_stamp.trusted

    def in_token(time):
        return f"{time:%Y%m%d%H%M%S}Z".encode().hex().encode()

    data = signed.read_bytes()
    old, new = (in_token(STAMPED_AT - timedelta(days=days)) for days in (0, 1))
    signed.write_bytes(data.replace(old, new).replace(old.upper(), new.upper()))
    assert main(["verify", str(signed)]) == 1
    assert f"Time stamp of Test Clock, {STAMPED_AT - timedelta(days=1)}: BROKEN" in capsys.readouterr().out


@pytest.mark.parametrize("path", ["/status/granted_with_mods", "/key-identifier"])
def test_other_answers_that_the_standard_allows(command, server, authority, tmp_path, path):
    assert command("--timestamp", server.url + path)[0] == 0
    stamp = read_signatures((tmp_path / "package-signed.pdf").read_bytes(), [authority.pem])[1].time_stamp
    assert (stamp.time, stamp.trusted, len(server.asked)) == (STAMPED_AT, True, 2)


def test_with_no_server_named_none_is_asked(command, tmp_path, monkeypatch):
    # On Windows, every event loop connects to itself, so only the lookup of a server can be refused.
    way_out = "socket.getaddrinfo" if os.name == "nt" else "socket.socket.connect"
    monkeypatch.setattr(way_out, lambda *_, **__: pytest.fail("The network was used."))
    assert command()[0] == 0
    assert read_signatures((tmp_path / "package-signed.pdf").read_bytes())[1].time_stamp is None


@pytest.mark.parametrize(("days", "trusted"), [((-9, -2), True), ((-9, -7), False)])
def test_a_trusted_time_stamp_outlasts_a_certificate_that_was_valid_then(server, authority, tmp_path, days, trusted):
    issuer = Identity(tmp_path, "Test Authority", days=(-30, 30), use="key_cert_sign")
    signer = SimpleSigner.load_pkcs12(Identity(tmp_path, issuer=issuer, days=days, passphrase="").p12)
    signed = sign(signable(PACKAGE.read_bytes(), "package.pdf"), signer, server.url)
    assert read_signatures(signed, [issuer.pem, authority.pem])[1].trusted is trusted
    assert read_signatures(signed, [issuer.pem])[1].trusted is False


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("/broken", "HTTP status 500"),
        ("/moved", "a redirect, which is not followed"),
        ("/page", "something other than a time stamp"),
        ("/refusing", "gave no time stamp"),
        ("/status/waiting", "gave no time stamp (waiting)"),
        ("/replayed", "time stamp"),
        ("/other-digest", "does not fit this signature"),
        ("/silent", "did not answer"),
    ],
)
def test_nothing_is_signed_without_the_time_stamp(command, server, tmp_path, monkeypatch, path, message):
    if path == "/silent":
        monkeypatch.setattr("calcdoc.publish.signing.time_stamp.SECONDS_TO_ANSWER", 0.1)
    status, said = command("--timestamp", server.url + path)
    assert (status, message in said, "Nothing was signed" in said) == (2, True, True)
    assert set(server.asked) <= {path}
    assert not (tmp_path / "package-signed.pdf").exists()


def test_what_is_no_address_is_refused(command, server):
    place = server.url.removeprefix("http://")
    for typed in ("", place, f"ftp://{place}", "http://", f"{server.url}/a b", f"http://name:word@{place}"):
        status, said = command("--timestamp", typed)
        assert (status, "--timestamp" in said, server.asked) == (2, True, [])
