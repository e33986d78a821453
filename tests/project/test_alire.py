from adalens.project.alire.manifests import HOST_OS

SHARE = "home/.local/share/alire"


def crate(folder, name, more=""):
    """A crate as `alr init` makes it and git clones it: without `config/`."""
    return {
        f"{folder}/alire.toml": f'name = "{name}"\nversion = "1.2.0"\n{more}',
        f"{folder}/{name}.gpr": f"""with "config/{name}_config.gpr";
            project {name} is
               for Source_Dirs use ("src/", "config/");
               for Object_Dir use "obj/" & {name}_Config.Build_Profile;
               package Compiler is for Default_Switches ("Ada") use {name}_Config.Ada_Compiler_Switches; end Compiler;
            end {name};""",
        f"{folder}/src/{name}.ads": f"package {name} is end {name};",
    }


def test_a_fresh_clone_has_its_configuration(tree):
    variables = """[configuration.variables]
        Size = {type = "Integer", first = 1, default = 8}
        Log = {type = "Enum", values = ["Off", "On"], default = "Off"}
        [configuration.values]
        app.log = "on"
    """
    tree.write(crate("app", "app", variables))
    project = tree.load(roots="app")
    assert (project.name, tree.own(project), project.diagnostics) == ("app", "app/src/app.ads", [])
    found = project.find("app_config", False, tree.root / "app/src/app.ads")
    lines = [line.strip() for line in project.read(found).splitlines()]
    assert 'Crate_Version : constant String := "1.2.0";' in lines
    assert {"Size : constant := 8;", "Size_First : constant := 1;", "Log : constant Log_Kind := On;"} <= set(lines)
    assert not (tree.root / "app/config").exists()
    assert tree.all[project].needs_reload(found)


def test_real_configuration_is_used_when_it_exists(tree):
    tree.write(crate("app", "app") | {"app/config/app_config.ads": "package App_Config is Real : Integer; end;"})
    project = tree.load(roots="app")
    assert "Real" in project.read(project.find("app_config", False, tree.root / "app/src/app.ads"))


def test_the_lock_file_chooses_the_release(tree):
    lock = """
        [[solution.state]]
        crate = "lib"
        release = {name = "lib", version = "1.2.0", origin = {commit = "bbbbbbbb12"}, depends-on = [{mono = "*"}]}
        [[solution.state]]
        crate = "mono"
        release = {name = "mono", version = "3.0.0", origin = {commit = "cccccccc12", subdir = "part"}}
        [[solution.state]]
        crate = "libssl"
        release = {name = "libssl", version = "3.0.0", origin = {url = "system:libssl-dev"}}
    """
    tree.write(crate("app", "app", '[[depends-on]]\nlib = "^1"\nlibssl = "*"\ngnat = ">=12"'))
    tree.write({"app/alire/alire.lock": lock})
    for folder in ("releases/lib_1.2.0_bbbbbbbb", "builds/lib_1.2.0_bbbbbbbb/9f", "builds/lib_1.9.0_aaaaaaaa/9f"):
        tree.write(crate(f"{SHARE}/{folder}", "lib"))
    tree.write(crate(f"{SHARE}/releases/repo_cccccccc/part", "mono"))
    project = tree.load(roots="app")
    assert tree.find(project, "lib", "app/src/app.ads") == f"{SHARE}/builds/lib_1.2.0_bbbbbbbb/9f/src/lib.ads"
    assert tree.find(project, "mono", "app/src/app.ads") == f"{SHARE}/releases/repo_cccccccc/part/src/mono.ads"
    assert (tree.own(project), project.diagnostics) == ("app/src/app.ads", [])


def test_without_a_lock_file_the_newest_of_the_series_is_taken(tree):
    tree.write(crate("app", "app", '[[depends-on]]\nlib = "^1.2"'))
    for release in ("lib_1.2.0_aaaaaaaa", "lib_1.10.0_bbbbbbbb", "lib_2.0.0_cccccccc"):
        tree.write(crate(f"app/alire/cache/dependencies/{release}", "lib"))
    assert "lib_1.10.0" in tree.find(tree.load(roots="app"), "lib", "app/src/app.ads")


def test_pins(tree):
    pins = '[[depends-on]]\nlib = "*"\n[[pins]]\nlib = {path = ".."}\nfar = {url = "git+file:far"}'
    tree.write(crate("lib", "lib") | crate("lib/tests", "tests", pins.replace('"*"', '"*"\nfar = "*"')))
    tree.write(crate("lib/tests/alire/cache/pins/far", "far"))
    project = tree.load("lib/tests/tests.gpr")
    assert tree.find(project, "lib", "lib/tests/src/tests.ads") == "lib/src/lib.ads"
    assert tree.find(project, "far", "lib/tests/src/tests.ads") == "lib/tests/alire/cache/pins/far/src/far.ads"


def test_each_unfetched_dependency_is_named_once(tree):
    tree.write(crate("app", "app", '[[depends-on]]\naunit = "*"\nzlib = "*"'))
    project = tree.load(roots="app")
    assert tree.reports(project) == [("app/alire.toml", "unfetched-crate", name) for name in ("aunit", "zlib")]
    assert project.diagnostics[0].message == "the crate `aunit` is not fetched yet"


def test_project_files_and_externals_by_system(tree):
    manifest = f"""name = "app"
        project-files = ["gnat/main.gpr"]
        [gpr-set-externals.'case(os)']
        'plan9|{HOST_OS}' = {{MODE = "here"}}
        '...' = {{MODE = "other"}}
    """
    gpr = 'project Main is for Source_Dirs use ("../" & external ("MODE")); end Main;'
    tree.write({"alire.toml": manifest, "gnat/main.gpr": gpr})
    tree.units("here/a.ads other/a.ads")
    assert tree.own(tree.load(roots=".")) == "here/a.ads"
    assert tree.own(tree.load(roots=".", scenario_variables={"MODE": "other"})) == "other/a.ads"


def test_a_broken_manifest_leaves_the_folder(tree):
    tree.write({"alire.toml": 'name = "app"\nversion = = 1\n'})
    tree.units("src/a.ads alire/cache/b.ads")
    project = tree.load(roots=".")
    [diagnostic] = tree.all[project].diagnostics([])
    assert diagnostic.source.line_and_column(diagnostic.start) == (1, 10)
    assert tree.own(project) == "src/a.ads"


def test_values_of_the_wrong_type_are_ignored(tree):
    odd = "depends-on = 3\npins = [{x = 1}]\nproject-files = {}\n"
    odd += "environment = {A = 1}\nconfiguration = {variables = {V = 2}}"
    tree.write(crate("app", "app", odd) | {"app/alire/alire.lock": "solution = {state = [1]}"})
    assert tree.own(tree.load(roots="app")) == "app/src/app.ads"
