//! Options, streams and exit statuses.

use super::*;
use serde_json::json;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Stdio};

fn spawn(arguments: &[&str]) -> Child {
    std::process::Command::new(BINARY)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

#[test]
fn code_files_and_standard_input_share_one_workspace_in_order() {
    let folder = Folder::new();
    folder.write("double.gf", "n = 2n\n");
    assert_eq!(folder.pipe(&["-e", "n = 3", "double.gf", "-e", "-n", "-"], "n + 1").ending(0), "-6\n7\n");
    assert_eq!(folder.pipe(&["-e", "n = 3", "-i"], "n\nquit\nn\n").ending(0), "3\n");
}

#[test]
fn results_and_remarks_go_to_their_own_streams() {
    let run = gfcalc(&["-e", "3x + 1; time 2 + 2; check 1 = 1"]);
    assert_eq!(run.ending(0), "x + 1\n4\nok\n");
    assert_has(&run.err, &["note: ", "time: ", "1 check: 1 ok, 0 wrong"]);
}

#[test]
fn an_error_stops_a_script_and_a_wrong_check_does_not() {
    assert_eq!(gfcalc(&["-e", "1; 1/0; 2"]).ending(2), "1\n");
    assert_eq!(gfcalc(&["--keep-going", "-e", "1; 1/0; 2 + * 2\n(3\n4"]).ending(2), "1\n4\n");
    assert!(gfcalc(&["-e", "check 1 = 2; 5"]).ending(1).ends_with("\n5\n"));
    assert_eq!(gfcalc(&["--threads", "0"]).status, 2);
}

#[test]
fn a_failed_statement_changes_nothing() {
    let script = "n = 1; for k in 1..3 { n = 9; over GF(5); format hex; m = random_poly(9); 1/0 }; n; x + x; random_poly(60)";
    let expected = format!("1\n0\n{}", gfcalc(&["-e", "random_poly(60)"]).out);
    assert_eq!(gfcalc(&["--keep-going", "-e", script]).ending(2), expected);
}

#[test]
fn json_has_a_record_for_each_statement() {
    let mut records = Folder::new()
        .pipe(&["--json", "--keep-going"], "# a\nf = 2x +\n  1; \"<\\\"\"\nfor k in 1..2 { k }\n7/2\n")
        .records();
    assert!(
        records.iter_mut().all(|record| record
            .as_object_mut()
            .unwrap()
            .remove("seconds")
            .unwrap()
            .is_number())
    );
    assert_has(records[0]["notes"][0].take().as_str().unwrap(), &["over"]);
    assert_has(records[3]["error"].take().as_str().unwrap(), &["remainder 1", "\nhint: "]);
    let expected = json!([
        {"line": 2, "input": "f = 2x +\n  1", "type": null, "text": "", "notes": [null], "error": null},
        {"line": 3, "input": "\"<\\\"\"", "type": "string", "text": "\"<\\\"\"", "notes": [], "error": null},
        {"line": 4, "input": "for k in 1..2 { k }", "type": "integer", "text": "1\n2", "notes": [], "error": null},
        {"line": 5, "input": "7/2", "type": null, "text": "", "notes": [], "error": null},
    ]);
    assert_eq!(json!(records), expected);
}

#[test]
fn each_answer_comes_before_the_next_question_is_sent() {
    let mut child = spawn(&[]);
    let (mut questions, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (question, answer) in
        [("f = x + 1\nf^2\n", "x^2 + 1"), ("if false { 1 }\nelse { 2 }\n", "2"), ("[1,\n2]\n", "[1, 2]")]
    {
        questions.write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(questions);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn(&["-e", "for k in 1..10^12 { k }"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
#[cfg(unix)]
fn ctrl_c_ends_a_script_with_130() {
    for input in ["1\nwhile true { }\n2\n", "1\n"] {
        let mut child = spawn(&["--keep-going"]);
        let mut held_open = child.stdin.take().unwrap();
        held_open.write_all(input.as_bytes()).unwrap();
        child.stdout.as_mut().unwrap().read_exact(&mut [0; 2]).unwrap();
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).assert().success();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.code() == Some(130) && output.stdout.is_empty());
    }
}

#[test]
fn the_timeout_stops_each_kind_of_long_work() {
    let endless = [
        "while true { }",
        "factor(random_poly(10^7))",
        "factor(random_poly(10^5)) over GF(2^61 - 1)",
        "factor((2^521 - 1)*(2^607 - 1))",
        "next_prime(2^100000)",
        "is_irreducible(x^127 + x + 1, method=\"trial\")",
    ];
    let run = gfcalc(&["--timeout", "0.2", "--keep-going", "--json", "-e", &endless.join("\n")]);
    assert!(run.status == 2 && run.records().len() == endless.len());
    assert!(
        run.records().iter().all(|record| record["error"].as_str().unwrap().starts_with("timed out")),
        "{}",
        run.out
    );
}

#[test]
fn the_seed_fixes_random_values_and_threads_change_nothing() {
    let with = |options: &[&str]| {
        gfcalc(
            &[
                options,
                &["-e", "f = random_poly(10^6); hex(f*(f + x) % (x^64 + x + 1)); factor(random_poly(4000))"],
            ]
            .concat(),
        )
    };
    assert_eq!(
        with(&["--seed", "7", "--threads", "1"]).ending(0),
        with(&["--seed", "7", "--threads", "3"]).out
    );
    assert_ne!(with(&["--seed", "7"]).out, with(&[]).out);
}

#[test]
fn colour_is_only_for_terminals_unless_it_is_asked_for() {
    let has_colour = |choice: &str| {
        let run = gfcalc(&["--color", choice, "-e", "check 1 = 1; 1/0"]);
        [run.out, run.err].map(|text| text.contains('\x1b'))
    };
    assert_eq!(["auto", "never", "always"].map(has_colour), [[false; 2], [false; 2], [true; 2]]);
}

#[test]
fn echo_shows_comments_and_statements_but_not_expectations() {
    let folder = Folder::new();
    folder.write(
        "a.gf",
        "#!/usr/bin/env gfcalc\n## Title\n# Prose.\n\nx^2 # why\n#=> x^2\n1/0\n#error: zero\n[1,\n 2]\n",
    );
    assert_eq!(
        folder.run(&["--echo", "a.gf"]).ending(0),
        "## Title\n# Prose.\n\n> x^2 # why\nx^2\n> 1/0\n> [1,\n   2]\n[1, 2]\n"
    );
    assert!(folder.pipe(&["--step", "a.gf"], "\nq\n").ending(0).ends_with("x^2\n> 1/0\n"));
}

#[test]
fn completions_and_the_manual_page_know_the_options() {
    for arguments in [
        &["completions", "bash"][..],
        &["completions", "zsh"],
        &["completions", "fish"],
        &["man"],
        &["--help"],
    ] {
        assert_has(gfcalc(arguments).ending(0), &["timeout", "render"]);
    }
}
