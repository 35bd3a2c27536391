"""Runs as a process of its own, without Django, and turns an uploaded PDF or picture into plain pages."""
