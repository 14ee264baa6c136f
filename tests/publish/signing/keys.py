"""Certificates made for the tests, and later edits to a signed file."""

from datetime import UTC, datetime, timedelta
from io import BytesIO

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

PASSPHRASE = "tëst only"
_USES = "digital_signature content_commitment key_encipherment data_encipherment key_agreement key_cert_sign crl_sign"


class Identity:
    """Writes a key file and a certificate file in the folder. `days` is the span of validity, from today."""

    def __init__(
        self,
        folder,
        name="Test Signer",
        *,
        issuer=None,
        days=(-1, 1),
        use=None,
        passphrase=PASSPHRASE,
        key=None,
        stamps=False,
    ):
        self.key = key or ec.generate_private_key(ec.SECP256R1())
        self.name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        start, end = (datetime.now(UTC) + timedelta(days=count) for count in days)
        serial = x509.random_serial_number()
        draft = x509.CertificateBuilder((issuer or self).name, self.name, self.key.public_key(), serial, start, end)
        draft = draft.add_extension(x509.BasicConstraints(use == "key_cert_sign", None), critical=True)
        if use:
            uses = {each: each == use for each in _USES.split()}
            draft = draft.add_extension(x509.KeyUsage(**uses, encipher_only=False, decipher_only=False), critical=True)
        if stamps:
            draft = draft.add_extension(
                x509.SubjectKeyIdentifier.from_public_key(self.key.public_key()), critical=False
            )
            draft = draft.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
        self.certificate = draft.sign((issuer or self).key, hashes.SHA256())
        lock = (
            serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else serialization.NoEncryption()
        )
        self.p12, self.pem = (folder / f"{serial:x}{ending}" for ending in (".p12", ".pem"))
        self.p12.write_bytes(pkcs12.serialize_key_and_certificates(b"test", self.key, self.certificate, None, lock))
        self.pem.write_bytes(self.certificate.public_bytes(serialization.Encoding.PEM))


def updated(pdf, edit):
    """The file with an incremental update, as a PDF editor saves one. `edit` gets the writer and the first page."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    page = writer.find_page_for_modification(0)[0]
    writer.mark_update(page)
    writer.update_root()
    edit(writer, page.get_object())
    output = BytesIO()
    writer.write(output)
    return output.getvalue()
