from emissions.calibration.judging import judge

R96 = ("R96/00", "R96/00-S1", "R96/02")
R49 = "R49/04"
DIRECTIVE = "88/77/EEC"
STAGE_V = "2016/1628"
WORST_FIRST = ("fail", "warning", "pass")


def verdicts(kind, check, readings):
    """Under the editions before Stage V, whose thresholds have their own tests."""
    found = judge(kind, check, readings)
    return {edition: outcome["verdict"] for edition, outcome in found.items() if edition != STAGE_V}


def status(kind, check, readings, edition, finding):
    found = [each["status"] for each in judge(kind, check, readings)[edition]["findings"] if each["id"] == finding]
    return min(found, key=WORST_FIRST.index, default=None)


def figure(kind, check, readings, name, edition=R49):
    return judge(kind, check, readings)[edition]["figures"][name]["value"]


def ceiling(limit, step=0.001):
    """Just below, on and just above a highest permitted value."""
    return [(limit - step, "pass"), (limit, "pass"), (limit + step, "fail")]


def floor(limit, step=0.001):
    return [(limit - step, "fail"), (limit, "pass"), (limit + step, "pass")]


def both_ways(limit, step=0.001):
    return ceiling(limit, step) + floor(-limit, step)
