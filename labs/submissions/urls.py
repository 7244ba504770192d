from django.urls import path

from .attachments import views as files
from .grading.views import reopening
from .versions.views import pages, reports, submit, waiting
from .views import home, worksheet
from .worksheet.views import autosave

WORD = {"word": True}

urlpatterns = [
    path("", home.home, name="home"),
    path("labs/<int:pk>/", worksheet.worksheet, name="lab"),
    path("labs/<int:pk>/save/", autosave.autosave, name="autosave"),
    path("labs/<int:pk>/preview.pdf", reports.preview, name="preview"),
    path("labs/<int:pk>/preview.docx", reports.preview, WORD, name="preview-docx"),
    path("labs/<int:pk>/submit/", submit.submit, name="submit"),
    path("labs/<int:pk>/reopen/", reopening.reopen, name="reopen"),
    path("courses/<int:pk>/report.pdf", reports.bound_report, name="bound-report"),
    path("courses/<int:pk>/report.docx", reports.bound_report, WORD, name="bound-report-docx"),
    path("versions/<uuid:pk>/", pages.version, name="version"),
    path("versions/<uuid:pk>/report.pdf", reports.report, name="report"),
    path("versions/<uuid:pk>/report.docx", reports.report, WORD, name="report-docx"),
    path("printout/", waiting.printout, name="printout"),
    path("printout/file", waiting.printout, {"file": True}, name="printout-file"),
    path("v/<str:code>/", pages.version_by_code, name="version-by-code"),
    path("attachments/<uuid:pk>/", files.attachment, name="attachment"),
    path("attachments/<uuid:pk>/picture.jpg", files.picture, name="picture"),
    path("materials/<slug:digest>/", files.material, name="material"),
]
