"""Posting the entry page as a browser would."""

from html.parser import HTMLParser

from django.urls import reverse


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.inside, self.select, self.textarea = {}, False, None, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if tag == "form":
            self.inside = given.get("id") == "entry"
        elif not self.inside:
            return
        elif tag == "input" and name and (given.get("type") != "checkbox" or "checked" in given):
            self.values.setdefault(name, []).append(given.get("value") or "")
        elif tag == "select":
            self.select = name
        elif tag == "option" and self.select and ("selected" in given or self.select not in self.values):
            self.values[self.select] = [given["value"]]
        elif tag == "textarea":
            self.textarea, self.values[name] = name, [""]

    def handle_data(self, data):
        if self.textarea:
            self.values[self.textarea][0] += data

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.select = self.textarea = None


def fields_of(response):
    parser = _Fields()
    parser.feed(response.text)
    return parser.values


class Page:
    def __init__(self, client, test):
        self.client, self.url = client, reverse("test-entry", args=[test.pk])
        self.fields = fields_of(client.get(self.url))

    def press(self, button, typed=None):
        response = self.client.post(self.url, self.fields | (typed or {}) | {"do": button})
        if response.status_code != 302:
            self.fields = fields_of(response)
        return response
