"""`{% load drafts %}`: what a draft still needs."""

from django import template

from approvals.editing.gaps import grouped

register = template.Library()
register.filter("by_section", grouped)
