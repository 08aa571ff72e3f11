//! The flags.

use crate::lcd::BackendName;
use clap::{
    Arg, ArgAction, Command, arg,
    builder::{PossibleValuesParser, TypedValueParser},
    value_parser,
};
use std::path::PathBuf;

/// What the command line asks for.
#[derive(Debug)]
pub(crate) struct Args {
    pub(super) app: Option<String>,
    /// The trace that `replay` plays.
    pub(super) replayed: Option<PathBuf>,
    pub(super) backend: Option<BackendName>,
    pub(super) panel: Option<String>,
    pub(super) is_lean: bool,
    pub(super) keys: Vec<String>,
    pub(super) script: Option<PathBuf>,
    pub(super) is_headless: bool,
    pub(super) screenshot: Option<PathBuf>,
    pub(super) gif: Option<PathBuf>,
    pub(super) trace: Option<PathBuf>,
    pub(super) record: Option<PathBuf>,
    pub(super) scale: Option<u32>,
    pub(super) has_smear: bool,
    /// The extra arguments for `cargo build`, if watching.
    pub(super) watch: Option<String>,
}

const WORDS: &str = "\
Input, for --keys and --script:
  up down left right ok back    a key press
  hold KEY                      a long press
  turn N                        N detents of the encoder; positive is next, or more
  tap X Y                       a touch, in dots or cells
  drag X Y X Y ...              a finger's path
  wait MS                       time passes

In the window, H lists the keys.";

impl Args {
    /// Reads the command line. Prints the help, or what is wrong, and exits.
    pub(super) fn parse(program: &str, apps: &[&str]) -> Self {
        let matches = command(program, apps).get_matches();
        let text = |id| matches.get_one::<String>(id).cloned();
        let path = |id| matches.get_one::<PathBuf>(id).cloned();
        Self {
            app: text("APP").map(|name| name.to_lowercase()),
            replayed: path("TRACE"),
            backend: matches.get_one("backend").copied(),
            panel: text("panel"),
            is_lean: text("memory").is_some_and(|mode| mode.eq_ignore_ascii_case("lean")),
            keys: matches.get_many("keys").unwrap_or_default().cloned().collect(),
            script: path("script"),
            is_headless: matches.get_flag("headless"),
            screenshot: path("screenshot"),
            gif: path("gif"),
            trace: path("trace"),
            record: path("record"),
            scale: matches.get_one("scale").copied(),
            has_smear: matches.get_flag("smear"),
            watch: matches.get_flag("watch").then(|| text("cargo-args").unwrap_or_default()),
        }
    }
}

/// A parser for the names in a table, in any letter case.
fn choice<T: Copy + Send + Sync>(arg: Arg, table: &'static [(&'static str, T)]) -> Arg {
    let names = PossibleValuesParser::new(table.iter().map(|(name, _)| name));
    arg.ignore_case(true).value_parser(names.try_map(|name| {
        let entry = table.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name));
        entry.map(|entry| entry.1).ok_or("unknown name")
    }))
}

fn command(program: &str, apps: &[&str]) -> Command {
    let file = |arg: Arg| arg.value_parser(value_parser!(PathBuf));
    let graphic: Vec<_> = dotpanel_t6963c::presets::ALL.iter().map(|preset| preset.0).collect();
    let panels = format!(
        "WxH or a preset; the first is the default\ngraphic: {}\nhd44780: nhd-0440wh, 20x4, 16x2 and so on",
        graphic.join(", ")
    );
    let app = Arg::new("APP").help(format!("{}; the first is the default", apps.join(", ")));
    Command::new("dotpanel")
        .about("Runs a Dotpanel app on a simulated LCD")
        .override_usage(format!(
            "{program} {}[OPTIONS]\n       {program} testcard [OPTIONS]\n       \
             {program} replay TRACE --panel NAME [OPTIONS]",
            if apps.len() > 1 { "[APP] " } else { "" }
        ))
        .after_help(WORDS)
        .args_override_self(true)
        .args([app.hide(apps.len() < 2), file(Arg::new("TRACE")).hide(true)])
        .next_help_heading("Display")
        .args([
            choice(arg!(--backend <NAME> "The plain simulator (the default), or a driver on an emulated chip"), &BackendName::ALL),
            arg!(--panel <NAME>).help(panels),
            arg!(--memory <MODE> "The T6963C backend's memory mode").value_parser(["buffered", "lean"]).ignore_case(true),
            arg!(--smear "Show the slow response of the glass"),
            arg!(--scale <N> "Pixels for each dot, in the window, a PNG and a GIF").value_parser(value_parser!(u32).range(1..=16)),
        ])
        .next_help_heading("Input")
        .args([
            arg!(--keys <WORDS> "Play input, such as \"down ok turn 3 wait 500\"").action(ArgAction::Append),
            file(arg!(--script <FILE> "Play input from a file, before any --keys")),
            arg!(--headless "Open no window: play the input in virtual time, and exit"),
            arg!(--watch "Rebuild on save, restart, and replay the input so far").conflicts_with("headless"),
            Arg::new("cargo-args").long("cargo-args").value_name("ARGS").help("More arguments for the rebuild, such as \"--features sim\"").allow_hyphen_values(true).requires("watch"),
        ])
        .next_help_heading("Output")
        .args([
            file(arg!(--screenshot <FILE> "Save the last picture as .png, .pbm or, for cells, .txt")),
            file(arg!(--gif <FILE> "Record an animation")),
            file(arg!(--record <FILE> "Save the input as a script")),
            file(arg!(--trace <FILE> "Save the T6963C's bus cycles")),
        ])
}
