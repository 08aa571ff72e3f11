//! Keeps the manual's links and pictures current. Its code blocks run as doc tests.

mod mistakes;
mod pages;

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").canonicalize().unwrap()
}

#[test]
fn the_readme_shows_what_the_simulator_records() {
    const KEYS: &str = "wait 2000 turn 1 turn 1 wait 2000 ok ok turn 1 turn 1 ok turn 1 turn 1 ok \
        turn 1 turn 1 ok turn 1 turn 1 ok hold ok hold ok wait 2000";
    let recorded = Path::new(env!("CARGO_TARGET_TMPDIR")).join("thermostat.gif");
    let mut demo = Command::new(env!("CARGO_BIN_EXE_dotpanel-demo"));
    demo.args(["thermostat", "--backend", "t6963c", "--headless", "--scale", "2", "--keys", KEYS]);
    assert!(demo.arg("--gif").arg(&recorded).status().unwrap().success());

    let shown = root().join("docs/images/thermostat.gif");
    if env::var("DOTPANEL_UPDATE_GOLDENS").is_ok_and(|value| value == "1") {
        fs::copy(&recorded, &shown).unwrap();
    }
    assert!(
        fs::read(&recorded).unwrap() == fs::read(&shown).unwrap(),
        "{shown:?} is stale. If {recorded:?} is right, run again with DOTPANEL_UPDATE_GOLDENS=1."
    );
}
