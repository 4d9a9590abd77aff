"""A member and its parts: the one declaration of the built-in fields.

To add a field, add its line here and run `python3 run.py docs`. That rewrites
`checker/model/derived.py`, from which validation, the schema and the template are drawn.
"""

from typing import Literal

from checker import limits
from checker.model import declaring as f
from checker.model.declaring import Amount, Count, Items, Loops, Numbers, Part, Points, Records

_PER_CENT = r"%|per ?cent"


class Support(Part):
    type: Literal["simple", "fixed", "cantilever", "continuous"] | None = f.choice(
        "How the member is supported", simply_supported="simple"
    )
    left: Literal["simple", "fixed"] | None = f.choice(
        "The left end of a continuous member; simple unless it says so", pinned="simple"
    )
    right: Literal["simple", "fixed"] | None = f.choice(
        "The right end of a continuous member; simple unless it says so", pinned="simple"
    )
    overhang: Amount = f.length("a", 10, 10_000, "Length beyond a simple support", zero=True)
    right_overhang: Amount = f.length("ar", 10, 10_000, "Length beyond the right one", zero=True)
    fixity_length: Amount = f.length("Lf", 10, 10_000, "Length built in at a fixed end", zero=True)
    restraint_spacing: Amount = f.length("Lr", 300, 150_000, "Distance between lateral restraints")
    held_down: bool | None = f.flag("Whether the supports are held down against uplift")
    lateral: Literal["restrained", "free"] | None = f.choice(
        "Whether a floor restrains the member sideways, once it is in place"
    )


class Voids(Part):
    count: Count = f.count("nv", 1, 50, "Voids across the full width")
    diameter: Amount = f.length("φv", 15, 3000, "Diameter of a round void")
    width: Amount = f.length("bvoid", 15, 3000, "Width of a round-ended void")
    height: Amount = f.length("hvoid", 15, 3000, "Height of a round-ended void")
    top: Amount = f.length(
        "tvoid", 10, 3000, "Concrete above the voids, if they are not at mid-depth"
    )


class Layer(Part):
    depth: Amount = f.length("hl", 3, 10_000, "Thickness of the layer")
    top: Amount = f.length("bl,t", 15, 20_000, "Width of concrete at its top")
    bottom: Amount = f.length("bl,b", 15, 20_000, "Width of concrete at its bottom")


class Section(Part):
    shape: (
        Literal[
            "rectangle",
            "tee",
            "inverted-tee",
            "i",
            "box",
            "double-tee",
            "hollow-core",
            "layers",
            "l",
            "outline",
        ]
        | None
    ) = f.choice("Shape of the section", rectangular="rectangle")
    width: Amount = f.length("b", 25, 20_000, "Width at the top")
    depth: Amount = f.length("h", 25, 10_000, "Overall depth, without any topping")
    web_width: Amount = f.length("tw", 15, 5000, "Width of each web; of all, in hollow-core")
    flange_thickness: Amount = f.length("tf", 15, 3000, "Thickness of the top flange")
    bottom_width: Amount = f.length("bb", 25, 20_000, "Width of the bottom flange")
    bottom_thickness: Amount = f.length("tb", 15, 3000, "Thickness of the bottom flange")
    voids: Voids | None = None
    area: Amount = f.number("Acat", 5000, 3e6, "Catalogue area of a plank", unit="mm2", step=100)
    second_moment: Amount = f.number(
        "Icat", 1e6, 3e11, "Catalogue second moment of a plank", unit="mm4", step=1e5
    )
    centroid_height: Amount = f.length(
        "yb,cat", 15, 1000, "Catalogue height of a plank's centroid above its soffit", step=0.1
    )
    cut_width: Amount = f.length("bcut", 100, 20_000, "Width that a plank is ripped to")
    jointed_weight: Amount = f.number(
        "gj", 0.5, 25, "Weight of planks with their joints filled", unit="kN/m2", step=0.01
    )
    layers: Items[Layer] = f.items("layer", "Slices of the section, from the top down")
    outline: Points = f.lengths(
        "points", "outline", -20_000, 20_000, "Corners of the section in turn, as across and down"
    )
    holes: Loops = f.lengths("loops", "holes", -20_000, 20_000, "Corners of each hole in it")


class Concrete(Part):
    fck: Amount = f.grade("fck", "Characteristic strength, cube or cylinder as the code has it")
    fcu: Amount = f.alias_of("fck")
    fci: Amount = f.grade("fci", "Strength at transfer")
    fcui: Amount = f.alias_of("fci")
    density: Amount = f.number("γ", 12, 40, "Unit weight", unit="kN/m3", step=0.1)
    Ec: Amount = f.stress("Ec", 8000, 70_000, "Elastic modulus of the concrete", step=100)
    creep: Amount = f.number("θ", 0, 6, "Creep coefficient", step=0.1)
    aggregate: Amount = f.length("hagg", 4, 63, "Greatest size of the aggregate")
    cement: Literal["S", "N", "R"] | None = f.choice("Class of cement: slow, normal or rapid")


class Ordinate(Part):
    at: Amount = f.place("xp", "Position of the point")
    depth: Amount = f.length("dp", 8, 10_000, "Depth of the cable's centre from the top face")
    height: Amount = f.height_of("depth")


class ProfilePoint(Ordinate):
    reverse: Amount = f.length(
        "lr", 50, 75_000, "From the point to the inflection on each side of it", zero=True
    )


class Tendon(Part):
    type: (
        Literal["plain-wire", "indented-wire", "crimped-wire", "strand", "drawn-strand", "bar"]
        | None
    ) = f.choice("Kind of tendon")
    count: Count = f.count("n", 1, 2000, "Number of wires, strands or bars")
    diameter: Amount = f.length("φ", 1.5, 80, "Nominal diameter of one", step=0.1)
    area: Amount = f.number("ap", 1.5, 20_000, "Area of one", unit="mm2", step=0.1)
    depth: Amount = f.length("dp", 8, 10_000, "Depth from the top face, at mid-span")
    height: Amount = f.height_of("depth")
    end_depth: Amount = f.length("dpe", 8, 10_000, "Depth from the top face, at the ends")
    end_height: Amount = f.height_of("end_depth")
    right_end_depth: Amount = f.length("dpe,r", 8, 10_000, "That at the right end, if it differs")
    right_end_height: Amount = f.height_of("right_end_depth")
    profile: Records[ProfilePoint] = f.records(
        "point",
        "A cable's ends and its high and low points, with parabolas between",
        needs=("at", "depth"),
        most=limits.PROFILE_POINTS,
        example="0, 300; 4800, 480; 12000, 80, 1200",
    )
    ordinates: Records[Ordinate] = f.records(
        "point",
        "A cable's depths from a drawing, with a smooth curve through them",
        needs=("at", "depth"),
        most=limits.PROFILE_POINTS,
        example="0, 300; 1000, 365; 2000, 420",
    )
    duct_diameter: Amount = f.length(
        "φdt", 10, 400, "Width of the ducts in one web", zero=True, optional=True
    )
    duct_height: Amount = f.length("hdt,s", 10, 400, "Height of one duct, if flat", optional=True)
    debonded: Amount = f.length(
        "ldb", 50, 30_000, "Length debonded at each end", zero=True, optional=True
    )
    hold_down: Amount = f.length("lhd", 100, 75_000, "End face to a hold-down", optional=True)
    spacing: Amount = f.length("sp", 5, 5000, "Centres across the width")
    across: Numbers = f.lengths(
        "numbers", "zp", 5, 20_000, "From the left edge to each, or to the centre of the group"
    )
    ribbed: bool | None = f.flag("Whether a prestressing bar is ribbed")
    stage: Count = f.count("kg", 1, 100, "Stage of stressing, from 1", prefix="Stage")


class Stage(Part):
    age: Amount = f.number(
        "tk", 0.25, 1000, "Age at the stage, in days", step=0.5, suffix="d|days?"
    )
    fci: Amount = f.grade("fci,k", "Strength at the stage, cube or cylinder as the code has it")
    fcui: Amount = f.alias_of("fci")
    topping: bool | None = f.flag("Whether the topping has hardened by then")


class Prestress(Part):
    fpk: Amount = f.stress("fpk", 700, 2600, "Tensile strength of the tendons")
    fpu: Amount = f.alias_of("fpk")
    fp01k: Amount = f.stress("fp0.1k", 500, 2600, "0.1 % proof stress of the tendons")
    fpj: Amount = f.stress("fpj", 200, 2600, "Tendon stress at jacking")
    fpi: Amount = f.stress("fpi", 200, 2600, "Tendon stress after transfer")
    fpe: Amount = f.stress("fpe", 200, 2600, "Effective tendon stress, after all losses")
    Ep: Amount = f.stress("Ep", 140_000, 230_000, "Elastic modulus of the tendons", step=1000)
    spread: bool | None = f.flag("Whether the tendons are spread close to the tension face")


class Losses(Part):
    age: Amount = f.number("t0", 0.25, 1000, "Age at transfer, in days", step=0.5, suffix="d|days?")
    relaxation: Amount = f.number(
        "ρ1000", 0.5, 15, "Relaxation at 1000 hours, in per cent", step=0.1, suffix=_PER_CENT
    )
    relaxation_class: Count = f.count(
        "relaxation class",
        1,
        3,
        "Relaxation class of the steel: 1 is normal, 2 is low, 3 is bar",
        prefix="Class",
    )
    humidity: Amount = f.number("RH", 15, 100, "Relative humidity, in per cent", suffix=_PER_CENT)
    shrinkage: Amount = f.number("εsh", 1e-5, 2e-3, "Shrinkage strain", step=1e-5, zero=True)
    friction: Amount = f.number("μ", 0.01, 0.8, "Friction in the duct", step=0.01, zero=True)
    wobble: Amount = f.number("K", 1e-4, 0.03, "Wobble", unit="1/m", step=1e-4, zero=True)
    slip: Amount = f.length(
        "Δs", 0.5, 30, "Slip at the anchorage", step=0.5, zero=True, optional=True
    )
    bed_length: Amount = f.length(
        "Lbed", 2000, 300_000, "Length of the casting bed, for its slip (EN 1992)", optional=True
    )
    curing_temperature: Amount = f.number(
        "Tmax", 5, 90, "Greatest temperature of heat curing, in °C (EN 1992)", optional=True
    )
    stressed_from: Literal["left", "right", "both"] | None = f.choice("The end that is jacked")
    stages: Count = f.count("nst", 1, 500, "Number of cables stressed in turn")


class Bar(Part):
    type: Literal["deformed", "plain"] | None = f.choice("Surface of the bars")
    count: Count = f.count("ns", 1, 500, "Number of bars")
    diameter: Amount = f.length("φs", 3, 60, "Bar diameter")
    depth: Amount = f.length("ds", 8, 10_000, "Depth from the top face")
    height: Amount = f.height_of("depth")
    fy: Amount = f.yield_strength("fy", "Yield strength of the bars")


class ShearLinks(Part):
    diameter: Amount = f.length("φsv", 3, 40, "Bar diameter of the shear links")
    legs: Count = f.count("legs", 0, 40, "Legs of one shear link; 0 if there are no links")
    spacing: Amount = f.length("sv", 20, 3000, "Spacing of the shear links")
    fy: Amount = f.yield_strength("fy", "Yield strength of the shear links")
    closed: bool | None = f.flag("Whether the shear links are closed")


class ShearZone(Part):
    length: Amount = f.length("lz", 50, 75_000, "Length of the zone", step=10)
    diameter: Amount = f.length("φz", 3, 40, "Bar diameter of its links")
    legs: Count = f.count("legs,z", 1, 40, "Legs of one of its links")
    spacing: Amount = f.length("sz", 20, 3000, "Spacing of its links")
    fy: Amount = f.yield_strength("fy,z", "Yield strength of its links")


class SideBars(Part):
    diameter: Amount = f.length("φsf", 3, 40, "Diameter of the bars on each side face")
    spacing: Amount = f.length("ssf", 20, 3000, "Their spacing, down the face")


class LedgeLinks(Part):
    diameter: Amount = f.length("φL", 3, 40, "Bar diameter of the links round the ledges")
    spacing: Amount = f.length("sL", 20, 3000, "Spacing of the links round the ledges")
    fy: Amount = f.yield_strength("fy,L", "Yield strength of the links round the ledges")


class AreaLoad(Part):
    dead: Amount = f.action("gk,a", "kN/m2", 0, 200, "Dead load on an area")
    live: Amount = f.action("qk,a", "kN/m2", 0, 200, "Live load on an area")
    width: Amount = f.length("bL", 100, 30_000, "Width that the area loads act on", step=10)


class PointLoad(Part):
    at: Amount = f.place("xP", "Position of the load")
    dead: Amount = f.action("Gk", "kN", 0, 20_000, "Dead point load")
    live: Amount = f.action("Qk", "kN", 0, 20_000, "Live point load")


class PatchLoad(Part):
    from_: Amount = f.place("xw1", "Start of the patch")
    to: Amount = f.place("xw2", "End of the patch")
    dead: Amount = f.action("gk,w", "kN/m", 0, 2000, "Dead load on the patch")
    live: Amount = f.action("qk,w", "kN/m", 0, 2000, "Live load on the patch")


class Axle(Part):
    load: Amount = f.action("Qa", "kN", 1, 2000, "Load on the whole axle")
    gap: Amount = f.length("sa", 200, 50_000, "Distance behind the axle before")


class Vehicle(Part):
    axles: Records[Axle] = f.records(
        "axle",
        "Axles, from the front",
        needs=("load",),
        most=limits.AXLES,
        example="120; 170, 1520",
    )
    impact: Amount = f.number("φveh", 1, 3, "Factor on the axle loads for impact")
    share: Amount = f.number("ksh", 0.01, 4, "Share of each axle that this member carries")


class Loads(Part):
    dead: Amount = f.action("gk", "kN/m", 0, 1000, "Uniform dead load besides self-weight")
    live: Amount = f.action("qk", "kN/m", 0, 1000, "Uniform live load")
    category: Literal["A", "B", "C", "D", "E", "F", "G", "H"] | None = f.choice(
        "Category of the live load, for its lasting share"
    )
    construction: Amount = f.action(
        "qk,c", "kN/m2", 0, 50, "Construction load on the bare unit, with the wet topping"
    )
    eccentricity: Amount = f.length(
        "eq", 5, 5000, "Centre line of the web to the superimposed loads", zero=True
    )
    on_ledge: bool | None = f.flag("Whether the superimposed loads sit on the ledges")
    area: AreaLoad | None = None
    points: Items[PointLoad] = f.items(
        "point_load", "Point loads", name="point_loads", absent_is_empty=True
    )
    patches: Items[PatchLoad] = f.items(
        "patch_load", "Loads on part of the length", name="patch_loads", absent_is_empty=True
    )
    vehicles: Items[Vehicle] = f.items(
        "vehicle", "Vehicles, which cross one at a time", name="vehicles", absent_is_empty=True
    )


class Actions(Part):
    Mu: Amount = f.moment("Mu", "Factored moment")
    Vu: Amount = f.action("Vu", "kN", -5e4, 5e4, "Factored shear")
    Tu: Amount = f.action("Tu", "kNm", -1e5, 1e5, "Factored torsion")
    Ms: Amount = f.moment("Ms,g", "Unfactored moment, with self-weight")


class EnvelopeRow(Part):
    at: Amount = f.place("xE", "Position of the row")
    Mu: Amount = f.moment("Mu,E", "Greatest factored moment")
    Mu_min: Amount = f.moment("Mu,min,E", "Least factored moment")
    Vu: Amount = f.action("Vu,E", "kN", -5e4, 5e4, "Greatest factored shear")
    Ms: Amount = f.moment("Ms,E", "Greatest service moment")
    Ms_min: Amount = f.moment("Ms,min,E", "Least service moment")
    Md: Amount = f.moment("Md,E", "Service moment from self-weight and dead load alone")
    Mg: Amount = f.moment("Mg,E", "Self-weight moment at transfer")
    Mp: Amount = f.moment("Mp,E", "Secondary moment after losses")


class EndBlock(Part):
    width: Amount = f.length("be", 25, 20_000, "Width of the end block")
    depth: Amount = f.length("he", 25, 10_000, "Depth of the end block")
    length: Amount = f.length(
        "le", 50, 20_000, "Length from each end face over which the web is this wide", step=10
    )
    taper: Amount = f.length(
        "lt,e", 10, 20_000, "Further length in which it tapers to the web", zero=True, step=10
    )


class Approval(Part):
    name: str | None = f.text("The anchorage's technical approval, such as its ETA number")
    fci: Amount = f.grade(
        "fci,a",
        "Least strength at stressing that the approval asks, cube or cylinder as the code has it",
        optional=True,
    )
    fcui: Amount = f.alias_of("fci")
    edge: Amount = f.length(
        "ae", 20, 3000, "Least distance that it asks from the centre to an edge", optional=True
    )
    centres: Amount = f.length(
        "ac", 30, 5000, "Least distance that it asks between centres", optional=True
    )


class Anchorage(Part):
    force: Amount = f.number("Po", 1, 30_000, "Jacking force", unit="kN")
    width: Amount = f.length("bp", 15, 2000, "Width of the plate")
    depth: Amount = f.length("hp", 15, 2000, "Depth of the plate")
    diameter: Amount = f.length("φp", 15, 2000, "Diameter of a round plate")
    duct_diameter: Amount = f.length(
        "φd", 10, 400, "Diameter of the duct", zero=True, optional=True
    )
    x: Amount = f.length("xpl", 8, 20_000, "Centre of the plate, from the left")
    y: Amount = f.length("ypl", 8, 10_000, "Centre of the plate, from the top")
    stage: Count = f.count("ka", 1, 100, "Stage at which it is stressed", prefix="Stage")
    approval: Approval | None = None


class EndLinks(Part):
    diameter: Amount = f.length("φl", 3, 50, "Bar diameter of the links")
    legs: Count = f.count("legs", 1, 40, "Legs of one link, in each direction")
    count: Count = f.count("nl", 0, 200, "Number of links")
    first: Amount = f.length("x1", 5, 20_000, "End face to the first link", zero=True)
    spacing: Amount = f.length("s", 10, 3000, "Spacing of the links")


class EndZone(Part):
    fy: Amount = f.yield_strength("fy", "Yield strength of the end-zone links")
    allowable_stress: Amount = f.stress("fs", 50, 500, "Link stress in a pre-tensioned end zone")
    links: Items[EndLinks] = f.items("link", "End-zone links, around each anchorage")
    group_links: Items[EndLinks] = f.items("group_link", "Links around the whole group")


class Hangers(Part):
    count: Count = f.count("nh", 1, 100, "Hanger links at one dapped end")
    legs: Count = f.count("legs,h", 1, 40, "Legs of one hanger, in all the webs together")
    diameter: Amount = f.length("φh", 3, 40, "Bar diameter of the hangers")
    centre: Amount = f.length("ch", 10, 2000, "The dap's face to the centre of the hangers")
    fy: Amount = f.yield_strength("fy,h", "Yield strength of the hangers")


class Ties(Part):
    count: Count = f.count("nt", 1, 100, "Level bars in the nib, in all the webs together")
    diameter: Amount = f.length("φt", 3, 60, "Bar diameter of the ties")
    depth: Amount = f.length("dn", 20, 10_000, "Depth of the ties from the top face")
    fy: Amount = f.yield_strength("fy,t", "Yield strength of the ties")


class Dap(Part):
    height: Amount = f.length("hdap", 10, 5000, "Height of the cut, from the soffit")
    length: Amount = f.length("ldap", 20, 3000, "Length of the cut, from the end face")
    ends: Literal["both", "left", "right"] | None = f.choice("The ends that are dapped")
    horizontal: Amount = f.action("Hu", "kN", 0, 20_000, "Factored horizontal force on the nib")
    hangers: Hangers | Literal["none"] | None = f.may_be_none(count=0)
    ties: Ties | Literal["none"] | None = f.may_be_none(count=0)


class Topping(Part):
    width: Amount = f.length("bt", 25, 20_000, "Effective width of the topping")
    depth: Amount = f.length("ht", 15, 1000, "Thickness of the topping")
    fck: Amount = f.grade("fck,t", "Strength of the topping")
    fcu: Amount = f.alias_of("fck")
    propped: bool | None = f.flag("Whether the member is propped under the wet topping")
    surface: Literal["as-cast", "rough", "washed"] | None = f.choice(
        "Top surface of the precast unit"
    )
    links: bool | None = f.flag("Whether the shear links are anchored in the topping")
    shrinkage: Amount = f.number(
        "εds",
        1e-5,
        2e-3,
        "Shrinkage of the topping beyond that of the precast member",
        step=1e-5,
        zero=True,
    )


class Bearing(Part):
    length: Amount = f.length("lb", 10, 3000, "Length of the bearing, along the span")
    width: Amount = f.length("bbr", 20, 20_000, "Width of the bearing")
    type: Literal["dry", "bedded", "steel-plate"] | None = f.choice("What the member bears through")
    support: Literal["steel", "precast", "in-situ", "masonry"] | None = f.choice("What it bears on")
    support_fck: Amount = f.grade("fck,s", "Strength of the support")
    support_fcu: Amount = f.alias_of("support_fck")
    isolated: bool | None = f.flag("Whether the member has no other path for its load")


class Durability(Part):
    exposure: (
        Literal[
            "mild",
            "moderate",
            "severe",
            "very-severe",
            "extreme",
            "aggressive",
            "X0",
            "XC1",
            "XC2",
            "XC3",
            "XC4",
            "XD1",
            "XD2",
            "XD3",
            "XS1",
            "XS2",
            "XS3",
        ]
        | None
    ) = f.choice("Exposure, by the code's own name")
    cover: Amount = f.length("cdur", 10, 150, "Cover that the code asks for that exposure")
    life: Amount = f.number(
        "life",
        5,
        100,
        "Design life in years, where the code's cover depends on it",
        suffix="y|yrs?|years?",
    )
    quality_control: bool | None = f.flag("Whether the concrete has special quality control")
    fire: Amount = f.number(
        "R", 0.25, 6, "Fire resistance, in hours", step=0.5, suffix="h|hrs?|hours?"
    )


class Handling(Part):
    lift_at: Amount = f.length("al", 10, 30_000, "End face to each lifting point", zero=True)
    impact: Amount = f.number("ki", 1, 5, "Factor on self-weight for impact", step=0.05)
    fck: Amount = f.grade("fck,h", "Strength when it is lifted")
    fcu: Amount = f.alias_of("fck")


class Opening(Part):
    at: Amount = f.place("xo", "Centre of the opening")
    length: Amount = f.length("lo", 10, 20_000, "Size of the opening along the member")
    width: Amount = f.length("bo,1", 10, 20_000, "Size of the opening across the member")
    strands_cut: Count = f.count("ncut", 0, 2000, "Strands that it cuts, taken from the lowest")
    through: Literal["depth", "web"] | None = f.choice(
        "Whether it passes down through the depth (the default), or through a web"
    )


class Ring(Part):
    diameter: Amount = f.length("D", 200, 200_000, "Inside diameter of a ring")
    thickness: Amount = f.length("t", 20, 2000, "Wall thickness of a ring")
    height: Amount = f.length("H", 10, 50_000, "Length of wall that the listed tendons prestress")
    pressure: Amount = f.stress("p", 0.001, 10, "Working internal pressure", step=0.001, zero=True)
    residual_compression: Amount = f.stress("fres", 0, 20, "Compression to remain", step=0.1)


class Member(Part):
    """One member, as a file would give it. `checker.check` validates it."""

    id: str | None = f.text("The member's mark, unique in a run")
    code: str | None = f.text("Design code and edition, such as IS1343:2012")
    kind: Literal["beam", "ring", "other"] | None = f.choice(
        "A beam (the default); a ring: a tank wall or pipe; or other, which is outside the rules",
        pile="other",
        pole="other",
        column="other",
        wall="other",
    )
    element: Literal["beam", "slab", "lintel", "joist"] | None = f.choice(
        "A beam, a slab (as a hollow-core section is), or a lintel or joist of minor importance"
    )
    system: Literal["pre-tensioned", "post-tensioned"] | None = f.choice(
        "How the member is prestressed"
    )
    bond: Literal["bonded", "unbonded"] | None = f.choice(
        "Bond of the tendons; pre-tensioned implies bonded"
    )
    class_: Count = f.count("class", 1, 3, "Serviceability class (IS type)", prefix="Class|Type")
    crack_width: Amount = f.length("w", 0.1, 0.4, "Design crack width", step=0.1)
    release: Literal["gradual", "sudden"] | None = f.choice(
        "How pre-tensioned tendons are released"
    )
    bond_condition: Literal["good", "poor"] | None = f.choice(
        "Bond condition of pre-tensioned tendons"
    )
    span: Amount = f.length("L", 300, 150_000, "Effective span", step=10)
    spans: Numbers = f.lengths(
        "numbers", "Ln", 300, 150_000, "Each span of a continuous member, from the left"
    )
    length: Amount = f.length(
        "Lo", 300, 170_000, "Overall length; with bearing.length it gives the span", step=10
    )
    support: Support | None = None
    section: Section | None = None
    openings: Items[Opening] = f.items(
        "opening", "Openings, and notches at the ends", absent_is_empty=True
    )
    concrete: Concrete | None = None
    cover: Amount = f.length("c", 8, 300, "Least cover to the steel")
    tendons: Items[Tendon] = f.items("tendon", "Groups of like tendons at one depth")
    prestress: Prestress | None = None
    stressing: Items[Stage] = f.items(
        "stage", "Stages in which the cables are stressed", name="stages", absent_is_empty=True
    )
    losses: Losses | None = None
    reinforcement: Items[Bar] = f.items(
        "bar", "Longitudinal untensioned bars", absent_is_empty=True
    )
    shear_links: ShearLinks | Literal["none"] | None = f.may_be_none(legs=0)
    shear_zones: Items[ShearZone] = f.items(
        "shear_zone", "Links from each support inwards", absent_is_empty=True
    )
    side_bars: SideBars | None = None
    ledge_links: LedgeLinks | None = None
    loads: Loads | None = None
    actions: Actions | None = None
    envelope: Items[EnvelopeRow] = f.items("envelope_row", "Moments and shears from an analysis")
    end_block: EndBlock | None = None
    anchorages: Items[Anchorage] = f.items("anchorage", "Anchorage plates on the end face")
    end_zone: EndZone | None = None
    topping: Topping | Literal["none"] | None = f.may_be_none()
    bearing: Bearing | None = None
    dap: Dap | None = None
    durability: Durability | None = None
    handling: Handling | None = None
    finishes: Literal["brittle", "flexible", "none"] | None = f.choice(
        "Finishes that deflection could damage"
    )
    ring: Ring | None = None
