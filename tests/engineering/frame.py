"""A rectangular member as a PyNite frame, with a load case for each piece of load. N and mm."""

from itertools import pairwise

import numpy as np
from Pynite import FEModel3D

COUPLES = 8


class Frame:
    def __init__(self, member):
        self.member, self.model = member, FEModel3D()
        self._effects = {}
        span, support, section = member["span"], member["support"], member["section"]
        self.cantilever = support["type"] == "cantilever"
        self.start, self.end = -support.get("overhang", 0), span + support.get("right_overhang", 0)
        self.area = section["width"] * section["depth"]
        self.inertia = self.area * section["depth"] ** 2 / 12
        self.nodes = sorted({self.start, 0, span, self.end})
        self._build()
        self.pieces = self._load()
        self._uniform("self-weight", self.start, self.end, self.area * 24e-6)
        (self._strands if member["system"] == "pre-tensioned" else self._cables)()
        for case in self.model.load_cases:
            self.model.add_load_combo(case, {case: 1})
        self.model.analyze_linear(check_stability=False, sparse=False)

    def _build(self):
        model = self.model
        model.add_material("concrete", self.member["concrete"]["Ec"], 1e4, 0.2, 0)
        model.add_section("section", self.area, self.inertia, self.inertia, self.inertia)
        for x in self.nodes:
            model.add_node(str(x), x, 0, 0)
        for a, b in pairwise(self.nodes):
            model.add_member(str(a), str(a), str(b), "concrete", "section")
        model.def_support("0", True, True, True, True, True, self.cantilever)
        if not self.cantilever:
            model.def_support(str(self.member["span"]), False, True, True)

    def _element(self, x):
        """The name of the element at x, and the distance along it."""
        start = max(node for node in self.nodes[:-1] if node <= x)
        return str(start), x - start

    def _uniform(self, case, start, end, load):
        for a, b in pairwise(self.nodes):
            if (low := max(a, start)) < (high := min(b, end)):
                self.model.add_member_dist_load(str(a), "Fy", -load, -load, low - a, high - a, case)

    def _point(self, case, x, size, kind="Fy"):
        """A downward force, or a couple that makes the member sag to its right."""
        name, offset = self._element(x)
        self.model.add_member_pt_load(name, kind, -size, offset, case)

    def _load(self):
        """Each piece's dead and live load, as multiples of its case."""
        loads, pieces = self.member["loads"], {}
        uniform = {"dead": loads["dead"] + self.area * 24e-6, "live": loads["live"]}
        lengths = [uniform | {"from": a, "to": b} for a, b in pairwise(self.nodes)]
        patches = [
            patch | {"from": max(a, patch["from"]), "to": min(b, patch["to"])}
            for patch in loads["patches"]
            for a, b in pairwise(self.nodes)
            if max(a, patch["from"]) < min(b, patch["to"])
        ]
        for number, load in enumerate([*lengths, *patches, *loads["points"]]):
            pieces[case := f"piece {number}"] = load["dead"], load["live"]
            if "at" in load:
                self._point(case, load["at"], 1000)
            else:
                self._uniform(case, load["from"], load["to"], 1)
        return pieces

    def _groups(self):
        """With the force for 1 MPa, and the eccentricities at the vertex and at the ends."""
        centroid = self.member["section"]["depth"] / 2
        for tendon in self.member["tendons"]:
            depths = tendon["depth"], tendon.get("end_depth", tendon["depth"])
            yield tendon, tendon["count"] * tendon["area"], *(depth - centroid for depth in depths)

    def _cables(self):
        """The loads that a parabola puts on the concrete: along it, and at its anchorages."""
        vertex = 0 if self.cantilever else self.member["span"] / 2
        for _, force, middle, end in self._groups():
            for tip in [self.end] if self.cantilever else [self.start, self.end]:
                reach = abs(tip - vertex)
                lift = 2 * force * (middle - end) / reach
                self._uniform("prestress", *sorted((vertex, tip)), -lift / reach)
                self._point("prestress", tip, lift)
                self._point("prestress", tip, force * end * np.sign(tip - vertex), "Mz")

    def _strands(self):
        """Bond brings each group's couple in evenly, over its transmission length."""
        for tendon, force, eccentricity, _ in self._groups():
            length = self.member["transmission"]
            for step in range(COUPLES):
                inwards = tendon["debonded"] + length * (step + 0.5) / COUPLES
                self._point(
                    "prestress", self.start + inwards, -force * eccentricity / COUPLES, "Mz"
                )
                self._point("prestress", self.end - inwards, force * eccentricity / COUPLES, "Mz")

    def effect(self, kind, case, xs):
        """Sagging moment, shear or downward deflection at each x."""
        if (key := (kind, case, *xs)) not in self._effects:
            self._effects[key] = self._effect(kind, case, xs)
        return self._effects[key].copy()

    def _effect(self, kind, case, xs):
        direction = {"moment": "Mz", "shear": "Fy", "deflection": "dy"}[kind]
        found = [self._element(min(max(x, self.start), self.end - 1e-6)) for x in xs]
        members = self.model.members
        return -np.array([getattr(members[name], kind)(direction, at, case) for name, at in found])
