"""Usage: agreement.py POISE [COUNT [SEED]]

Makes seeded linkages at singular and nearly special poses, and asks about each three ways: exactly,
exactly again when it is moved, scaled, renamed and reordered, and numerically. The answers must
agree, unless one says that it is undecided or may be short. Where the modes are known from the
construction, they must be those. Each design must be still in a simulation.
"""
import collections
import json
import random
import subprocess
import sys
from fractions import Fraction

POISE = sys.argv[1]
COUNT = int(sys.argv[2]) if len(sys.argv) > 2 else 39
SEED = int(sys.argv[3]) if len(sys.argv) > 3 else 0


def pin(first, second, *at):
    return {"type": "revolute", "links": [first, second], "at": list(at)}


def loop(points, crank="crank", tag="", base="ground"):
    """The joints of a four-bar but for its crank's pivot."""
    b, c, d = points
    rod, lever = "rod" + tag, "lever" + tag
    return {"B" + tag: pin(crank, rod, *b), "C" + tag: pin(rod, lever, *c),
            "D" + tag: pin(base, lever, *d)}


def four_bar(b, c, d):
    return {"A": pin("ground", "crank", 0, 0), **loop([b, c, d])}


def flat(rng):
    """A parallelogram with its bars in line, which can open or cross."""
    crank, base = rng.sample(range(1, 13), 2)
    crank *= rng.choice([1, -1])
    return [(crank, 0), (crank + base, 0), (base, 0)]


def dyad(rng, link):
    while True:
        e, f, g = [(rng.randint(-9, 9), rng.randint(-9, 9)) for _ in range(3)]
        if (f[0] - e[0]) * (g[1] - e[1]) != (f[1] - e[1]) * (g[0] - e[0]) and e[1] != 0:
            return {"E": pin(link, "bar", *e), "F": pin("bar", "arm", *f),
                    "G": pin("ground", "arm", *g)}


def crossed(rng):
    """The parallelogram's C, mirrored in the diagonal BD."""
    b, d = (rng.randint(-3, 3), rng.randint(1, 4)), (rng.randint(5, 9), 0)
    u = (d[0] - b[0], -b[1])
    along = Fraction(d[0] * u[0], u[0] ** 2 + u[1] ** 2)
    return [b, (b[0] + 2 * along * u[0] - d[0], b[1] + 2 * along * u[1]), d]


# Each kind returns a model, and how many modes it has if that is known.

def bars_in_line(rng):
    places = rng.sample([*range(-6, 0), *range(1, 7)], 3)
    return {"joints": four_bar(*[(x, 0) for x in places])}, None


def flat_with_dyad(rng):
    link = rng.choice(["rod", "lever"])
    return {"joints": {**four_bar(*flat(rng)), **dyad(rng, link)}}, 2


def flat_loops(rng):
    joints = four_bar(*flat(rng))
    count = rng.choice([2, 2, 3])
    for k in range(1, count):
        joints.update(loop(flat(rng), tag=str(k)))
    return {"joints": joints}, 2 ** count


def flat_in_series(rng):
    b, c, d = flat(rng)
    second = [(x + d[0], y) for x, y in flat(rng)]
    return {"joints": {**four_bar(b, c, d), **loop(second, "lever", "1")}}, 4


def flat_with_rotor(rng):
    ratio = rng.choice([-1, 1]) * rng.choice([Fraction(1, 50), 2, 7, 40, 200, 3000])
    rotor = {"on": "ground", "at": [0, -1], "follows": {rng.choice("AD"): ratio}}
    return {"joints": four_bar(*flat(rng)), "rotors": {"disc": rotor}}, 2


def flat_five_bar(rng):
    b, c, d, e = rng.sample(range(1, 12), 4)
    joints = {"A": pin("ground", "a", 0, 0), "B": pin("a", "b", b, 0), "C": pin("b", "c", c, 0),
              "D": pin("c", "d", d, 0), "E": pin("ground", "d", e, 0)}
    return {"joints": joints}, None


def folded_slider_crank(rng):
    crank = rng.randint(1, 9)
    offset = rng.choice([0, 0, *range(-4, 0)])
    joints = {"A": pin("ground", "crank", 0, 0), "B": pin("crank", "rod", 0, crank),
              "C": pin("rod", "slider", 0, offset),
              "P": {"type": "prismatic", "links": ["ground", "slider"], "at": [0, offset],
                    "axis": [1, 0]}}
    return {"joints": joints}, 2 if offset == 0 else 1


def flat_spherical(rng):
    axes = rng.sample([(1, 0), (0, 1), (1, 1), (1, -1), (3, 4), (4, 3), (4, -3), (5, 12)], 4)
    links = ["ground", "a", "b", "c", "ground"]
    return {"joints": {name: {**pin(links[k], links[k + 1], 0, 0, 0), "axis": [*axes[k], 0]}
                       for k, name in enumerate("ABCD")}}, None


def nearly_special(rng):
    b, c, d = crossed(rng)
    if rng.random() < 0.5:
        c = (b[0] + d[0], b[1])
    miss = Fraction(rng.randint(1, 9), 10 ** rng.choice([3, 4, 5, 6, 11, 12, 14]))
    joints = four_bar(b, (c[0] + miss, c[1]), d)
    if rng.random() < 0.3:
        joints.update(dyad(rng, "lever"))
    return {"joints": joints}, 1


def nearly_flat(rng):
    b, c, d = flat(rng)
    rise = Fraction(rng.randint(1, 9), 10 ** rng.randint(2, 6))
    return {"joints": four_bar((b[0], rise), (c[0], rise), d)}, None


def on_the_way_to_flat(rng):
    b, c, d = crossed(rng)
    if rng.random() < 0.5:
        c = (b[0] + d[0], b[1])
    return {"joints": {**four_bar(b, c, d), **dyad(rng, rng.choice(["rod", "lever"]))}}, 1


def all_but_a_parallelogram(rng):
    """With its bars in line. The two branches meet again only narrowly, or not quite."""
    b, c, d = flat(rng)
    miss = Fraction(rng.randint(1, 9), 10 ** rng.randint(2, 5))
    return {"joints": four_bar(b, c, (d[0] + miss, 0))}, 1


def slow_planet(rng):
    ratio = -1 + Fraction(rng.choice([-1, 1]) * rng.randint(1, 9), 10 ** rng.randint(1, 18))
    joints = {"A": pin("ground", "crank", 0, 0), "B": pin("crank", "planet", rng.randint(1, 5), 1)}
    return {"joints": joints, "gears": {"B": {"A": ratio}}}, 1


KINDS = [bars_in_line, flat_with_dyad, flat_loops, flat_in_series, flat_with_rotor, flat_five_bar,
         folded_slider_crank, flat_spherical, nearly_special, nearly_flat, on_the_way_to_flat,
         all_but_a_parallelogram, slow_planet]


def disguised(model, rng):
    scale = rng.choice([Fraction(1, 1000), Fraction(1, 7), 3, 1000])
    shift = rng.choice([0, 5, 1000, 10 ** 6])
    cos, sin = rng.choice([(Fraction(3, 5), Fraction(4, 5)), (0, 1),
                           (Fraction(-5, 13), Fraction(12, 13))])

    def turned(v):
        return [cos * v[0] - sin * v[1], sin * v[0] + cos * v[1], *v[2:]]

    def renamed(name):
        return name if name == "ground" else "x" + name[::-1]

    def changed(part):
        new = {**part, "at": [scale * x + shift for x in turned(part["at"])]}
        if "axis" in part:
            new["axis"] = turned(part["axis"])
        if "links" in part:
            new["links"] = [renamed(link) for link in part["links"]]
        return new

    result = dict(model)
    for key in {"joints", "rotors"} & set(model):
        result[key] = {name: changed(model[key][name])
                       for name in rng.sample(sorted(model[key]), len(model[key]))}
    return result


def run(verb, model, *options):
    done = subprocess.run([POISE, verb, "-", "--format", "json", *options], capture_output=True,
                          input=json.dumps(model, default=str), text=True, check=False)
    if done.returncode not in (0, 2, 3) or "fault in the program" in done.stderr:
        raise AssertionError(f"{verb} exits with {done.returncode}: {done.stderr}")
    return json.loads(done.stdout) if done.stdout else None


def outlines(answer):
    """A rank counts only beside a verdict: floating point loses what is too small to decide."""
    return [(mode["mobility"], mode["force"]["verdict"], mode["dynamic"]["verdict"],
             "undecided" if mode["dynamic"]["verdict"] == "undecided"
             else (mode["force"]["rank"], mode["dynamic"]["rank"])) for mode in answer["modes"]]


def lacks_a_mode(answer, other):
    """Whether a list that claims to be complete has no match for some mode of another."""
    left = sorted(outlines(answer), key=lambda mode: "undecided" in mode)
    for mode in sorted(outlines(other), key=lambda mode: "undecided" in mode):
        match = next((own for own in left
                      if all(a == b or "undecided" in (a, b) for a, b in zip(own, mode))), None)
        if match is None:
            return answer["complete"] or len(answer["modes"]) >= len(other["modes"])
        left.remove(match)
    return False


def shakes(balance, kind):
    """None if the design has no motion that can be simulated."""
    loads = run("simulate", balance["design"])
    if loads is None:
        return None
    # A folded mode's bearings may carry nothing.
    scale = 10 + sum(each.get("peak") or 0 for each in loads["bearings"].values())
    # The simulator's rounding grows with the largest inertia.
    inertias = [link["inertia"] for link in balance["design"]["links"].values()]
    scale += 1e-7 * max(0 if isinstance(x, list) else float(Fraction(x)) for x in inertias)
    size = max(1, *[abs(float(Fraction(x))) for joint in balance["design"]["joints"].values()
                    for x in joint["at"]])
    moment = loads["shaking_moment"]["peak"] / size if kind == "dynamic" else 0
    return max(loads["shaking_force"]["peak"], moment) > 1e-5 * scale


def faults_of(model, known, rng, counts):
    answers = {"exact": run("classify", model), "disguised": run("classify", disguised(model, rng)),
               "numeric": run("classify", model, "--numeric")}
    for route, answer in answers.items():
        undecided = answer is None or any("undecided" in mode for mode in outlines(answer))
        counts[route, "undecided" if undecided
               else "complete" if answer["complete"] else "may be short"] += 1
    answers = {route: answer for route, answer in answers.items() if answer is not None}
    for route, answer in answers.items():
        if known is not None and answer["complete"] and len(answer["modes"]) != known:
            yield f"the {route} answer has {len(answer['modes'])} modes of {known}"
        for other in answers.values():
            if lacks_a_mode(answer, other):
                yield f"the {route} answer {outlines(answer)} contradicts {outlines(other)}"
    modes = answers["exact"]["modes"] if "exact" in answers else []
    for mode in rng.sample(modes, min(2, len(modes))):
        kind = "dynamic" if "design" in mode["dynamic"] else "force"
        if "design" in mode[kind]:
            found = shakes(mode[kind], kind)
            counts["designs", "not simulated" if found is None else "simulated"] += 1
            if found:
                yield f"the {kind} design of mode {mode['name']} shakes"


def main():
    counts = collections.Counter()
    failed = 0
    for number in range(SEED, SEED + COUNT):
        rng = random.Random(number)
        kind = KINDS[number % len(KINDS)]
        model, known = kind(rng)
        faults = list(faults_of(model, known, rng, counts))
        if faults:
            failed += 1
            print(number, kind.__name__, faults[0], json.dumps(model, default=str), flush=True)
    for (route, outcome), count in sorted(counts.items()):
        print(f"{route}: {count} {outcome}")
    print(f"{COUNT - failed} passed, {failed} failed")
    # Agreement means nothing if the program decides nothing.
    return 1 if failed or counts["exact", "complete"] < 0.7 * COUNT else 0


if __name__ == "__main__":
    sys.exit(main())
