//! The folders of scripts, and `gfcalc test` itself.

use super::*;

fn assert_pass(folder: &str, cpu: &str) {
    let run =
        Run::of(Folder::new().command(&["test", project(folder).to_str().unwrap()]).env("GFCALC_CPU", cpu));
    assert!(run.ending(0).ends_with(" passed, 0 failed\n") && !run.out.contains(": 0 passed"), "{}", run.out);
}

#[test]
fn the_worked_examples_hold() {
    assert_pass("tests/scripts", "best");
}

#[test]
fn the_worked_examples_hold_on_the_other_kernels() {
    assert_pass("tests/scripts", "portable");
    assert_pass("tests/scripts", "avx2");
}

#[test]
fn the_functions_agree_with_brute_force() {
    assert_pass("tests/properties", "best");
}

#[test]
fn the_lessons_hold_and_are_in_the_index() {
    assert_pass("scripts", "best");
    let index = std::fs::read_to_string(project("scripts/README.md")).unwrap();
    for name in
        project("scripts").read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap())
    {
        assert!(!name.ends_with(".gf") || index.contains(&name), "{name}");
    }
}

#[test]
fn wrong_scripts_get_these_diagnostics() {
    insta::glob!(project("tests/mistakes"), "*.gf", |path| {
        let run = Folder::new().pipe(&["--keep-going"], std::fs::read(path).unwrap());
        insta::with_settings!({ snapshot_path => "../mistakes", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!("expected", run.error());
        });
    });
}

#[test]
fn each_kind_of_unmet_expectation_fails() {
    let unmet = [
        "1\n#=> 2",
        "1 #=> 2",
        "[1; 0]\n#=> [1;",
        "1\n#has: 2",
        "1\n#note: a",
        "1\n#error: a",
        "1/0\n#error: infinity",
        "1/0",
        "check 1 = 2",
        "#=> 1",
    ];
    for script in unmet {
        assert_has(
            Folder::new().write("a.gf", script).run(&["test", "a.gf"]).ending(1),
            &["a.gf:1:", "0 passed, 1 failed"],
        );
    }
    let met = "1; 2\n#=> 1\n#=> 2\nadd_table(GF(2))\n#has: 1 | 1 0\n2x\n#note: GF(2)\n1/0\n#error: zero\ncheck 1 = 2\n#has: wrong:\n\"#=> 3\"\n";
    assert_eq!(
        Folder::new().write("a.gf", met).run(&["test", "a.gf"]).ending(0),
        "a.gf: 5 passed, 0 failed\n"
    );
    assert_has(gfcalc(&["test", "."]).error(), &["no .gf file"]);
}

#[test]
fn update_rewrites_only_the_results_and_keeps_the_encoding() {
    let before = "# é\n[1; 0]\n#=>\n#has: 1\nx^2 #=> 0\n\n1 + 1\n#=> 3\n#=> 4\n5\n";
    let after = "# é\n[1; 0]\n#=> [1;\n#=>  0]\n#has: 1\nx^2 #=> x^2\n\n1 + 1\n#=> 2\n5\n";
    for (old, new) in
        variants(before).into_iter().zip(variants(after)).filter(|(old, _)| !old.contains(&b'\t'))
    {
        let folder = Folder::new();
        assert_has(folder.write("a.gf", old).run(&["test", "--update", "a.gf"]).ending(0), &["3 updated"]);
        assert_eq!(std::fs::read(folder.path("a.gf")).unwrap(), new);
    }
}
