"""A platform whose protocol others wrote: lti1p3platform, with only its storage supplied here."""

import json
from html import escape

from cryptography.hazmat.primitives import serialization as forms
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from .moodle import ROLE
from .server import KEYS, Answer, Site, posting


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, site):
        pem, key = forms.Encoding.PEM, KEYS[0]
        private = key.private_bytes(pem, forms.PrivateFormat.PKCS8, forms.NoEncryption())
        public = key.public_key().public_bytes(pem, forms.PublicFormat.SubjectPublicKeyInfo)
        self._registration = (
            Registration()
            .set_iss(site.url)
            .set_client_id("liftlab")
            .set_deployment_id("main")
            .set_oidc_login_url(f"{site.tool}/lti/login/")
            .set_launch_url(f"{site.tool}/lti/launch/")
            .set_deeplink_launch_url(f"{site.tool}/lti/launch/")
            .set_tool_key_set_url(f"{site.tool}/lti/jwks/")
            .set_platform_private_key(private.decode())
            .set_platform_public_key(public.decode())
        )

    def get_registration_by_params(self, **kwargs):
        return self._registration


class Wrapped(Request):
    def build_metadata(self, asked):
        kind = asked.headers.get("Content-Type", "")
        return {
            **{"method": asked.method, "path": asked.path, "headers": asked.headers},
            **{"get_data": asked.query, "form_data": asked.form, "content_type": kind},
            "json": json.loads(asked.body) if "json" in kind else None,
        }


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return Answer(status=302, headers={"Location": url})


class Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **kwargs):
        return posting(launch_data.pop("launch_url"), launch_data)


class Grades(AssignmentsGradesService):
    find_lineitem = create_lineitem = update_lineitem = delete_lineitem = get_results = None

    def find_lineitems(self, **kwargs):
        return {"content": [], "has_next": False}

    def update_score(self, line_item_id, score):
        self.site.scores.append(score)
        return UpdateScoreStatus.SUCCESS


class Roster(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context(id="course", label="ПТО", title="Подъёмное оборудование")

    def get_member_data_page(self, **kwargs):
        members = [
            {"user_id": user, "name": name, "roles": [ROLE + role]}
            for user, (name, role) in self.site.people.items()
        ]
        return {"content": members, "has_next": False}


class Library(Site):
    def __init__(self, tool):
        super().__init__()
        self.tool, self.people, self.items, self.scores = tool, {}, [], []
        self.configuration = Configuration(site=self)
        self.details = {"issuer": self.url, "client_id": "liftlab", "deployment_id": "main"}
        self.details |= {f"{name}_url": f"{self.url}/{name}" for name in ("auth", "token", "jwks")}

    def _launch(self, asked):
        launch = Launch(Wrapped(asked), self.configuration)
        name, role = self.people[user := asked.form["login_hint"]]
        launch.set_user_data(user, [ROLE + role], name)
        launch.set_launch_context_claim("course", context_title="Подъёмное оборудование")
        launch.set_nrps(f"{self.url}/members")
        if asked.form["lti_message_hint"] == "select":
            launch.set_dl(f"{self.url}/selected")
        else:
            launch.set_resource_link_claim("link", title=self.items[0]["title"])
            launch.set_custom_parameters_claim(self.items[0]["custom"])
            launch.set_ags(f"{self.url}/columns", f"{self.url}/columns/1")
        return launch.lti_launch()

    def _service(self, asked):
        if asked.path == "/members":
            service = Roster(Wrapped(asked), self.configuration, f"{self.url}/members")
            handle = service.handle_get_members
        else:
            service = Grades(Wrapped(asked), self.configuration, f"{self.url}/columns")
            scores = asked.path == "/columns/1/scores"
            handle = service.handle_get_lineitems
            handle = (lambda: service.handle_update_score("1")) if scores else handle
        service.site = self
        made = handle()
        found = made.result or {}
        return Answer(found.get("content", found), made.code)

    def answer(self, asked):
        match asked.path.split("/")[1]:
            case "start":
                login = Login(asked, self.configuration)
                login.set_lti_message_hint(asked.query["hint"])
                return login.initiate_login(asked.query["user"])
            case "auth":
                return self._launch(asked)
            case "jwks":
                return Answer(self.configuration.get_jwks())
            case "token":
                return Answer(self.configuration.get_access_token(asked.form))
            case "selected":
                self.items += self.configuration.validate_deeplinking_resp(asked.form)
                return Answer(f"<p>Added: {escape(self.items[-1]['title'])}</p>")
            case "members" | "columns":
                return self._service(asked)
        return super().answer(asked)
