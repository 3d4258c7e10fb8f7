"""Invented certificates, and PAdES signatures made with them."""

from datetime import UTC, datetime
from io import BytesIO

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

PERIOD = datetime(2020, 1, 1, tzinfo=UTC), datetime(2099, 1, 1, tzinfo=UTC)


class Authority:
    def __init__(self, name="Raíz de prueba"):
        self._key, self._name = ec.generate_private_key(ec.SECP256R1()), _name(name)
        self.root = self._issue(self._name, self._key, True).public_bytes(
            serialization.Encoding.PEM
        )

    def _issue(self, subject, key, is_root):
        usage = x509.KeyUsage(True, True, False, False, False, is_root, is_root, False, False)
        builder = x509.CertificateBuilder(
            self._name, subject, key.public_key(), 1 + is_root, *PERIOD
        )
        builder = builder.add_extension(x509.BasicConstraints(is_root, None), True)
        return builder.add_extension(usage, True).sign(self._key, hashes.SHA256())

    def signed(self, pdf, field="Actuario"):
        """A field of another name is added, unseen."""
        key = ec.generate_private_key(ec.SECP256R1())
        certificate = self._issue(_name("Firmante de prueba"), key, False)
        bundle = pkcs12.serialize_key_and_certificates(
            b"p", key, certificate, None, serialization.NoEncryption()
        )
        return signers.sign_pdf(
            IncrementalPdfFileWriter(BytesIO(pdf)),
            signers.PdfSignatureMetadata(field_name=field, subfilter=fields.SigSeedSubFilter.PADES),
            signers.SimpleSigner.load_pkcs12_data(bundle, []),
            existing_fields_only=field == "Actuario",
        ).getvalue()


def _name(text):
    return x509.Name.from_rfc4514_string(f"CN={text}")
