"""What commits 6e4e831 and c6508fd released. Lines may be added here for a later release, and never changed."""

FUNCTIONS = {
    "make_truss": "sources, label=None, **options",
    "make_layout": "kind='Pratt', *, document=None, label=None, **options",
    "make_bars": "truss, references=None, *, profile=None, material=None, face=None, label=None, **options",
    "make_support": "truss, references=None, fixed=None, *, roller=None, guide=None, gap=None, label=None, **options",
    "make_load": "truss, references=None, force=None, *, label=None, **options",
    "make_self_weight": "truss, *, label=None, **options",
    "make_combination": "truss, label, factors, **options",
    "get_references": "obj",
    "set_references": "obj, references",
    "get_results": "truss, name=None",
    "get_checks": "truss",
    "import_model": "path, document=None",
    "export_model": "truss, path",
    "export_csv": "truss, path, table='bars', case=None",
    "make_spreadsheet": "truss, table='bars', case=''",
    "export_report": "truss, path, working=False",
    "size_sections": "truss, families=None, each_bar=False, apply=True, progress=None",
    "size_areas": "truss, stress=None, displacement=None, min_area=0, each_bar=False, apply=True, progress=None",
    "sweep": "truss, parameter, values, progress=None",
    "examples.open_example": "name",
    "core.solve": "model",
    "core.Model.from_dict": "data",
    "core.Model.from_file": "path",
    "core.Model.to_dict": "self",
    "core.Results.along": "self, bar, at",
    "core.Results.extremes": "self, quantity",
}
RESULTS = """nodes displacement reaction applied_load gap_nodes gap_closed bars length axial_force stress strain
    elongation strain_energy mass slack stiffness_error name max_displacement total_strain_energy external_work
    potential_energy indeterminacy equilibrium_error notes warnings cases combinations envelope matrices"""
ALONG = "force stress strain displacement"
EXTREMES = "least greatest governing least_at greatest_at"
ENVELOPE = "max_displacement force stress strain"
RANGE = "least greatest governing least_in greatest_in governing_in"
MATRICES = "bar_stiffness stiffness load reduced_stiffness reduced_load reduced_displacement basis imposed"
CHECKS = "utilisation mode combination fails unchecked deflection passed summary"
SIZING = "mass_before mass_after apply changes"
CHANGE = "name before after utilisation_before utilisation_after"
SWEEP = "unit apply points"
POINT = "value solved mass deflection utilisation passed status"
PRINTED = """nodes bars length gap_nodes indeterminacy name displacement reaction axial_force stress strain elongation
    strain_energy slack gap_closed max_displacement total_strain_energy external_work potential_energy
    equilibrium_error notes warnings cases combinations envelope"""
PRINTED_SIZES = "areas mass volume warnings"
PROXIES = "Truss Bars Support Load Combination Layout Network"
VIEW_PROVIDERS = "TrussView ItemView LinesView"
EXAMPLES = "bridge roof space_grid braced_frame three_bar_truss stepped_bar tapered_bar distributed_load gap"
COMMANDS = """New Layout Bars Support Load SelfWeight Combination Results Deformed Animate Size Sweep Report Spreadsheet
    Csv Import Export Examples"""
VIEW_PROPERTIES = """ColourBy Case DeformationScale Animate TextSize Values Extremes Deformed Reactions Loads Supports
    JointNumbers BarNumbers Legend Summary"""
COLOURINGS = ["Force", "Stress", "Strain", "Displacement", "Strain energy", "Utilisation", "Bar set"]
EVERY_KEY = {
    "version": 1,
    "nodes": [[0, 0, 0], [8000, 0, 0], [4000, 3000, 0]],
    "bars": [
        {"nodes": [0, 1], "E": 2e5, "A": [100, 90], "taper": "diameter", "divisions": 2, "behaviour": "tension"},
        {"nodes": [0, 2], "E": [2e5, 1e5], "A": 100, "density": 7850, "alpha": 1e-5, "perimeter": [40, 30]},
        {"nodes": [2, 1], "E": 2e5, "A": 100, "q": [0.1, 0.2], "dT": 5, "misfit": 1, "group": "legs"},
    ],
    "supports": [
        {"node": 0, "fixed": [[1, 0, 0], [0, 1, 0]], "displacement": [0, -1, 0], "case": "Snow"},
        {"node": 1, "fixed": [], "springs": [1, 0, 0], "gap": {"direction": [0, -1, 0], "clearance": 1}},
    ],
    "loads": [
        {"node": 2, "force": [0, -12000, 0]},
        {"bar": 1, "q": 0.1, "body_force": 1e-5, "traction": 1e-4, "dT": 1, "misfit": 1, "case": "Snow"},
        {"bar": 2, "line": [0, -1, 0], "projected": True, "case": "Snow"},
        {"gravity": [0, -9810, 0], "case": "Snow"},
    ],
    "gravity": [0, -9810, 0],
    "combinations": {"ULS": {"Main": 1.35, "Snow": 1.5}},
    "limits": {"stress": 200, "displacement": 50, "min_area": 1},
    "groups": {"legs": {"tension": 250, "compression": 80}},
}

FUNCTIONS |= {
    "make_code_combinations": "truss, code, kinds",
    "make_mass": "truss, joints=None, mass=50, *, label=None, **options",
    "make_sideways": "truss, joints=None, *, label=None, **options",
    "make_traffic": "truss, lane_joints=None, *, preset=None, label=None, **options",
    "make_solids": "truss, join_runs=False, *, label=None",
    "get_buckling": "truss, name=None, count=3, progress=None",
    "get_limit": "truss, name=None, progress=None",
    "get_modes": "truss, count=6, progress=None",
    "convert_to_sketch": "truss",
    "optimise": "truss, bounds, stress=None, *, displacement=None, min_area=0, families=None, each_bar=None, "
    "progress=None, on_trial=None",
    "core.solve": "model, large=False, progress=None",
    "core.buckle": "model, count=1, case=None, progress=None",
    "core.limit": "model, case=None, progress=None",
    "core.modes": "model, count=6, mass='consistent', loaded=False, mass_case=None, progress=None",
}
CHECKS += " assumptions"
BUCKLING = "name factors shapes"
LIMIT = "name factor joint factors displacements"
MODES = "frequencies periods shapes mass_shares bar_frequencies notes"
OPTIMUM = "values mass was_stopped apply trials"
TRIAL = "values mass status"
PROXIES += " Mass Traffic Sideways Solids"
EXAMPLES += " guyed_mast cable_net"
COMMANDS += " Sketch CodeCombinations Sideways Traffic Mass Optimise Solids ToSketch"

FUNCTIONS |= {
    "make_connection": "truss, joints=None, kind='Welded tubes', *, label=None, **options",
    "make_solids": "truss, join_runs=False, *, trimmed=False, label=None",
    "make_drawing": "truss",
    "export_templates": "truss, path",
    "find_layout": "truss, divisions=None, simplicity=0.3, *, tension=None, compression=None, symmetric=False, "
    "keep=None, progress=None, on_layout=None",
    "import_model": "path, document=None, units=None",
    "size_sections": "truss, families=None, each_bar=False, apply=True, progress=None, most_sections=0",
    "make_code_combinations": "truss, code, kinds, parts=()",
}
RESULTS += " moment shear torque reaction_moment"
CHECKS += " conditions joint_utilisation restraint_forces"
PROXIES += " Connection"
EXAMPLES += " attic bracket"
COMMANDS += " FindLayout Connection Settings Baseline Drawing Templates Parts"
VIEW_PROPERTIES += " Labels Diagrams BarSets"


def missing(thing, names):
    return [name for name in names.split() if not hasattr(thing, name)]


def properties_of(obj):
    """Type, unit, default and choices of each of our properties on a new object."""

    def described(name):
        kind, value = obj.getTypeIdOfProperty(name).removeprefix("App::Property"), getattr(obj, name)
        if kind == "Enumeration":
            return [kind, value, *obj.getEnumerationsOfProperty(name)]
        if hasattr(value, "Unit"):
            return [kind, f"{value.Value:.9g}", *value.Unit.Signature]
        return [kind, repr(value)]

    return {name: described(name) for name in obj.PropertiesList if obj.getGroupOfProperty(name) not in ("Base", "")}
