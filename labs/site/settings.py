"""docs/deployment.md lists the environment variables that these are read from."""

from datetime import timedelta
from pathlib import Path

from .configuration import environment
from .configuration.version import version

ROOT = Path(__file__).resolve().parents[2]
_PACKAGED = ROOT / "labs/site/resources"  # templates, static files, fixtures and docs in a wheel
IS_CHECKOUT = not _PACKAGED.is_dir()
RESOURCES = ROOT if IS_CHECKOUT else _PACKAGED
DATA_DIR = environment.data_folder(ROOT if IS_CHECKOUT else None)
VERSION = version()
WEB_PROCESSES = environment.web_processes()

SECRET_KEY = environment.secret_key(DATA_DIR)
DEBUG = False
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
if _public := environment.public_address():
    ALLOWED_HOSTS.append(_public.netloc.removesuffix(f":{_public.port}"))
    CSRF_TRUSTED_ORIGINS = [_public.geturl()]
if _public and _public.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT, SECURE_SSL_HOST = True, _public.netloc
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
ROOT_URLCONF = "labs.site.urls"
WSGI_APPLICATION = "labs.site.wsgi.application"

INSTALLED_APPS = [
    "labs.site",
    "calculations",
    "labs.people",
    "labs.works",
    "labs.variants",
    "labs.reports",
    "labs.submissions",
    "labs.desk",
    "labs.authors",
    "labs.lti",
    "labs.desk.admin_config.DeskAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "bootstrap",
    "crispy_forms",
    "crispy_bootstrap5",
    "django_tasks",
    "django_tasks_db",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "labs.site.middleware.policy.content_security_policy",
    "labs.site.middleware.overload.shed_saves",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "labs.site.middleware.unstorable.UnstorableMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "labs.site.middleware.language.LanguageMiddleware",
    "labs.site.middleware.hosts.HostMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "labs.site.middleware.time_zone.InstitutionTime",
    "labs.site.middleware.refusals.RefusalMiddleware",
    "axes.middleware.AxesMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCES / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]
CRISPY_ALLOWED_TEMPLATE_PACKS = ["bootstrap5"]
CRISPY_TEMPLATE_PACK = "bootstrap5"

DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
FIXTURE_DIRS = [RESOURCES / "fixtures"]
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
WORKER_PROBE = "labs.site.running.worker.is_at_work"

AUTH_USER_MODEL = "people.User"
SESSION_ENGINE = "labs.people.sessions"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
PASSWORD_HASHERS = ["labs.site.configuration.security.Argon2Hasher"]
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "labs.people.throttling.AccessCodeBackend",
    "labs.people.sessions.PasswordBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]  # it asks for locking by address too
AXES_HANDLER = "labs.people.throttling.Attempts"
AXES_USERNAME_CALLABLE = "labs.people.throttling.account_of"
AXES_LOCKOUT_CALLABLE = "labs.people.throttling.locked_out"
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = AXES_VERBOSE = False
# Kept out of its log and its table. A password is sometimes typed into the login's field.
AXES_SENSITIVE_PARAMETERS = ["username", "login", "code", "again", "csrfmiddlewaretoken"]
AXES_SENSITIVE_PARAMETERS += ["old_password", "new_password1", "new_password2"]
LOGIN_URL = "login"
ACCESS_CODE_DAYS = 60
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"

LANGUAGE_CODE = "ru"
LANGUAGES = [("ru", "Русский"), ("uk", "Українська"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
# Each package keeps the translations of its own code and templates.
LOCALE_PATHS = sorted((ROOT / "labs").glob("**/locale"))
TIME_ZONE = "Europe/Moscow"
USE_TZ = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [RESOURCES / "static"]
# Serving from the source folders spares every installation a collectstatic step.
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = environment.files_folder(DATA_DIR)
STORAGES = {
    "default": environment.storage(),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
FILE_UPLOAD_HANDLERS = [
    "labs.submissions.attachments.uploads.LimitingHandler",
    "django.core.files.uploadhandler.MemoryFileUploadHandler",
    "labs.submissions.attachments.uploads.SpoolingHandler",
]
# The handler above counts the files, and keeps the rest of the form; Django would drop it all.
DATA_UPLOAD_MAX_NUMBER_FILES = None
# A worksheet sends each written answer twice: as typed, and as it was stored.
DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000  # a group's page has eight for each of up to 1,000 students
CSRF_FAILURE_VIEW = "labs.submissions.worksheet.views.rescue.csrf_failure"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    # Only the project's own level follows the setting: libraries' debug output holds what is typed.
    "loggers": {"labs": {"level": environment.log_level()}, "fontTools": {"level": "ERROR"}},
}
