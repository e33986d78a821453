"""Project files are loaded only as far as a question needs."""

from adalens.project.projects import load_projects
from adalens.project.settings import Settings


def test_one_file_among_500_projects_loads_one(tree):
    for number in range(500):
        tree.write({f"demos/d{number}/demo.gpr": 'project Demo is\n   for Source_Dirs use ("src");\nend Demo;\n'})
    tree.units("demos/d7/src/p.ads stray/p.ads")
    projects = load_projects(Settings(), [tree.root])
    assert projects.owner(tree.root / "demos/d7/src/p.ads").sight.project_file == str(tree.root / "demos/d7/demo.gpr")
    assert projects.ownership(tree.root / "stray/p.ads").is_stray
    assert projects.discovery.count == 1
