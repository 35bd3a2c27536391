"""Steady-state cycles: R96's 8-mode and 5-mode, the Directive's 13-mode and R49's ESC."""
