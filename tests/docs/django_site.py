"""Serves the Django recipe from the folder that is given, and prints its port."""

import sys
from decimal import Decimal
from wsgiref.simple_server import WSGIRequestHandler

from django.conf import settings
from django.core.servers.basehttp import ThreadedWSGIServer
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.static import serve

folder = sys.argv[1]
sys.path.insert(0, folder)
settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    LANGUAGE_CODE="de",
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    ROOT_URLCONF=__name__,
    SECRET_KEY="only for this test",
    STATIC_URL="/static/",
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [folder]}],
    USE_THOUSAND_SEPARATOR=True,
)
application = get_wsgi_application()

from recipe import OrderForm


def order(request):
    initial = {name: Decimal(text) for name, text in request.GET.items()}
    form = OrderForm(request.POST or None, initial=initial)
    if form.is_valid():
        return HttpResponse(f"<output>{form.cleaned_data['price'].normalize():f}</output>")
    return render(request, "order.html", {"form": form})


urlpatterns = [
    path("", order),
    path("static/spinbutton/<path:path>", serve, {"document_root": folder}),
]


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


server = ThreadedWSGIServer(("127.0.0.1", 0), QuietHandler)
server.set_app(application)
print(server.server_port, flush=True)
server.serve_forever()
