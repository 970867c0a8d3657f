"""Makes and hashes tokens and passwords."""

import hashlib
import hmac
import secrets
import threading
import unicodedata
from datetime import datetime

from sqlalchemy.orm import Session

from db.models import Credential

# Crockford's alphabet: a code can be read from paper, and look-alikes are mended as it is typed.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_MENDED = str.maketrans("OIL", "011", "- ")
_GROUPS = 6
_SCRYPT_COST = (2**14, 8, 5)
# Each hash takes 16 MB, so a crowd of sign-ins must not all run at once.
_hashing = threading.Semaphore(2)


def new_token() -> str:
    """Makes a token of 120 random bits: too many to guess, so a fast hash is enough to store it under."""
    bits = secrets.randbits(20 * _GROUPS)
    letters = "".join(_ALPHABET[bits >> shift & 31] for shift in range(0, 20 * _GROUPS, 5))
    return "-".join(letters[start : start + 4] for start in range(0, len(letters), 4))


def token_digest(token: str) -> str:
    """The hash under which a token is stored, which is the same however the token is typed."""
    return hashlib.sha256(token.strip().upper().translate(_MENDED).encode(errors="replace")).hexdigest()


def issue_token(
    session: Session,
    person_id: int,
    now: datetime,
    *,
    label: str = "",
    expires_at: datetime | None = None,
    parent_id: int | None = None,
) -> str:
    """Gives a person a new token. Only its hash is stored, so it can be shown only now."""
    token = new_token()
    session.add(
        Credential(
            digest=token_digest(token),
            person_id=person_id,
            label=label,
            created_at=now,
            expires_at=expires_at,
            parent_id=parent_id,
        )
    )
    return token


def hash_password(password: str) -> str:
    """The salted scrypt hash under which a password is stored."""
    salt = secrets.token_hex(16)
    return "$".join(["scrypt", *map(str, _SCRYPT_COST), salt, _scrypt(password, salt, *_SCRYPT_COST)])


def password_matches(password: str, stored: str | None) -> bool:
    if stored is None:
        # The same work as for a real account, so that the delay does not tell who has one.
        hash_password(password)
        return False
    _, n, r, p, salt, expected = stored.split("$")
    return hmac.compare_digest(_scrypt(password, salt, int(n), int(r), int(p)), expected)


def _scrypt(password: str, salt: str, n: int, r: int, p: int) -> str:
    secret = unicodedata.normalize("NFKC", password).encode(errors="replace")
    with _hashing:
        return hashlib.scrypt(secret, salt=salt.encode(), n=n, r=r, p=p).hex()
