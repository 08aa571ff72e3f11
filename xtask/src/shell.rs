//! Runs other programs.

use anyhow::{Context, Result, ensure};
use std::{
    ffi::OsStr,
    io,
    path::Path,
    process::{Child, Command, Stdio},
    thread,
    time::{Duration, Instant},
};

/// A command in the workspace's root, with the blank-separated `words` as its first arguments.
pub(crate) fn command(program: impl AsRef<OsStr>, words: &str) -> Command {
    let mut command = Command::new(program);
    command.args(words.split_whitespace()).current_dir(crate::workspace::root());
    // Cargo sets these for xtask itself. Build scripts that watch them would run again.
    for (name, _) in std::env::vars_os() {
        if name.to_str().is_some_and(|n| n.starts_with("CARGO_PKG_") || n == "CARGO_MANIFEST_DIR") {
            command.env_remove(name);
        }
    }
    command
}

/// The cargo that started xtask.
pub(crate) fn cargo(words: &str) -> Command {
    command(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()), words)
}

/// Ways to run a command to its end.
pub(crate) trait Run {
    /// Shows its output on standard error, which keeps standard output for results.
    fn run(&mut self) -> Result<()>;

    /// Returns its standard output.
    fn read(&mut self) -> Result<String>;

    /// Tells silently whether it exists and succeeds.
    fn succeeds(&mut self) -> bool;

    /// As [`succeeds`](Self::succeeds), but stops it after `limit`.
    fn succeeds_within(&mut self, limit: Duration) -> bool;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.stdout(io::stderr()).status().with_context(|| cannot_start(self))?;
        ensure!(status.success(), "`{}` failed ({status})", line(self));
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.stderr(Stdio::inherit()).output().with_context(|| cannot_start(self))?;
        ensure!(output.status.success(), "`{}` failed ({})", line(self), output.status);
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }

    fn succeeds(&mut self) -> bool {
        self.output().is_ok_and(|output| output.status.success())
    }

    fn succeeds_within(&mut self, limit: Duration) -> bool {
        self.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        let Ok(mut process) = Process::start(self) else { return false };
        let start = Instant::now();
        while start.elapsed() < limit {
            if let Ok(Some(status)) = process.0.try_wait() {
                return status.success();
            }
            thread::sleep(Duration::from_millis(50));
        }
        false
    }
}

/// A child that is stopped when this is dropped, so that no error leaves it running.
pub(crate) struct Process(pub(crate) Child);

impl Process {
    pub(crate) fn start(command: &mut Command) -> Result<Self> {
        Ok(Self(command.spawn().with_context(|| cannot_start(command))?))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

fn line(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_name();
    let words = program.into_iter().chain(command.get_args());
    words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ")
}

fn cannot_start(command: &Command) -> String {
    format!("cannot start {}", command.get_program().display())
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_command_that_hangs_is_stopped() {
        let start = Instant::now();
        assert!(!command("sleep", "600").succeeds_within(Duration::from_millis(100)));
        assert!(start.elapsed() < Duration::from_secs(300));
        assert!(command("true", "").succeeds_within(Duration::from_secs(300)));
    }

    #[test]
    fn a_failure_names_the_command() {
        let error = command("false", "a b").run().unwrap_err().to_string();
        assert!(error.starts_with("`false a b` failed"), "{error}");
    }
}
