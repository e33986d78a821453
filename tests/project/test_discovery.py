"""Project files are loaded only as far as a question needs."""

from adalens.project.gpr import loading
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


def test_a_library_is_read_once_and_means_the_same_to_all_that_import_it(tree, monkeypatch):
    tree.write({"lib/lib.gpr": 'with "absent"; project Lib is for Source_Dirs use ("src"); X := ; end Lib;'})
    for name in "ab":
        tree.write({f"{name}/app.gpr": 'with "../lib/lib";\nproject App is\nend App;\n'})
    tree.units("a/p.ads b/p.ads lib/src/q.ads")
    read, evaluate = [], loading.evaluate
    monkeypatch.setattr(loading, "evaluate", lambda project, loader: read.append(project) or evaluate(project, loader))
    projects = load_projects(Settings(), [tree.root])
    for path in (tree.root / "a/p.ads", tree.root / "b/p.ads"):
        project = projects.owner(path)
        assert project.find("q", False, path) == tree.root / "lib/src/q.ads"
        assert sorted(each.rule.code for each in project.diagnostics) == ["invalid-project", "missing-project"]
        assert [each.name for each in project.missing] == ["absent.gpr", "lib.gpr"]
        assert tree.root / "lib/lib.gpr" in project.project_files
    assert [each.name for each in read] == ["App", "Lib", "App"]
