//! QEMU's micro:bit, an nRF51822, with its log read line by line.

use crate::shell::{Process, Run, command};
use anyhow::{Context, Result, bail};
use std::{
    io::{BufRead, BufReader, Write},
    mem,
    path::Path,
    process::{Command, Stdio},
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

/// Far beyond any run, even on a busy machine: it only ends firmware that hangs.
const LIMIT: Duration = Duration::from_secs(120);

/// The arguments that run `elf`. The caller gives standard input to the UART or the monitor.
pub(crate) fn microbit(elf: &Path) -> Command {
    let mut qemu = command("qemu-system-arm", "-M microbit -display none -kernel");
    qemu.arg(elf);
    qemu
}

/// The arguments that log each instruction, whose spelling changed in QEMU 8.1.
pub(crate) fn single_step() -> Result<&'static [&'static str]> {
    let is_new = command("qemu-system-arm", "-help").read()?.contains("one-insn-per-tb");
    Ok(if is_new { &["-accel", "tcg,one-insn-per-tb=on"] } else { &["-singlestep"] })
}

/// A running machine.
pub(crate) struct Machine {
    process: Process,
    log: Receiver<Vec<String>>,
    lines: std::vec::IntoIter<String>,
    last_lines: [String; 2],
    deadline: Instant,
}

impl Machine {
    pub(crate) fn start(qemu: &mut Command) -> Result<Self> {
        qemu.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut process = Process::start(qemu)?;
        let mut reader = BufReader::new(process.0.stderr.take().context("no log")?);
        let (sender, log) = mpsc::sync_channel(64);
        thread::spawn(move || {
            let (mut lines, mut line) = (Vec::new(), String::new());
            while reader.read_line(&mut line).is_ok_and(|length| length > 0) {
                lines.push(mem::take(&mut line));
                let would_wait = !reader.buffer().contains(&b'\n');
                if would_wait && sender.send(mem::take(&mut lines)).is_err() {
                    break;
                }
            }
        });
        let (lines, last_lines) = Default::default();
        Ok(Self { process, log, lines, last_lines, deadline: Instant::now() + LIMIT })
    }

    /// The next line of the log, or `None` once QEMU has ended.
    fn try_line(&mut self) -> Result<Option<&str>> {
        loop {
            if let Some(line) = self.lines.next() {
                self.last_lines[0] = mem::replace(&mut self.last_lines[1], line);
                return Ok(Some(self.last_lines[1].trim_end()));
            }
            let left = self.deadline.checked_duration_since(Instant::now());
            match left.ok_or(RecvTimeoutError::Timeout).and_then(|t| self.log.recv_timeout(t)) {
                Ok(lines) => self.lines = lines.into_iter(),
                Err(RecvTimeoutError::Disconnected) => return Ok(None),
                Err(RecvTimeoutError::Timeout) => {
                    bail!("the firmware hangs; the log ends:\n{}", self.last_lines.concat())
                }
            }
        }
    }

    /// The next line of the log.
    pub(crate) fn line(&mut self) -> Result<&str> {
        if self.try_line()?.is_none() {
            bail!("QEMU ended early:\n{}", self.last_lines.concat());
        }
        Ok(self.last_lines[1].trim_end())
    }

    /// Writes to QEMU's standard input.
    pub(crate) fn send(&mut self, text: &str) -> Result<()> {
        let input = self.process.0.stdin.as_mut().context("no input")?;
        input.write_all(text.as_bytes()).context("cannot write to QEMU")
    }

    /// Waits for QEMU to end, after it was told to quit.
    pub(crate) fn wait(mut self) -> Result<()> {
        while self.try_line()?.is_some() {}
        Ok(())
    }
}

/// The hex or decimal number that follows `label` in a line of the log.
pub(crate) fn number_after(line: &str, label: &str) -> Option<u32> {
    let rest = line.split_once(label)?.1;
    let word = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '-').next()?;
    match word.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => word.parse::<i32>().ok().map(|number| number as u32),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_read_in_both_bases() {
        let line = "io: write (size 1, offset 0x00030001, value 0xb2) level -1";
        let labels = ["size ", "offset ", "value ", "level ", "io: ", "line "];
        let numbers = [Some(1), Some(0x30001), Some(0xB2), Some(u32::MAX), None, None];
        assert_eq!(labels.map(|label| super::number_after(line, label)), numbers);
    }
}
