"""Time stamps by RFC 3161. Signing uses the network only here, and only for a server that the user names."""

import hashlib
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from calcdoc.support.errors import InputError, Problem
from calcdoc.support.wording import printable, shortened

SECONDS_TO_ANSWER = 20
_LARGEST_ANSWER = 200_000  # bytes


def checked_address(url: str, typed_as: str = "--timestamp") -> str:
    try:
        parts = urlsplit(url)
        is_usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_usable = False
    if not is_usable or not url.isascii() or not url.isprintable() or " " in url:
        message = "needs the address of a time stamp server, which begins with http:// or https://"
    elif "@" in parts.netloc:
        message = "cannot take a name or a password in the address; use a server that needs none"
    else:
        return url
    raise InputError([Problem(message, key=typed_as)])


def refusal(url: str, what: str) -> InputError:
    message = f"the time stamp server {what}. Nothing was signed; try again, or name another server"
    return InputError([Problem(message, shortened(url))])


def time_stamper(url: str) -> Any:
    """pyHanko's own client would follow a redirect to a server that the user did not name."""
    from asn1crypto.parser import parse
    from asn1crypto.tsp import PKIStatusInfo, TimeStampResp
    from pyhanko.sign.timestamps import TimeStamper, TimestampRequestError

    class Stamper(TimeStamper):
        async def async_request_tsa_response(self, req: Any) -> Any:
            answer = _post(url, req.dump())
            status = PKIStatusInfo.load(parse(answer)[4]).native  # read apart, since a refusal has no token after it
            if status["status"] not in ("granted", "granted_with_mods"):  # RFC 3161, 2.4.2
                why = [status["status"], *(status["fail_info"] or ()), *(status["status_string"] or ())]
                raise TimestampRequestError(", ".join(map(str, why)))
            response = TimeStampResp.load(answer)
            response["status"] = {"status": "granted"}  # the only status that pyHanko takes; the token is checked later
            return response

        async def async_dummy_response(self, md_algorithm: Any) -> Any:
            """A token to measure. pyHanko's own fails on one that names its certificate by the key's identifier."""
            return await self.async_timestamp(hashlib.new(md_algorithm).digest(), md_algorithm)

        async def async_timestamp(self, message_digest: Any, md_algorithm: Any) -> Any:
            try:
                token = await super().async_timestamp(message_digest, md_algorithm)
                if not token["content"]["certificates"].native:
                    raise ValueError
            except TimestampRequestError as error:
                raise refusal(url, f"gave no time stamp ({printable(str(error))[:200]})") from None
            except (ValueError, TypeError, KeyError, AttributeError):
                raise refusal(url, "answered with something other than a time stamp for this request") from None
            return token

    return Stamper()  # type: ignore[no-untyped-call]


class _NoRedirect(HTTPRedirectHandler):
    def redirect_request(self, *_: Any, **__: Any) -> None:
        return None


def _post(url: str, query: bytes) -> bytes:
    request = Request(url, query, {"Content-Type": "application/timestamp-query"})
    try:
        with build_opener(_NoRedirect).open(request, timeout=SECONDS_TO_ANSWER) as answer:
            return bytes(answer.read(_LARGEST_ANSWER))
    except HTTPError as error:
        moved = ", a redirect, which is not followed" if 300 <= error.code < 400 else ""
        raise refusal(url, f"answered with HTTP status {error.code}{moved}") from None
    except (OSError, HTTPException, UnicodeError) as error:
        raise refusal(url, f"did not answer ({printable(str(getattr(error, 'reason', error)))[:200]})") from None
