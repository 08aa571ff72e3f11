//! Installs missing packages, or says how to.

use super::packages::{Package, is_on_path};
use crate::shell::{Run, command};
use anyhow::{Context, Result, bail, ensure};
use std::{
    io::{self, IsTerminal},
    process::Command,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum System {
    Debian,
    Fedora,
    MacOs,
    Windows,
}

impl System {
    const ALL: [(Self, &str); 4] = [
        (Self::Debian, "Debian, Ubuntu"),
        (Self::Fedora, "Fedora"),
        (Self::MacOs, "macOS"),
        (Self::Windows, "Windows"),
    ];

    pub(super) fn detect() -> Option<Self> {
        match std::env::consts::OS {
            "macos" => Some(Self::MacOs),
            "windows" => Some(Self::Windows),
            _ if is_on_path("apt-get") => Some(Self::Debian),
            _ if is_on_path("dnf") => Some(Self::Fedora),
            _ => None,
        }
    }

    fn names(self, packages: &[&Package]) -> Vec<&'static str> {
        let names = packages.iter().map(|package| match self {
            Self::Debian => package.debian,
            Self::Fedora => package.fedora,
            Self::MacOs => package.macos,
            Self::Windows => package.windows,
        });
        names.filter(|name| !name.is_empty()).collect()
    }

    /// What a user would type.
    fn command_line(self, packages: &[&Package]) -> String {
        let names = self.names(packages);
        let manager = match self {
            _ if names.is_empty() => return "nothing to install".to_owned(),
            Self::Debian => "sudo apt-get update && sudo apt-get install",
            Self::Fedora => "sudo dnf install",
            Self::MacOs => "brew install",
            Self::Windows => return names.join("\n    "),
        };
        format!("{manager} {}", names.join(" "))
    }

    fn install(self, names: &[&str]) -> Result<()> {
        match self {
            Self::Debian => {
                // One unreachable source fails the update, and yet the packages may be there.
                _ = as_root("apt-get update -qq")?.run();
                let words = "DEBIAN_FRONTEND=noninteractive apt-get install -y -q \
                             --no-install-recommends -o DPkg::Lock::Timeout=120";
                as_root(words)?.args(names).run()
            }
            Self::Fedora => as_root("dnf install -y")?.args(names).run(),
            Self::MacOs => command("brew", "install").args(names).run(),
            Self::Windows => bail!("xtask does not install on Windows"),
        }
    }
}

/// Installs those of the packages that are missing, in one go.
pub(crate) fn ensure(groups: &[&[Package]]) -> Result<()> {
    let system = System::detect();
    let mut missing: Vec<&Package> = groups.iter().copied().flatten().collect();
    missing.sort_by_key(|package| package.debian);
    missing.dedup_by_key(|package| package.debian);
    missing.retain(|package| {
        system.is_none_or(|system| !system.names(&[package]).is_empty()) && !(package.is_present)()
    });
    if missing.is_empty() {
        return Ok(());
    }
    install(system, &missing).map_err(|cause| {
        anyhow::anyhow!("cannot install system packages: {cause:#}\n{}", advice(system, &missing))
    })
}

fn install(system: Option<System>, missing: &[&Package]) -> Result<()> {
    let system = system.context("there is neither apt-get nor dnf")?;
    let names = system.names(missing);
    if system != System::Windows {
        eprintln!("Installing system packages: {}", names.join(" "));
    }
    system.install(&names)?;
    ensure!(missing.iter().all(|package| (package.is_present)()), "some are still missing");
    Ok(())
}

fn advice(system: Option<System>, missing: &[&Package]) -> String {
    let mut text = "Install them yourself, then run this command again:".to_owned();
    for (known, name) in System::ALL {
        if system.is_none_or(|system| system == known) {
            text += &format!("\n  {name}:\n    {}", known.command_line(missing));
        }
    }
    text
}

fn as_root(words: &str) -> Result<Command> {
    if command("id", "-u").read()?.trim() == "0" {
        return Ok(command("env", words));
    }
    ensure!(is_on_path("sudo"), "you are not root, and there is no sudo");
    // Without a terminal, nobody could answer a password prompt.
    let flag = if io::stdin().is_terminal() { "" } else { "-n" };
    Ok(command("sudo", &format!("{flag} env {words}")))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::setup::packages::{WINDOW, WINDOW_TEST};

    #[test]
    fn the_advice_is_for_this_system_or_else_for_all() {
        let missing: Vec<_> = WINDOW.iter().chain(WINDOW_TEST).collect();
        let macos = advice(Some(System::MacOs), &missing);
        assert!(macos.ends_with("again:\n  macOS:\n    brew install pkgconf sdl2"), "{macos}");

        let all = advice(None, &missing);
        for line in [
            "sudo apt-get install pkg-config libsdl2-dev xvfb xdotool\n",
            "sudo dnf install pkgconf-pkg-config SDL2-devel xorg-x11-server-Xvfb xdotool\n",
            "vcpkg install sdl2",
        ] {
            assert!(all.contains(line), "{all}");
        }
    }
}
