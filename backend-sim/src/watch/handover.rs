//! Passes the input so far, and the window's settings, to the next process.

use crate::{
    Error,
    error::Result,
    script::{self, Step},
    window::Settings,
};
use std::{
    env, fs,
    path::Path,
    process::{self, Command},
};

/// Names the script to replay. Its first line is a comment with the settings.
const VARIABLE: &str = "DOTPANEL_RESUME";

/// What the last process left, if this is a restart.
pub(super) fn receive() -> Result<Option<(Vec<Step>, Settings)>> {
    let Some(path) = env::var_os(VARIABLE) else { return Ok(None) };
    let path = Path::new(&path);
    let text = fs::read_to_string(path).map_err(|error| Error::in_file(path, error))?;
    let _ = fs::remove_file(path);

    let words: Vec<&str> = text.lines().next().unwrap_or_default().split(' ').collect();
    let mut numbers = words.iter().filter_map(|word| word.parse().ok());
    let settings = Settings {
        place: numbers.next().zip(numbers.next()),
        is_paused: words.contains(&"paused"),
        has_boxes: words.contains(&"layout"),
        has_damage: words.contains(&"damage"),
        has_bus: words.contains(&"bus"),
    };
    Ok(Some((script::parse(&text, i64::MAX)?, settings)))
}

/// Returns only if the new program cannot be started.
pub(super) fn restart(executable: &Path, script: &str, settings: Settings) -> Result {
    let Settings { place, is_paused, has_boxes, has_damage, has_bus } = settings;
    let flags = [
        (is_paused, " paused"),
        (has_boxes, " layout"),
        (has_damage, " damage"),
        (has_bus, " bus"),
    ];
    let flags: String = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
    let place = place.map_or(String::new(), |(x, y)| format!(" {x} {y}"));
    let path = executable.with_extension(format!("{}.keys", process::id()));
    fs::write(&path, format!("#{place}{flags}\n{script}"))
        .map_err(|error| Error::in_file(&path, error))?;

    let mut command = Command::new(executable);
    command.args(env::args_os().skip(1)).env(VARIABLE, &path);
    Err(Error::in_file(executable, replace_process(&mut command)))
}

#[cfg(unix)]
fn replace_process(command: &mut Command) -> std::io::Error {
    std::os::unix::process::CommandExt::exec(command)
}

#[cfg(not(unix))]
fn replace_process(_: &mut Command) -> std::io::Error {
    std::io::ErrorKind::Unsupported.into()
}
