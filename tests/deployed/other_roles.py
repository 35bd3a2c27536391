"""A check for Schemathesis. Making up a request costs more than answering it, so each is sent in every role."""

import os

import requests
import schemathesis

_session = requests.Session()
_session.trust_env = False


@schemathesis.check
def no_server_error_in_other_roles(context, response, case):
    for number, token in enumerate(os.environ["OTHER_TOKENS"].split(), 1):
        request = response.request.copy()
        request.headers["Authorization"] = f"Bearer {token}"
        answer = _session.send(request, allow_redirects=False, timeout=60)
        assert answer.status_code < 500, f"{answer.status_code} with token {number}"
