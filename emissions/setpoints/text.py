"""A set-point sheet as plain text, to print."""

from collections.abc import Iterator
from textwrap import fill

from emissions.language import gettext as _
from emissions.setpoints.sheet import SetpointSheet
from emissions.summary import WIDTH, table


def sheet_text(sheet: SetpointSheet) -> str:
    lines = [
        _("Set points for the {cycle} cycle ({edition}; {clause})").format(
            cycle=sheet.cycle, edition=sheet.edition, clause=sheet.clause
        ),
        "",
    ]
    if sheet.n_lo_rpm and sheet.n_hi_rpm:
        lines.append(
            "  "
            + _("Maximum power {max_power_kw:.1f} kW, n_lo {n_lo_rpm:.0f} min⁻¹, n_hi {n_hi_rpm:.0f} min⁻¹").format(
                max_power_kw=sheet.max_power_kw, n_lo_rpm=sheet.n_lo_rpm, n_hi_rpm=sheet.n_hi_rpm
            )
        )
    titles = {"rated": _("Rated speed"), "test": _("100 % speed"), "intermediate": _("Intermediate speed")}
    for name, speed in sheet.speeds_rpm.items():
        title, torque = titles.get(name) or _("Speed {name}").format(name=name), sheet.max_torque_nm[name]
        lines.append(
            "  "
            + _("{title}: {speed:.0f} min⁻¹, maximum torque {torque:.1f} N·m").format(
                title=title, speed=speed, torque=torque
            )
        )
    if sheet.modes:
        lines += ["", *table(list(_modes(sheet)))]
    if sheet.control_points:
        rows = [
            (f"{p['point']}", f"{p['speed_rpm']:.0f}", f"{p['torque_nm']:.1f}", f"{p['power_kw']:.2f}")
            for p in sheet.control_points
        ]
        lines += ["", "  " + _("Control points, drawn with seed {seed}").format(seed=sheet.seed)]
        lines += table([(_("Point"), "min⁻¹", "N·m", "kW"), *rows])
    lines += ["", *(fill(note, WIDTH, initial_indent="  ", subsequent_indent="  ") for note in sheet.notes)]
    return "\n".join(lines).rstrip()


def _modes(sheet: SetpointSheet) -> Iterator[tuple[str, ...]]:
    yield _("Mode"), _("Speed"), _("Load %"), _("Weight"), "min⁻¹", "±", "N·m", "±", "kW", _("Length s")
    for mode in sheet.modes:
        is_ramped = mode.weight is None
        undecided = "" if is_ramped else _("declared")
        yield (
            str(mode.mode),
            mode.speed_name,
            f"{mode.load_pct:.0f}",
            "" if is_ramped else f"{mode.weight:.3f}",
            f"{mode.speed_rpm:.0f}",
            undecided if mode.speed_tolerance_rpm is None else f"{mode.speed_tolerance_rpm:.4g}",
            f"{mode.torque_nm:.1f}",
            "" if mode.torque_tolerance_nm is None else f"{mode.torque_tolerance_nm:.1f}",
            f"{mode.power_kw:.2f}",
            f"{mode.duration_s:.0f}",
        )
