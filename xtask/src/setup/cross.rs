//! Finds a compiler for Cortex-M0.

use super::{ensure, install::System, packages::DEBIAN_RUST};
use crate::{
    shell::{Run, cargo, command},
    workspace::{output, root},
};
use anyhow::{Context, Result, bail, ensure};
use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
    time::Duration,
};

const TARGET: &str = "thumbv6m-none-eabi";

/// Where rustup cannot download, it may hang.
const RUSTUP_LIMIT: Duration = Duration::from_secs(30);

/// A toolchain that builds for `thumbv6m-none-eabi`.
pub(crate) enum Cross {
    /// The toolchain that runs xtask has the target.
    Native,
    /// Debian's compiler, in this folder, builds `core` from source.
    Debian(PathBuf),
}

impl Cross {
    /// Uses the target if it is there or rustup can add it, and else Debian's packages.
    pub(crate) fn get() -> Result<Self> {
        match env::var("DOTPANEL_CROSS").as_deref() {
            Ok("debian") => Self::debian(),
            Ok(other) => bail!("DOTPANEL_CROSS is `{other}`; set it to `debian` or unset it"),
            Err(_) if has_target()? || add_target()? => Ok(Self::Native),
            Err(_) => Self::debian(),
        }
    }

    fn debian() -> Result<Self> {
        let advice = || format!("no compiler for Cortex-M0; run `rustup target add {TARGET}`");
        ensure!(System::detect() == Some(System::Debian), advice());
        ensure(&[DEBIAN_RUST]).with_context(advice)?;
        // The names on PATH are rustup's.
        let files = command("dpkg", "-L rustc-web").read()?;
        let folder = files.lines().find_map(|file| file.strip_suffix("/rustc").filter(is_bin));
        Ok(Self::Debian(folder.context("the package rustc-web has no rustc")?.into()))
    }

    /// A cargo `subcommand` for the workspace in `folder`, which is relative to the root.
    pub(crate) fn cargo(&self, subcommand: &str, folder: &str) -> Command {
        let mut command = match self {
            Self::Native => cargo(subcommand),
            Self::Debian(bin) => {
                let program = if subcommand == "clippy" { "cargo-clippy" } else { "cargo" };
                let mut command = command(bin.join(program), subcommand);
                command.arg("-Zbuild-std=core").env("RUSTC_BOOTSTRAP", "1");
                command.env("CARGO", bin.join("cargo")).env("RUSTC", bin.join("rustc"));
                command.env("CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER", "arm-none-eabi-ld");
                // Debian 12's cargo does not match its libgit2, and cannot fetch with it.
                command.env("CARGO_NET_GIT_FETCH_WITH_CLI", "true");
                // These would lead Debian's clippy to rustup's libraries.
                for name in ["RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "LD_LIBRARY_PATH"] {
                    command.env_remove(name);
                }
                command
            }
        };
        // Flags for the host would replace those that name the linker script.
        command.env_remove("RUSTFLAGS").env_remove("CARGO_ENCODED_RUSTFLAGS");
        command.args(["--target", TARGET]).current_dir(root().join(folder));
        command.env("CARGO_TARGET_DIR", self.target_folder());
        command
    }

    /// Where a release build leaves the binary `name`.
    pub(crate) fn binary(&self, name: &str) -> PathBuf {
        self.binary_of("release", name)
    }

    /// Where a build with `profile` leaves it.
    pub(crate) fn binary_of(&self, profile: &str, name: &str) -> PathBuf {
        self.target_folder().join(TARGET).join(profile).join(name)
    }

    /// The compiler's name and version, such as `rustc 1.95.0`.
    pub(crate) fn version(&self) -> Result<String> {
        let rustc = match self {
            Self::Native => "rustc".into(),
            Self::Debian(bin) => bin.join("rustc"),
        };
        let line = command(rustc, "--version").read()?;
        Ok(line.split_whitespace().take(2).collect::<Vec<_>>().join(" "))
    }

    fn target_folder(&self) -> PathBuf {
        root().join(match self {
            Self::Native => "target/cross",
            Self::Debian(_) => "target/cross-debian",
        })
    }
}

fn is_bin(folder: &&str) -> bool {
    folder.ends_with("/bin")
}

fn has_target() -> Result<bool> {
    let folder = command("rustc", "--print target-libdir --target").arg(TARGET).read()?;
    Ok(Path::new(folder.trim()).read_dir().is_ok_and(|mut files| files.next().is_some()))
}

fn add_target() -> Result<bool> {
    let note = output("xtask")?.join("rustup-failed");
    if note.exists() {
        return Ok(false);
    }
    eprintln!("Installing the Rust target {TARGET}");
    if command("rustup", "target add").arg(TARGET).succeeds_within(RUSTUP_LIMIT) && has_target()? {
        return Ok(true);
    }
    eprintln!("rustup could not add it; delete {} to try again", note.display());
    fs::write(note, "")?;
    Ok(false)
}
