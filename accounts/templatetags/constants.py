"""Django's `translate`, `static` and `url` tags, which work out only once what is the same on every page."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django import template
from django.template import defaulttags
from django.template.base import FilterExpression, Parser, Token
from django.templatetags import i18n, static
from django.urls import get_script_prefix
from django.utils.translation import get_language

from ledger.addresses import address

register = template.Library()


class _Once(template.Node):
    child_nodelists = ()

    def __init__(self, node: template.Node, setting: Callable[[], object]) -> None:
        self.node, self.setting = node, setting
        self.texts: dict[object, str] = {}

    def render(self, context: template.Context) -> str:
        if (key := (self.setting(), context.autoescape)) not in self.texts:
            self.texts[key] = self.node.render(context)
        return self.texts[key]


class _Address(template.Node):
    child_nodelists = ()

    def __init__(self, node: Any) -> None:
        self.node = node

    def render(self, context: template.Context) -> str:
        node = self.node
        values = [each.resolve(context) for each in node.args]
        if all(isinstance(each, UUID) for each in values):
            return address(node.view_name.var, *values)
        return str(node.render(context))


def _is_literal(expression: FilterExpression) -> bool:
    return not expression.filters and (isinstance(expression.var, str) or expression.var.literal is not None)


@register.tag
def translate(parser: Parser, token: Token) -> template.Node:
    node: Any = i18n.do_translate(parser, token)
    is_constant = _is_literal(node.filter_expression) and not (node.asvar or node.message_context)
    return _Once(node, get_language) if is_constant else node


@register.tag("static")
def static_file(parser: Parser, token: Token) -> template.Node:
    node: Any = static.do_static(parser, token)
    return _Once(node, get_script_prefix) if _is_literal(node.path) and not node.varname else node


@register.tag
def url(parser: Parser, token: Token) -> template.Node:
    node: Any = defaulttags.url(parser, token)
    is_plain = isinstance(node.view_name.var, str) and not (node.view_name.filters or node.kwargs or node.asvar)
    return _Address(node) if is_plain else node
