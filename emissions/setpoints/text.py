"""A set-point sheet as plain text, to print."""

from collections.abc import Iterator
from textwrap import fill

from emissions.setpoints.sheet import SetpointSheet
from emissions.summary import WIDTH, table


def sheet_text(sheet: SetpointSheet) -> str:
    lines = [f"Set points for the {sheet.cycle} cycle ({sheet.edition}; {sheet.clause})", ""]
    if sheet.n_lo_rpm and sheet.n_hi_rpm:
        speeds = f"n_lo {sheet.n_lo_rpm:.0f} min⁻¹, n_hi {sheet.n_hi_rpm:.0f} min⁻¹"
        lines.append(f"  Maximum power {sheet.max_power_kw:.1f} kW, {speeds}")
    for name, speed in sheet.speeds_rpm.items():
        title = f"Speed {name}" if len(name) == 1 else f"{name.capitalize()} speed"
        lines.append(f"  {title}: {speed:.0f} min⁻¹, maximum torque {sheet.max_torque_nm[name]:.1f} N·m")
    lines += ["", *table(list(_modes(sheet)))]
    if sheet.control_points:
        rows = [
            (f"{p['point']}", f"{p['speed_rpm']:.0f}", f"{p['torque_nm']:.1f}", f"{p['power_kw']:.2f}")
            for p in sheet.control_points
        ]
        lines += ["", f"  NOx control points, drawn with seed {sheet.seed}"]
        lines += table([("Point", "min⁻¹", "N·m", "kW"), *rows])
    lines += ["", *(fill(note, WIDTH, initial_indent="  ", subsequent_indent="  ") for note in sheet.notes)]
    return "\n".join(lines).rstrip()


def _modes(sheet: SetpointSheet) -> Iterator[tuple[str, ...]]:
    yield "Mode", "Speed", "Load %", "Weight", "min⁻¹", "±", "N·m", "±", "kW", "Length s"
    for mode in sheet.modes:
        yield (
            str(mode.mode),
            mode.speed_name,
            f"{mode.load_pct:.0f}",
            f"{mode.weight:.3f}",
            f"{mode.speed_rpm:.0f}",
            "declared" if mode.speed_tolerance_rpm is None else f"{mode.speed_tolerance_rpm:g}",
            f"{mode.torque_nm:.1f}",
            "" if mode.torque_tolerance_nm is None else f"{mode.torque_tolerance_nm:.1f}",
            f"{mode.power_kw:.2f}",
            f"{mode.duration_s:.0f}",
        )
