//! The system packages, by what they are needed for.

use crate::shell::{Run, command};
use std::{env, path::Path};

/// Something that a package manager supplies. A system's name for it is empty where it is not
/// needed.
pub(crate) struct Package {
    pub(super) is_present: fn() -> bool,
    pub(super) debian: &'static str,
    pub(super) fedora: &'static str,
    pub(super) macos: &'static str,
    /// A whole command, since no one package manager has everything.
    pub(super) windows: &'static str,
}

/// To build and open the simulator's window.
pub(crate) const WINDOW: &[Package] = &[
    Package {
        is_present: || is_on_path("pkg-config"),
        debian: "pkg-config",
        fedora: "pkgconf-pkg-config",
        macos: "pkgconf",
        windows: "",
    },
    Package {
        is_present: has_sdl,
        debian: "libsdl2-dev",
        fedora: "SDL2-devel",
        macos: "sdl2",
        windows: "vcpkg install sdl2:x64-windows  (then add its lib folder to LIB and its bin \
                  folder to PATH)",
    },
];

/// To send key presses to the window in a test.
pub(crate) const WINDOW_TEST: &[Package] = &[
    Package {
        fedora: "xorg-x11-server-Xvfb",
        ..Package::debian_only("xvfb", || is_on_path("Xvfb"))
    },
    Package { fedora: "xdotool", ..Package::debian_only("xdotool", || is_on_path("xdotool")) },
];

/// To run firmware.
pub(crate) const QEMU: &[Package] = &[Package {
    is_present: || is_on_path("qemu-system-arm"),
    debian: "qemu-system-arm",
    fedora: "qemu-system-arm",
    macos: "qemu",
    windows: "winget install SoftwareFreedomConservancy.QEMU  (then add its folder to PATH)",
}];

/// To build firmware where rustup cannot add the target.
pub(super) const DEBIAN_RUST: &[Package] = &[
    Package::debian_only("rustc-web", || is_installed("rustc-web")),
    Package::debian_only("cargo-web", || is_installed("cargo-web")),
    Package::debian_only("rust-web-src", || is_installed("rust-web-src")),
    Package::debian_only("rust-web-clippy", || is_installed("rust-web-clippy")),
    Package::debian_only("binutils-arm-none-eabi", || is_on_path("arm-none-eabi-ld")),
];

impl Package {
    const fn debian_only(debian: &'static str, is_present: fn() -> bool) -> Self {
        Self { is_present, debian, fedora: "", macos: "", windows: "" }
    }
}

pub(super) fn is_on_path(program: &str) -> bool {
    is_in("PATH", &format!("{program}{}", env::consts::EXE_SUFFIX))
}

fn is_in(variable: &str, file: &str) -> bool {
    let folders = env::var_os(variable).unwrap_or_default();
    env::split_paths(&folders).any(|folder| folder.join(Path::new(file)).is_file())
}

fn has_sdl() -> bool {
    is_in("LIB", "SDL2.lib") || command("pkg-config", "--exists sdl2").succeeds()
}

fn is_installed(package: &str) -> bool {
    let output = command("dpkg-query", "-W -f ${db:Status-Status}").arg(package).output();
    output.is_ok_and(|output| output.stdout == b"installed")
}
