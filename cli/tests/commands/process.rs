//! Wrappers, pipes, terminals and signals.

use std::os::unix::fs::PermissionsExt;

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::{Command, Stdio};

use denary_harness::Solver::Current;

use crate::{MISMATCH, PROGRAM, assert_has, finish, prepare};

fn write_script(command: &Command, name: &str, body: &str) -> std::path::PathBuf {
    let path = command.get_current_dir().unwrap().join(name);
    fs::write(&path, format!("#!/bin/sh\n{body}")).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    path
}

#[test]
fn an_error_before_denarys_artifact_is_rewritten() {
    let recorded = finish(
        prepare("replay", MISMATCH, Current, env!("CARGO"))
            .args(["check", "--message-format=json"]),
    );
    let (errors, others): (Vec<_>, Vec<_>) = recorded
        .output
        .lines()
        .partition(|line| line.contains("compiler-message"));
    let mut command = prepare("replay", MISMATCH, Current, PROGRAM);
    let replay = format!(
        "cat <<'END'\n{}\n{}\nEND",
        errors.join("\n"),
        others.join("\n")
    );
    let cargo = write_script(&command, "cargo", &replay);
    assert_has(
        &finish(command.env("CARGO", cargo).arg("check")).errors,
        &["Array<u8, 1536>"],
    );
}

#[test]
fn a_wrapper_from_the_command_line_runs() {
    let mut command = prepare("wrapped", MISMATCH, Current, PROGRAM);
    write_script(&command, "wrap", "echo the wrapper ran >&2\nexec \"$@\"");
    let run = finish(command.args(["check", "--config", r#"build.rustc-wrapper="./wrap""#]));
    assert_has(&run.errors, &["the wrapper ran", "Array<u8, 1536>"]);
}

#[test]
fn on_a_terminal_a_test_gets_it_and_no_argument_of_ours() {
    let source = r#"use std::io::IsTerminal;
            fn main() { println!("arguments: {}, terminal: {}", std::env::args().len() - 1, std::io::stdout().is_terminal()) }"#;
    let line = format!("'{PROGRAM}' denary test");
    let run = finish(prepare("terminal", source, Current, "script").args([
        "--quiet",
        "--command",
        &line,
        "/dev/null",
    ]));
    assert_has(&run.output, &["arguments: 0, terminal: true"]);
}

#[test]
fn a_wrapper_from_an_included_file_runs() {
    let mut command = prepare("included", MISMATCH, Current, PROGRAM);
    let folder = write_script(&command, "wrap", "echo the wrapper ran >&2\nexec \"$@\"")
        .with_file_name(".cargo");
    fs::create_dir_all(&folder).unwrap();
    for (name, text) in [
        (
            "config.toml",
            r#"include = [{ path = "absent.toml", optional = true }, "outer.toml"]"#,
        ),
        ("outer.toml", r#"include = ["inner.toml"]"#),
        ("inner.toml", r#"build.rustc-wrapper = "./wrap""#),
    ] {
        fs::write(folder.join(name), text).unwrap();
    }
    assert_has(
        &finish(command.arg("check")).errors,
        &["the wrapper ran", "Array<u8, 1536>"],
    );
}

#[test]
fn arguments_in_a_file_are_seen() {
    for subcommand in ["check", "test"] {
        let mut command = prepare("argument_file", MISMATCH, Current, PROGRAM);
        // Cargo uses a file only for a very long command, so a script stands in for it.
        let compiler = write_script(&command, "compiler", "cat \"${1#@}\" >&2");
        let file = compiler.with_file_name("arguments");
        fs::write(
            &file,
            "src/lib.rs\n--error-format=json\n--diagnostic-width=80\n",
        )
        .unwrap();
        let cargo = format!("exec \"$RUSTC_WRAPPER\" {compiler:?} @{file:?}");
        let cargo = write_script(&command, "cargo", &cargo);
        let errors = finish(command.env("CARGO", cargo).arg(subcommand)).errors;
        assert_has(&errors, &["--error-format=json\n", "--verbose\n"]);
        assert!(!errors.contains("width=80"), "{errors}");
    }
}

#[test]
fn a_message_that_is_cut_short_is_neither_lost_nor_shown_raw() {
    let mut command = prepare("cut_short", MISMATCH, Current, PROGRAM);
    let lines = r#"{"reason":"compiler-message","message":{"rendered":"error: found `Dig<Nil, D7>`\n","spans":[
{"reason":"compiler-message","message":{"spans":["#;
    let cargo = write_script(&command, "cargo", &format!("cat <<'END'\n{lines}\nEND"));
    let run = finish(command.env("CARGO", cargo).arg("check"));
    assert_has(
        &run.errors,
        &["error: found `7`", "could not read a message"],
    );
    assert!(run.output.is_empty() && !run.errors.contains("reason"));
}

#[test]
fn cargos_own_lines_keep_their_place() {
    let mut source = "use denary::prelude::*;\n".to_owned();
    for index in 0..200 {
        source += &format!(
            "pub fn f{index}(a: Array<u8, nat!({index})>) -> Array<u8, nat!(1536)> {{ a }}\n"
        );
    }
    let line = format!("'{PROGRAM}' denary check");
    for (program, arguments) in [
        ("sh", vec!["-c", &format!("{line} 2>&1")]),
        ("script", vec!["--quiet", "--command", &line, "/dev/null"]),
    ] {
        let output = finish(prepare("ordered", &source, Current, program).args(arguments)).output;
        let (before, after) = output.split_once("could not compile").unwrap();
        assert_eq!(before.matches("mismatched types").count(), 200, "{after}");
        assert!(!output.contains("\"reason\""));
    }
}

#[test]
fn a_signal_ends_what_was_started() {
    let source = r#"fn main() { println!("started"); std::thread::sleep(std::time::Duration::from_secs(30)); println!("ran on") }"#;
    for subcommand in ["run", "check"] {
        let mut command = prepare("signalled", source, Current, PROGRAM);
        if subcommand == "check" {
            let body = "trap 'kill $!; echo ended >&2; exit' TERM\nsleep 30 &\necho '{\"reason\":\"started\"}'\nwait";
            let cargo = write_script(&command, "cargo", body);
            command.env("CARGO", cargo);
        }
        command
            .args([subcommand, "--message-format=json"])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        assert!(
            (&mut output)
                .lines()
                .any(|line| line.unwrap().contains("started"))
        );
        assert!(
            Command::new("kill")
                .arg(child.id().to_string())
                .status()
                .unwrap()
                .success()
        );
        let mut rest = String::new();
        output.read_to_string(&mut rest).unwrap();
        let errors = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
        assert!(
            rest.is_empty() && (subcommand == "run" || errors.contains("ended")),
            "{rest}{errors}"
        );
    }
}
