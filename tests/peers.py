"""Other solvers, for development only. Each takes a parsed model file and returns displacements, forces, reactions."""

import numpy as np


def _opensees_model(data, system, element="Truss", with_mass=False):
    """Uniform bars, joint loads and supports along the axes."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    for tag, point in enumerate(data["nodes"], 1):
        ops.node(tag, *point)
    materials = {}
    for tag, bar in enumerate(data["bars"], 1):
        if bar["E"] not in materials:
            materials[bar["E"]] = len(materials) + 1
            ops.uniaxialMaterial("Elastic", materials[bar["E"]], bar["E"])
        mass = ("-rho", 1e-12 * bar["density"] * bar["A"], "-cMass", 1) if with_mass else ()
        ops.element(element, tag, bar["nodes"][0] + 1, bar["nodes"][1] + 1, bar["A"], materials[bar["E"]], *mass)
    for support in data["supports"]:
        ops.fix(support["node"] + 1, *(int(any(axis)) for axis in zip(*support["fixed"], strict=True)))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for load in data["loads"]:
        ops.load(load["node"] + 1, *load["force"])
    ops.constraints("Plain")
    ops.numberer("RCM" if system == "BandSPD" else "Plain")
    ops.system(system)
    return ops


def opensees_frequencies(data, count, system="BandSPD"):
    return np.sqrt(_opensees_model(data, system, with_mass=True).eigen(count)) / (2 * np.pi)


def opensees(data, system="BandSPD", large=False):
    ops = _opensees_model(data, system, "corotTruss" if large else "Truss")
    ops.integrator("LoadControl", 1.0)
    if large:
        ops.test("RelativeNormUnbalance", 1e-8, 30)
    ops.algorithm("Newton" if large else "Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    joints = range(1, len(data["nodes"]) + 1)
    forces = [ops.basicForce(tag)[0] for tag in range(1, len(data["bars"]) + 1)]
    return (
        np.array([ops.nodeDisp(tag) for tag in joints]),
        np.array(forces),
        np.array([ops.nodeReaction(tag) for tag in joints]),
    )


def opensees_rigid(data, system="BandSPD"):
    """Rigid joints, and sections alike about both axes."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for tag, point in enumerate(data["nodes"], 1):
        ops.node(tag, *point)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for tag, bar in enumerate(data["bars"], 1):
        figures = (bar[key] for key in ("A", "E", "G", "J", "Iz", "Iy"))
        ops.element("elasticBeamColumn", tag, bar["nodes"][0] + 1, bar["nodes"][1] + 1, *figures, 1)
    for support in data["supports"]:
        ops.fix(support["node"] + 1, 1, 1, 1, 0, 0, 0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for load in data["loads"]:
        ops.load(load["node"] + 1, *load["force"], 0, 0, 0)
    ops.constraints("Plain")
    ops.numberer("RCM" if system == "BandSPD" else "Plain")
    ops.system(system)
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    joints = range(1, len(data["nodes"]) + 1)
    return (
        np.array([ops.nodeDisp(tag)[:3] for tag in joints]),
        np.array([ops.basicForce(tag) for tag in range(1, len(data["bars"]) + 1)])[:, 0],
        np.array([ops.nodeReaction(tag)[:3] for tag in joints]),
    )


def pynite(data):
    """As `opensees`, for pinned supports. Bars are Pynite's axial springs, its cheapest element."""
    from Pynite import FEModel3D

    model = FEModel3D()
    names = [model.add_node(f"N{at}", *point) for at, point in enumerate(data["nodes"])]
    pinned = {support["node"] for support in data["supports"]}
    for at, name in enumerate(names):
        model.def_support(name, *[at in pinned] * 3, True, True, True)
    for at, bar in enumerate(data["bars"]):
        i, j = bar["nodes"]
        length = np.linalg.norm(np.subtract(data["nodes"][i], data["nodes"][j]))
        model.add_spring(f"B{at}", names[i], names[j], bar["E"] * bar["A"] / length)
    for load in data["loads"]:
        for axis, force in zip(("FX", "FY", "FZ"), load["force"], strict=True):
            model.add_node_load(names[load["node"]], axis, force)
    model.analyze_linear(check_stability=False)

    def read(*keys):
        return np.array([[getattr(model.nodes[name], key)["Combo 1"] for key in keys] for name in names])

    forces = np.array([-spring.axial("Combo 1") for spring in model.springs.values()])
    return read("DX", "DY", "DZ"), forces, read("RxnFX", "RxnFY", "RxnFZ")


def disagreement(results, answer):
    """The largest difference, against the largest value of its kind."""
    ours = (results.displacement, results.axial_force, results.reaction)
    return max(np.abs(a - b).max() / np.abs(b).max() for a, b in zip(ours, answer, strict=True))
