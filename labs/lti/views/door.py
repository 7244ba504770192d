"""The routes that a platform sends a browser to, and its way to this installation's keys."""

import secrets
from datetime import timedelta
from urllib.parse import urlencode

from django.contrib import auth
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET, require_http_methods

from labs.lti import launches
from labs.lti.addresses import origin_of
from labs.lti.linking import SESSION_KEY
from labs.lti.models import Handshake, Platform
from labs.lti.protocol import claims as c
from labs.lti.protocol.keys import key_set
from labs.lti.protocol.messages import Refused, require_deployment, require_own, verified
from labs.lti.registering import register_dynamically

from .arriving import onward
from .framing import lti_page, opened_to, refusal

HANDSHAKE_LIFE = timedelta(minutes=10)
_LOGIN = (
    "iss",
    "login_hint",
    "target_link_uri",
    "lti_message_hint",
    "client_id",
    "lti_deployment_id",
)
_LONGEST_HINT = 4000


def _cookie(state: str) -> str:
    """One for each launch, so that two tabs do not spoil each other."""
    return f"lti-{state[:12]}"


def _platform(asked: dict[str, str]) -> Platform:
    found = Platform.objects.filter(active=True, issuer=asked.get("iss", ""))
    if "client_id" in asked:
        found = found.filter(client_id=asked["client_id"])
    platforms = list(found)
    if deployment := asked.get("lti_deployment_id"):
        platforms = [each for each in platforms if deployment in each.deployment_ids] or platforms
    if len(platforms) != 1:
        raise Refused(_("This Moodle site is not registered here."))
    if deployment:
        require_deployment(platforms[0], deployment)
    return platforms[0]


@csrf_exempt
@lti_page(framed=True)
@require_http_methods(["GET", "POST"])
def login(request: HttpRequest) -> HttpResponse:
    sent = request.POST or request.GET
    asked = {name: str(sent[name]) for name in _LOGIN if name in sent}
    platform, site = _platform(asked), request.build_absolute_uri("/")
    require_own(asked.get("target_link_uri"), site)
    hints = {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
    if not hints.get("login_hint") or max(map(len, hints.values())) > _LONGEST_HINT:
        raise Refused(_("The launch is incomplete, or is not signed by Moodle."))
    if request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame"):  # there it gets no cookies
        return render(request, "lti/framed.html", {"asked": asked})
    Handshake.objects.filter(created__lt=timezone.now() - HANDSHAKE_LIFE).delete()
    state, nonce = secrets.token_hex(24), secrets.token_hex(24)
    Handshake.objects.create(state=state, nonce=nonce, platform=platform)
    query = {
        **{"scope": "openid", "response_type": "id_token", "response_mode": "form_post"},
        **{"prompt": "none", "client_id": platform.client_id, "state": state, "nonce": nonce},
        "redirect_uri": request.build_absolute_uri(reverse("lti:launch")),
    }
    joint = "&" if "?" in platform.auth_url else "?"
    response = HttpResponseRedirect(platform.auth_url + joint + urlencode(query | hints))
    response.set_cookie(
        _cookie(state),
        state,
        max_age=HANDSHAKE_LIFE,
        path=reverse("lti:launch"),
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


def _spent(state: str) -> Handshake:
    fresh = timezone.now() - HANDSHAKE_LIFE
    rows = Handshake.objects.filter(pk=state, created__gte=fresh, platform__active=True)
    handshake = rows.select_related("platform").first()
    if not (handshake and Handshake.objects.filter(pk=state).delete()[0]):
        raise Refused(_("This launch has been used already, or has expired."))
    return handshake


@csrf_exempt
@lti_page(framed=True)
@sensitive_post_parameters()
def launch(request: HttpRequest) -> HttpResponse:
    state, token = request.POST.get("state", ""), request.POST.get("id_token", "")
    if error := request.POST.get("error"):
        raise Refused(_("Moodle declined the launch: %(error)s.") % {"error": error[:100]})
    if not (state and token):
        raise Refused(_("This address is opened from a course in Moodle."))
    if not Handshake.objects.filter(pk=state).exists():
        raise Refused(_("This launch has been used already, or has expired."))
    if request.COOKIES.get(_cookie(state)) != state:
        # A browser keeps its cookies from another site's POST, and sends them with this site's.
        if "Origin" in request.headers and "again" not in request.POST:
            fields = {"state": state, "id_token": token, "again": "1"}
            return render(request, "lti/onward.html", {"address": request.path, "fields": fields})
        raise Refused(
            _("The launch was begun in another browser, or this one keeps no cookies for LiftLab.")
        )
    handshake = _spent(state)
    claims = verified(handshake.platform, token, handshake.nonce, request.build_absolute_uri("/"))
    member, activity = launches.record(handshake.platform, claims)
    if not (member.person.user_id and member.person.user_id == request.user.pk):
        auth.logout(request)  # whoever used this computer before
    settings = c.part(claims, c.DEEP + "deep_linking_settings")
    kept = ("deep_link_return_url", "data", "accept_multiple")
    request.session[SESSION_KEY] = {
        **{"member": member.pk, "person": member.person_id, "activity": activity and activity.pk},
        "selection": None
        if activity
        else {name: settings[name] for name in kept if name in settings},
        "time": timezone.now().timestamp(),
    }
    response = onward(request)
    response.delete_cookie(_cookie(state), reverse("lti:launch"))
    return response


@lti_page(framed=False)
@require_GET
def jwks(request: HttpRequest) -> HttpResponse:
    return JsonResponse(key_set())


@never_cache
@require_GET
def register(request: HttpRequest) -> HttpResponse:
    """Moodle opens it in a frame. The secret in its address is all the right that it needs."""
    names = ("invitation", "openid_configuration", "registration_token")
    secret, address, token = (request.GET.get(name, "") for name in names)
    try:
        register_dynamically(secret, address, token, request.build_absolute_uri("/"))
        response = render(request, "lti/registered.html")
    except Refused as reason:
        response = refusal(request, reason)
    return opened_to(response, filter(None, [origin_of(address)]), framed=True)
