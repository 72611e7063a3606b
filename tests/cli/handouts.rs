//! `gfcalc render` and `draw`.

use super::*;

const LESSON: &str = "## Squares\n# In `GF(2)`,\n# squares spread.\n\n## First\n(x^5 + 1)^2\n#=> x^10 + 1\nadd_table(GF(2))\ndraw cycles(x^2) to \"tails.svg\"\n1/0\n#error: zero\n";

fn rendered(script: &str, name: &str, options: &[&str]) -> String {
    let folder = Folder::new();
    folder.write("a.gf", script).run(&[&["render", "a.gf", "-o", name], options].concat()).ending(0);
    assert!(!folder.read(name).contains("](tails.svg)") || folder.path("tails.svg").exists());
    folder.read(name)
}

#[test]
fn each_format_has_the_prose_the_code_and_the_results() {
    let html = rendered(LESSON, "a.html", &[]);
    assert_has(
        &html,
        &[
            "<h1>Squares</h1>",
            "<h2>First</h2>",
            "<code>GF(2)</code>, squares spread.",
            "(x^5 + 1)^2",
            "<mn>10</mn>",
            "<table",
            "<svg",
            "by zero",
        ],
    );
    assert!(!["src=", "href=", "@import", "#=&gt;"].iter().any(|outside| html.contains(outside)));
    assert_has(
        &rendered(LESSON, "a.tex", &[]),
        &["\\section*{First}", "$x^{10} + 1$", "\\begin{tabular}", "\\begin{picture}", "\\end{document}"],
    );
    assert_has(
        &rendered(LESSON, "a.md", &[]),
        &["# Squares", "## First", "x^{10} + 1", "|--:|", "](tails.svg)"],
    );
}

#[test]
fn an_exercise_sheet_has_no_answers() {
    for name in ["a.html", "a.tex", "a.md"] {
        let sheet = rendered(LESSON, name, &["--no-answers"]);
        assert!(
            sheet.contains("First")
                && !["<math", "{10}", "x^10", "zero"].iter().any(|answer| sheet.contains(answer)),
            "{sheet}"
        );
    }
}

#[test]
fn a_scripts_text_stays_text() {
    let text = "<script>&\\input{a}$_%";
    let script = format!(
        "## {text}\n# {text}\n\"{text}\"\n[\"{text}\"]\nprint(\"{text}\")\ncheck \"{text}\" == \"a\"\n"
    );
    assert!(!rendered(&script, "a.html", &[]).contains("<script"));
    assert!(!rendered(&script, "a.tex", &[]).contains("\\input"));
    let markdown = rendered(&script, "a.md", &[]);
    assert!(
        !markdown
            .split("```")
            .step_by(2)
            .flat_map(|prose| prose.split('`').step_by(2))
            .any(|prose| prose.contains("<script"))
    );
}

#[test]
fn a_failed_render_leaves_the_old_handout() {
    let folder = Folder::new();
    folder.write("a.gf", "1\n1/0\n").write("a.html", "old");
    assert_has(folder.run(&["render", "a.gf", "-o", "a.html"]).error(), &["a.gf:2:1"]);
    assert_has(folder.run(&["render", "a.gf", "-o", "a.pdf"]).error(), &[".html, .tex or .md"]);
    assert_eq!(folder.read("a.html"), "old");
}

#[test]
fn pictures_have_each_state_and_lie_beside_their_script() {
    let folder = Folder::new();
    let subjects = ["cycles(x^4 + x)", "GF(2^12)", "mul_table(GF(8))", "cycles(x^20 + x^3 + 1)"];
    let script: String =
        subjects.iter().enumerate().map(|(k, subject)| format!("draw {subject} to \"{k}.svg\"\n")).collect();
    folder.write("in/a.gf", script).run(&["in/a.gf"]).ending(0);
    assert!((0..16).all(|state| folder.read("in/0.svg").matches(&format!(">{state:04b}<")).count() == 1));
    assert_eq!(folder.read("in/0.svg").matches("<polygon").count(), 16);
    // The divisors of 12 make a lattice with seven edges.
    assert_eq!(folder.read("in/1.svg").matches("<polyline").count(), 7);
    assert_eq!(folder.read("in/2.svg").matches("<rect").count(), 1 + 64);
    assert_has(&folder.read("in/3.svg"), &["length 1048575: 1 cycle"]);
}
