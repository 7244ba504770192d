import gc
import os
import sys

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from .configuration.translations import compile_stale
from .running.lanes import in_lanes

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "labs.site.settings")
compile_stale()
application = get_wsgi_application()
served = in_lanes(application)  # what `serve` runs

# Import every view before the server forks, so that the processes share the memory. All of it
# lives for good, and a collector that kept walking it would stall a request each time.
get_resolver().url_patterns  # noqa: B018
gc.collect()
gc.freeze()
# The caches hold much that lives long, and a request makes few cycles.
gc.set_threshold(5000, 20, 100)

# A thread that has waited for the database, perhaps with its lock, gets the interpreter back soon.
sys.setswitchinterval(0.001)
