//! Files as people have them, and input of every size.

use super::*;

#[test]
fn encodings_and_line_endings_change_nothing() {
    let script = "#!/usr/bin/env gfcalc\n# Évariste\nf = x² – 1 # “pasted”\nif f == 0 {\n0\n}\nelse {\nf · x\n}\nlen(“é”)\n";
    for bytes in variants(script) {
        let folder = Folder::new();
        folder.write("a.gf", &bytes);
        for run in [folder.run(&["a.gf"]), folder.run(&["-e", "load \"a.gf\""]), folder.pipe(&[], bytes)] {
            assert_eq!(run.ending(0), "x^3 + x\n1\n");
        }
    }
}

#[test]
fn a_stray_byte_spoils_no_other_line() {
    assert_eq!(
        Folder::new().pipe(&[], [b"# caf\xE9\n", "x² − 1".as_bytes()].concat()).ending(0),
        "x^2 + 1\n"
    );
}

#[test]
fn a_file_that_cannot_be_run_gets_a_reason_on_one_line() {
    let folder = Folder::new();
    folder
        .write("in/a.gf", "load \"b.gf\"")
        .write("in/b.gf", "load \"a.gf\"")
        .write("picture.gf", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR");
    for (name, reason) in [("missing.gf", "no such file"), ("in", "folder"), ("picture.gf", "binary")] {
        let run = folder.run(&[name]);
        assert_has(run.error(), &[name, reason]);
        assert_eq!(run.err.lines().count(), 1);
    }
    assert_has(folder.run(&["in/a.gf"]).error().lines().next().unwrap(), &["cycle"]);
}

#[test]
fn deep_nesting_is_refused_and_the_script_goes_on() {
    let n = 1_000_000;
    let nested = |open: &str, close: &str| format!("{}1{}", open.repeat(n), close.repeat(n));
    for line in [
        nested("(", ")"),
        nested("[", "]"),
        nested("-", ""),
        nested("1^", ""),
        nested("not ", ""),
        nested("", " mod 7"),
        nested("if true {", "}"),
    ] {
        let run = Folder::new().pipe(&["--keep-going"], format!("{line}\n2\n"));
        assert!(run.ending(2) == "2\n" && run.err.len() < 1000, "{}", run.err);
        assert_has(&run.err, &["too deep", "1000"]);
    }
    assert_eq!(gfcalc(&["-e", &format!("{}x{}", "(".repeat(990), ")".repeat(990))]).ending(0), "x\n");
}

#[test]
fn a_value_that_keeps_growing_is_refused() {
    for growth in [
        "a = x; while true { a = a^16 }",
        "a = 2; while true { a = a*a }",
        "a = [1]; while true { a = concat(a, a) }",
        "a = \"a\"; while true { a = concat(a, a) }",
    ] {
        assert_has(gfcalc(&["-e", growth]).error(), &["too large", "limit"]);
    }
    assert_has(gfcalc(&["-e", "a = []; while true { a = [a] }"]).error(), &["too deep"]);
}

#[test]
fn long_input_is_read_whole() {
    let terms: Vec<String> =
        (0..50_000).map(|k| [format!("x^{k}"), format!("(-x^{k})")][k % 2].clone()).collect();
    let (sum, lines) = (terms.join(" +\n"), "n = n + 1\n".repeat(50_000));
    let script = format!(
        "weight({sum})\nweight(0x{})\nsum([{}])\nn = 0\n{lines}n\nnothing\n",
        "F".repeat(250_000),
        "3, ".repeat(50_000)
    );
    let run = Folder::new().pipe(&[], script);
    assert_eq!(run.ending(2), "50000\n1000000\n150000\n50000\n");
    assert_has(&run.err, &["stdin:100005:1"]);
}
