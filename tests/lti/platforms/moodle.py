"""A strict platform with Moodle's addresses and habits. It shares no code with the tool."""

import json
import re
import secrets
import time
from datetime import datetime

import jwt
import requests
from jwt.algorithms import RSAAlgorithm

from .server import KEYS, Answer, Site, posting

SPEC = "https://purl.imsglobal.org/spec"
LTI, DEEP = f"{SPEC}/lti/claim/", f"{SPEC}/lti-dl/claim/"
SCORE, COLUMNS = f"{SPEC}/lti-ags/scope/score", f"{SPEC}/lti-ags/scope/lineitem.readonly"
ROSTER = f"{SPEC}/lti-nrps/scope/contextmembership.readonly"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
HINT = '{"cmid":%s,"launchid":"ltilaunch1_7 &+/="}'
PAGE = 2  # members


class Moodle(Site):
    client_id, deployment = "Kq3xVb7", "1"

    def __init__(self, tool):
        super().__init__()
        self.tool = tool  # its address
        self.tool_keys = None  # if they are pasted, and not fetched
        self.key, self.course = 0, "2"
        self.scopes = [SCORE, COLUMNS, ROSTER]
        self.people, self.items, self.grades, self.stamps = {}, {}, {}, {}
        self.tokens, self.spent, self.registered = {}, set(), None

    @property
    def details(self):
        """What "View configuration details" shows."""
        names = {"auth_url": "auth", "token_url": "token", "jwks_url": "certs"}
        addresses = {name: f"{self.url}/mod/lti/{file}.php" for name, file in names.items()}
        own = {"issuer": self.url, "client_id": self.client_id, "deployment_id": self.deployment}
        return own | addresses

    def enrol(self, user, surname, name, role="Learner", patronymic=""):
        self.people[user] = {"family_name": surname, "given_name": name}
        self.people[user] |= {"roles": [role], "patronymic": patronymic}

    def add(self, work, maximum=100, title="Подъёмники"):
        item = str(len(self.items) + 1)
        self.items[item] = {"title": title, "work": work, "maximum": maximum}
        return item

    def service(self, path):
        return f"{self.url}/mod/lti/services.php/{self.course}/{path}?type_id=1"

    def login_fields(self, user, item):
        return {
            "iss": self.url,
            "target_link_uri": f"{self.tool}/lti/launch/",
            "login_hint": user,
            "lti_message_hint": HINT % (item or 0),
            "client_id": self.client_id,
            "lti_deployment_id": self.deployment,
        }

    def claims(self, asked):
        """For an authentication request, which is checked as Moodle's auth.php checks it."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post"}
        fixed |= {"prompt": "none", "client_id": self.client_id}
        assert asked.items() >= (fixed | {"redirect_uri": f"{self.tool}/lti/launch/"}).items()
        item = str(json.loads(asked["lti_message_hint"])["cmid"])
        assert asked["lti_message_hint"] == HINT % item
        person, now = self.people[asked["login_hint"]], int(time.time())
        custom = {"patronymic": person["patronymic"]}
        grades = {"scope": [each for each in self.scopes if each != ROSTER]}
        grades["lineitems"] = self.service("lineitems")
        claims = {
            **{"iss": self.url, "aud": self.client_id, "iat": now, "exp": now + 60},
            **{"nonce": asked["nonce"], "sub": asked["login_hint"]},
            **{name: person[name] for name in ("family_name", "given_name")},
            LTI + "version": "1.3.0",
            LTI + "deployment_id": self.deployment,
            LTI + "target_link_uri": asked["redirect_uri"],
            LTI + "roles": [role if "#" in role else ROLE + role for role in person["roles"]],
            LTI + "context": {"id": self.course, "label": "ПТО", "title": "Подъёмное оборудование"},
            LTI + "custom": custom,
        }
        if found := self.items.get(item):
            claims[LTI + "message_type"] = "LtiResourceLinkRequest"
            claims[LTI + "resource_link"] = {"id": item, "title": found["title"]}
            custom |= {"work": found["work"]} if found["work"] else {}
            grades["lineitem"] = self.service(f"lineitems/{item}/lineitem")
        else:
            claims[LTI + "message_type"] = "LtiDeepLinkingRequest"
            claims[DEEP + "deep_linking_settings"] = {
                "accept_types": ["ltiResourceLink"],
                "accept_multiple": True,
                "deep_link_return_url": f"{self.url}/mod/lti/contentitem_return.php?sesskey=x",
                "data": "opaque <data>",
            }
        if grades["scope"]:
            claims[f"{SPEC}/lti-ags/claim/endpoint"] = grades
        if ROSTER in self.scopes:
            roster = {"context_memberships_url": self.service("memberships")}
            claims[f"{SPEC}/lti-nrps/claim/namesroleservice"] = roster
        return claims

    def sign(self, claims):
        return jwt.encode(claims, KEYS[self.key], "RS256", {"kid": f"key-{self.key}"})

    def _from_tool(self, token, audience):
        keys = self.tool_keys or requests.get(f"{self.tool}/lti/jwks/", timeout=20).json()
        key = jwt.PyJWKSet.from_dict(keys)[jwt.get_unverified_header(token)["kid"]]
        required = {"require": ["exp", "iat", "jti"]}
        claims = jwt.decode(
            token, key, ["RS256"], required, audience=audience, issuer=self.client_id
        )
        assert claims["jti"] not in self.spent
        self.spent.add(claims["jti"])
        return claims

    def answer(self, asked):
        if found := re.match(r"/mod/lti/services.php/(\w+)/(.+)", asked.path):
            assert asked.query["type_id"] == "1"
            scope = self.tokens.get(asked.headers["Authorization"].removeprefix("Bearer "))
            return self._service(asked, scope, found[2]) if scope else Answer(status=401)
        name = asked.path.removeprefix("/mod/lti/").removesuffix(".php").replace("-", "_")
        return getattr(self, f"page_{name}", super().answer)(asked)

    def _service(self, asked, scope, path):
        if path == "memberships":
            assert (scope, "membershipcontainer" in asked.headers["Accept"]) == (ROSTER, True)
            start = int(asked.query.get("from", 0))
            members = [
                {"user_id": user, "status": "Active"} | person | {"patronymic": None}
                for user, person in self.people.items()
            ]
            link = {"Link": f'<{self.service(path)}&from={start + PAGE}>; rel="next"'}
            more = start + PAGE < len(members)
            return Answer({"members": members[start:][:PAGE]}, headers=link if more else {})
        if path == "lineitems":
            assert scope == COLUMNS
            return Answer(
                [
                    {"id": self.service(f"lineitems/{item}/lineitem"), "resourceLinkId": item}
                    | {"label": found["title"], "resourceId": found["work"]}
                    for item, found in self.items.items()
                ]
            )
        kind = "application/vnd.ims.lis.v1.score+json"
        assert (scope, asked.headers["Content-Type"]) == (SCORE, kind)
        item = re.fullmatch(r"lineitems/(\d+)/lineitem/scores", path)[1]
        return self._score(item, json.loads(asked.body))

    def _score(self, item, score):
        if (user := score["userId"]) not in self.people:
            return Answer(status=400)
        stamp = datetime.fromisoformat(score["timestamp"])
        assert stamp.tzinfo and score["activityProgress"]
        if int(stamp.timestamp()) <= self.stamps.get((item, user), 0):
            return Answer(status=409)
        self.stamps[item, user] = int(stamp.timestamp())
        if score["gradingProgress"] == "FullyGraded":
            share = score["scoreGiven"] / score["scoreMaximum"]
            self.grades[item, user] = round(share * self.items[item]["maximum"], 2)
        else:
            self.grades.pop((item, user), None)
        return Answer()

    def page_certs(self, asked):
        numbers = RSAAlgorithm.to_jwk(KEYS[self.key].public_key(), as_dict=True)
        return Answer({"keys": [numbers | {"kid": f"key-{self.key}", "alg": "RS256"}]})

    def page_token(self, asked):
        form = asked.form
        assert form["grant_type"] == "client_credentials"
        assert form["client_assertion_type"].endswith("client-assertion-type:jwt-bearer")
        claims = self._from_tool(form["client_assertion"], self.details["token_url"])
        assert claims["sub"] == self.client_id and form["scope"] in self.scopes
        self.tokens[token := secrets.token_hex()] = form["scope"]
        return Answer({"access_token": token, "token_type": "Bearer", "expires_in": 3600})

    def page_launch(self, asked):
        fields = self.login_fields(asked.query["user"], asked.query.get("id"))
        return posting(f"{self.tool}/lti/login/", fields)

    def page_view(self, asked):
        """Moodle's default container, and its dialogs."""
        return Answer(f'<iframe src="{asked.query["src"]}" width="340" height="400"></iframe>')

    def page_auth(self, asked):
        fields = {"id_token": self.sign(self.claims(asked.form)), "state": asked.form["state"]}
        return posting(asked.form["redirect_uri"], fields)

    def page_contentitem_return(self, asked):
        claims = self._from_tool(asked.form["JWT"], self.url)
        assert claims[LTI + "message_type"] == "LtiDeepLinkingResponse"
        assert claims[LTI + "deployment_id"] == self.deployment
        assert (claims[DEEP + "data"], asked.query["sesskey"]) == ("opaque <data>", "x")
        for item in claims[DEEP + "content_items"]:
            assert (item["type"], item["url"]) == ("ltiResourceLink", f"{self.tool}/lti/launch/")
            self.add(item["custom"]["work"], item["lineItem"]["scoreMaximum"], item["title"])
        return Answer("<p>Added</p>")

    def page_openid_configuration(self, asked):
        told = self.details
        return Answer(
            {
                "issuer": self.url,
                "registration_endpoint": f"{self.url}/mod/lti/openid-registration.php",
                "authorization_endpoint": told["auth_url"],
                "token_endpoint": told["token_url"],
                "jwks_uri": told["jwks_url"],
            }
        )

    def page_openid_registration(self, asked):
        told, own = json.loads(asked.body), f"{SPEC}/lti-tool-configuration"
        assert asked.headers["Authorization"] == "Bearer a-registration-token"
        assert "implicit" in told["grant_types"] and "id_token" in told["response_types"]
        assert told["token_endpoint_auth_method"] == "private_key_jwt"
        assert told[own]["target_link_uri"].split("/")[2] == told[own]["domain"]
        self.registered, self.scopes = told, told["scope"].split()
        return Answer(told | {"client_id": self.client_id, own: {"deployment_id": self.deployment}})
